import { readFileSync, readdirSync, realpathSync } from 'node:fs'
import { join, posix } from 'node:path'
import { pathToFileURL } from 'node:url'
import { buildSync } from 'esbuild'
import { relativeLinksOf } from '../docs/pages'
import { root } from '../support/compile'
import { write } from '../tools/support/app'
import { KEYS, installInto, keysThrough, scratchFolder, shell, succeed } from './support'

jest.setTimeout(600_000)

const folder = scratchFolder()
const project = join(folder, 'app')
const tool = (name) => join(__dirname, 'node_modules/.bin', name)
let tarball
let files

beforeAll(() => {
  const [packed] = Object.values(
    JSON.parse(succeed(['npm', 'pack', '--json', '--pack-destination', folder], root)),
  )
  tarball = join(folder, packed.filename)
  files = packed.files.map(({ path }) => path)
  installInto(project, tarball)
})

test('the tarball holds the built code, the types, the Wasm file and the docs, and nothing else', () => {
  expect(files).toEqual(
    expect.arrayContaining([
      'packages/swc-plugin/dist/query_autokey.wasm',
      'packages/runtime/dist/index.d.mts',
    ]),
  )
  expect(files.filter((path) => !/^packages\/[\w-]+\/dist\//.test(path)).sort()).toEqual([
    'CHANGELOG.md',
    'LICENSE',
    'README.md',
    'THIRD-PARTY-NOTICES.md',
    ...readdirSync(join(root, 'docs'), { recursive: true })
      .filter((name) => name.includes('.'))
      .map((name) => `docs/${name}`)
      .sort(),
    'package.json',
    'react/package.json',
    'swc/index.d.ts',
    'swc/package.json',
  ])
})

test('each link in what ships leads to a file that ships', () => {
  const links = files
    .filter((path) => path.endsWith('.md'))
    .flatMap((page) => relativeLinksOf(page).map((link) => ({ page, link: link.replace(/#.*/, '') })))
  expect(links).not.toEqual([])
  expect(links.filter(({ page, link }) => link && !files.includes(posix.join(page, '..', link)))).toEqual([])
})

test('the changelog starts with this version, which the crate has too', () => {
  const read = (path) => readFileSync(join(root, path), 'utf8')
  const { version } = JSON.parse(read('package.json'))
  expect(/^## (.*)/m.exec(read('CHANGELOG.md'))[1]).toBe(version)
  expect(/^version = "(.*)"/m.exec(read('packages/swc-plugin/Cargo.toml'))[1]).toBe(version)
})

test('npm installs it with no script to approve, and packing leaves the checkout as it was', () => {
  const strict = join(folder, 'strict')
  write(strict, { 'package.json': { private: true } })
  const npm = ['npm', 'exec', '--yes', '--package', 'npm@11.21.3', '--', 'npm']
  expect(shell([...npm, 'install', '--strict-allow-scripts', tarball], strict)).toEqual({
    status: 0,
    stdout: expect.stringContaining('added'),
    output: expect.not.stringMatching(/script/i),
  })
  expect(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).scripts).toHaveProperty('prepare')
})

test('publint passes', () => {
  expect(shell([tool('publint'), 'run', tarball, '--strict'], folder)).toMatchObject({ status: 0 })
})

test('attw passes', () => {
  expect(shell([tool('attw'), tarball], folder)).toMatchObject({ status: 0 })
})

test.each(['@babel/core', '@swc/core'])('a fresh project runs a keyless query through %s', (compiler) => {
  expect(keysThrough(compiler, project)).toEqual(KEYS)
})

test('and through Babel 8', () => {
  const home = realpathSync(join(__dirname, 'node_modules/@babel/core'))
  expect(JSON.parse(readFileSync(join(home, 'package.json'), 'utf8')).version).toMatch(/^8\./)
  expect(keysThrough(pathToFileURL(join(home, 'lib/index.js')).href, project)).toEqual(KEYS)
})

test('the command runs, and each adapter loads in both module formats', () => {
  expect(succeed(['npm', 'exec', '--no', '--', 'query-autokey', 'list', 'main.js'], project)).toContain(
    'getUser',
  )
  const script = `
    const load = (await import('node:module')).createRequire(import.meta.url)
    for (const host of ['vite', 'webpack', 'rspack', 'rollup', 'esbuild', 'next', 'metro'])
      console.log(typeof (await import('query-autokey/' + host)).default({}), typeof load('query-autokey/' + host)({}))`
  expect(succeed(['node', '--input-type=module', '--eval', script], project)).toBe(
    'object object\n'.repeat(7),
  )
})

test("Node's hook and Jest's transformer run from the install", () => {
  expect(JSON.parse(succeed(['node', '--import', 'query-autokey/register', 'main.js'], project))).toEqual(
    KEYS,
  )
  const script = "typeof require('query-autokey/jest').createTransformer({ transformer: 'ts-jest' }).process"
  expect(succeed(['node', '--print', script], project)).toBe('function\n')
})

test('a browser bundle gets the runtime alone', () => {
  const stdin = {
    contents: "export * from 'query-autokey'; import 'query-autokey/react'",
    resolveDir: project,
  }
  const { metafile } = buildSync({
    stdin,
    absWorkingDir: project,
    bundle: true,
    write: false,
    metafile: true,
    logLevel: 'silent',
  })
  expect(Object.keys(metafile.inputs).filter((path) => !path.includes('/packages/runtime/dist/'))).toEqual([
    '<stdin>',
  ])
})
