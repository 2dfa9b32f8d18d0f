import { importsOf, readSources } from './support/imports'

const sources = readSources()

const importsIn = (files) =>
  Object.entries(files).flatMap(([path, text]) => importsOf(path, text).map((target) => [path, target]))
const packageOf = (path) => path.split('/')[0]
const show = (imports) => imports.map((pair) => pair.join(' imports '))

function deepImports(files) {
  const isDeep = ([path, target]) =>
    /^@query-autokey\/(?!rules\/|text\/portable$).*\//.test(target) ||
    (/^[^@/]+\/src\//.test(target) && packageOf(target) !== packageOf(path))
  return show(importsIn(files).filter(isDeep))
}

function hostImports(files) {
  const allowed = /^(core\/src\/|@query-autokey\/rules\/|uuid$|fastest-levenshtein$)/
  return show(
    importsIn(files).filter(([path, target]) => packageOf(path) === 'core' && !allowed.test(target)),
  )
}

/** A tree's expressions hold statements and its statements expressions, so the files that lower it may be a circle. */
function circles(files) {
  const found = []
  const done = new Set()
  const visit = (path, trail) => {
    if (trail.includes(path)) found.push([...trail.slice(trail.indexOf(path)), path].join(' > '))
    if (trail.includes(path) || done.has(path) || !(path in files) || /(^|\/)lower\//.test(path)) return
    for (const target of importsOf(path, files[path])) visit(target, [...trail, path])
    done.add(path)
  }
  for (const path of Object.keys(files)) visit(path, [])
  return found
}

test('a package imports only the entry of another', () => {
  expect(deepImports(sources)).toEqual([])
  const breach = "import '@query-autokey/core/src/term'; import '../../core/src/term'"
  expect(deepImports({ 'cli/src/a.ts': breach })).toHaveLength(2)
})

test('the core imports nothing of a host, not even a type', () => {
  expect(hostImports(sources)).toEqual([])
  expect(hostImports({ 'core/src/a.ts': "import type { Node } from '@babel/types'" })).toHaveLength(1)
})

test('the lowering and the portable part of the text tools load no parser and nothing of Node', () => {
  const loadedBy = (path, files, seen = new Set()) => {
    if (!(path in files)) return [path]
    if (seen.has(path)) return []
    seen.add(path)
    const code = files[path].replace(/^import type [^]*? from .*/gm, '')
    return importsOf(path, code).flatMap((target) => loadedBy(target, files, seen))
  }
  const foreign = (path, files) =>
    loadedBy(path, files).filter((name) => !/^(@query-autokey\/(core|lower)|magic-string)$/.test(name))
  expect(foreign('lower/src/index.ts', sources)).toEqual([])
  expect(foreign('text/src/portable.ts', sources)).toEqual([])
  expect(foreign('a/b.ts', { 'a/b.ts': "import './c'", 'a/c.ts': "import 'node:fs'" })).toEqual(['node:fs'])
})

test('no imports form a circle, outside the lowering of a tree', () => {
  expect(circles(sources)).toEqual([])
  expect(circles({ 'a/src/b.ts': "import './c'", 'a/src/c.ts': "import './b'" })).toHaveLength(1)
  expect(circles({ 'a/src/b.rs': 'use super::c::C;', 'a/src/c.rs': 'use super::b::B;' })).toHaveLength(1)
})

test('each file of the analysis has a twin in Rust', () => {
  const stems = (prefix) =>
    Object.keys(sources)
      .filter(
        (path) => path.startsWith(prefix) && /src\/(outline|find|read|plan)\/(?!(.*\/)?mod\.rs)/.test(path),
      )
      .map((path) => path.slice(prefix.length, -3).replaceAll('_', '-'))
      .sort()
  expect(stems('swc-plugin/src/')).toEqual(stems('core/src/'))
  expect(stems('core/src/')).toContain('read/kinds')
})
