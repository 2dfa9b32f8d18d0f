import { readFileSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { codeBlocksOf, readPage } from '../docs/pages'
import { cases, formats, installed, typeCheck } from './project'

jest.setTimeout(300_000)

const reactQuery = (version) => ({
  '@tanstack/react-query': installed(`react-query-${version}`),
  '@types/react': installed('@types/react'),
})

// The parity cases are written with keys. They must hold for the library alone, with the types added, and
// with the keys deleted.
const keyed = cases('parity')
const keysDeleted = Object.fromEntries(
  Object.entries(keyed).map(([path, text]) => [
    path.replace('parity', 'deleted'),
    text.replace(/^declare const queryKey\b.*/m, '').replace(/(?<!\.)\bqueryKey,/g, ''),
  ]),
)
const setup = { 'setup.ts': "import 'query-autokey/react'" }
const app = { ...setup, ...keyed, ...keysDeleted, ...cases('keyless'), ...cases('written') }

// Each end of the range runs in every format. The versions between and across run in one, since tsc is slow.
describe.each([
  ['oldest', 'oldest', Object.keys(formats)],
  ['newest', 'newest', Object.keys(formats)],
  ['oldest', 'newest', ['bundler']],
  ['6', 'newest', ['bundler']],
  ['newest', 'oldest', ['bundler']],
])('TypeScript %s with the %s TanStack Query', (typescript, library, formatNames) => {
  test.each(formatNames)('an app with and without keys compiles under %s', (name) => {
    const project = { typescript, format: formats[name], packages: reactQuery(library), files: app }
    const { errors, declarations } = typeCheck(project)
    expect(errors).toBe('')
    expect(declarations['deleted/exported.ts']).toMatch(
      /QueryKeyWithDataTag<readonly unknown\[\], \S*User, Error>/,
    )
    expect(declarations['keyless/key-of.ts']).toMatch(/import\("query-autokey"\)\.KeyOf<User>/)
    expect(Object.values(declarations).join()).not.toMatch(/node_modules|packages\/runtime/)
  })
})

const check = (files, { library = 'newest', ...rest } = {}) =>
  typeCheck({ typescript: 'newest', format: formats.bundler, packages: reactQuery(library), files, ...rest })

test.each(['oldest', 'newest'])(
  'keyed calls have the types that the %s library alone gives them',
  (library) => {
    const files = { ...keyed, ...cases('written') }
    const alone = check(files, { library })
    expect(alone.errors).toBe('')
    const augmented = check({ ...setup, ...files }, { library })
    expect(augmented.errors).toBe('')
    expect(augmented.declarations).toMatchObject(alone.declarations)
  },
)

test('deleting the keys changes no exported type', () => {
  const { errors, declarations } = check(app)
  expect(errors).toBe('')
  for (const path of Object.keys(keyed)) {
    expect(declarations[path.replace('parity', 'deleted')]).toBe(declarations[path])
  }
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
    const blocks = codeBlocksOf('docs/typescript.md')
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
