import { readFileSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { codeBlocksOf, readPage } from '../docs/pages'
import { cases, formats, installed, listErrors, typeCheck } from './project'
import { app, keysDeleted, reactPackages, setup, testReactTypes } from './react'

jest.setTimeout(300_000)

const reactQuery = (version) => reactPackages(installed(`react-query-${version}`))

const check = (files, { typescript = 'newest', library = 'newest', ...rest } = {}) =>
  typeCheck({
    typescript: installed(`typescript-${typescript}`),
    format: formats.bundler,
    packages: reactQuery(library),
    files,
    ...rest,
  })

// The ends of both ranges. matrix.slow.test.ts has the versions between.
describe.each(['oldest', 'newest'])('TypeScript %s', (end) => {
  describe(`with the ${end} TanStack Query`, () => {
    testReactTypes(() => ({ typescript: installed(`typescript-${end}`), packages: reactQuery(end) }))
  })
})

test.each([
  ['oldest', 'bundler'],
  ['newest', 'bundler'],
  ['newest', 'node16, ESM'],
  ['newest', 'node16, CommonJS'],
])('on TypeScript %s, an app with and without keys compiles under %s', (typescript, format) => {
  const { errors, declarations } = check(app, { typescript, format: formats[format] })
  expect(errors).toBe('')
  expect(declarations['deleted/exported.ts']).toMatch(
    /QueryKeyWithDataTag<readonly unknown\[\], \S*User, Error>/,
  )
  expect(declarations['keyless/key-of.ts']).toMatch(/import\("query-autokey"\)\.KeyOf<User>/)
  expect(Object.values(declarations).join()).not.toMatch(/node_modules|packages\/runtime/)
})

test('TanStack Query 4 is told that it is too old, also under skipLibCheck', () => {
  const { errors } = check(setup, { library: '4', compilerOptions: { skipLibCheck: true } })
  expect(listErrors(errors)).toHaveLength(1)
  expect(errors).toContain('query-autokey/react needs @tanstack/react-query 5.25 or later')
})

test('without the import, each file whose keys were deleted fails', () => {
  const { errors } = check(keysDeleted)
  for (const path of Object.keys(keysDeleted)) expect(errors).toContain(path)
})

test('the types hold under exactOptionalPropertyTypes', () => {
  expect(check(app, { compilerOptions: { exactOptionalPropertyTypes: true } }).errors).toBe('')
})

test("the app's registered error and key types apply to keyless calls and keyOf", () => {
  // The library's own declarations fail once a key type is registered.
  const compilerOptions = { skipLibCheck: true }
  expect(check({ ...setup, ...cases('registered') }, { compilerOptions }).errors).toBe('')
})

describe.each(['oldest', 'newest'])('the main entry on TypeScript %s', (typescript) => {
  const core = realpathSync(join(installed('react-query-newest'), '../query-core'))
  const { 'main/untagged.ts': untagged, 'main/core.ts': coreOnly } = cases('main')

  test.each([
    ['no TanStack package', {}, untagged],
    ['TanStack Query 4', reactQuery('4'), untagged],
    ['@tanstack/query-core alone', { '@tanstack/query-core': core }, coreOnly],
  ])('compiles with %s', (_, packages, text) => {
    const files = { 'main/index.ts': text }
    expect(check(files, { typescript, packages }).errors).toBe('')
  })
})

describe('docs/typescript.md', () => {
  test('has examples that compile', () => {
    const freeNames = `
      import { type User, getUser, id } from './api.js'
      declare const client: import('@tanstack/react-query').QueryClient`
    const blocks = codeBlocksOf('docs/typescript.md').filter(({ language }) => language === 'ts')
    const files = Object.fromEntries(
      blocks.map(({ code }, index) => [`example${index}.ts`, code + freeNames]),
    )
    expect(check(files).errors).toBe('')
  })

  test.each([
    ['typescript', 'typescript'],
    ['@tanstack/react-query', 'react-query'],
  ])('states the versions of %s that are tested', (name, alias) => {
    const versionOf = (end) =>
      JSON.parse(readFileSync(join(installed(`${alias}-${end}`), 'package.json'), 'utf8')).version
    const newestMinor = versionOf('newest').replace(/\.\d+$/, '')
    const page = readPage('docs/typescript.md').replace(/ +/g, ' ')
    expect(page).toContain(`| \`${name}\` | ${versionOf('oldest')} | ${newestMinor} |`)
  })
})
