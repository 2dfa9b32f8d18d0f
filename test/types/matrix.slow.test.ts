import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import { installHost } from '../support/host'
import { formats, installed, listErrors, typeCheck } from './project'
import { app, reactPackages, setup, testReactTypes } from './react'

let host
beforeAll(() => {
  host = installHost('types')
})
const hosted = (name) => realpathSync(join(host, 'node_modules', name))
const libraryAt = (version) =>
  version === 'newest' || version === 'oldest'
    ? installed(`react-query-${version}`)
    : hosted(`react-query-${version}`)

// types.test.ts has the oldest of both and the newest of both.
describe.each([
  ...['5.32', '5.62', '5.90', '5.101'].flatMap((library) => [
    [library, 'oldest'],
    [library, 'newest'],
  ]),
  ['oldest', 'newest'],
  ['newest', 'oldest'],
])('TanStack Query %s on the %s TypeScript', (library, typescript) => {
  testReactTypes(() => ({
    typescript: installed(`typescript-${typescript}`),
    packages: reactPackages(libraryAt(library)),
    // The older compiler is slow, and the newer one checks the same declaration files.
    compilerOptions: { skipLibCheck: typescript === 'oldest' },
  }))
})

test.each([
  ['oldest', 'node16, ESM'],
  ['oldest', 'node16, CommonJS'],
  ['oldest', 'node10'],
  ['6', 'bundler'],
])('on TypeScript %s, an app with and without keys compiles under %s', (typescript, format) => {
  const project = { typescript: installed(`typescript-${typescript}`), format: formats[format] }
  expect(typeCheck({ ...project, packages: reactPackages(libraryAt('newest')), files: app }).errors).toBe('')
})

const errorsOf = (typescript, library, files) =>
  listErrors(
    typeCheck({
      typescript,
      format: formats.bundler,
      packages: reactPackages(libraryAt(library)),
      files: { ...setup, ...files },
      compilerOptions: { skipLibCheck: true },
    }).errors,
  ).map(({ text }) => text)

test('the last TanStack Query below the floor is told the floor', () => {
  expect(errorsOf(installed('typescript-newest'), '5.24')).toEqual([
    expect.stringContaining('query-autokey/react needs @tanstack/react-query 5.25 or later'),
  ])
})

test('the last TypeScript below the floor is told the floor', () => {
  expect(errorsOf(hosted('typescript-5.3'), '5.32')).toEqual([
    expect.stringContaining('query-autokey/react needs TypeScript 5.4 or later'),
  ])
})

test.each(['oldest', 'newest'])(
  'a call that the library lacks does not compile on the %s TypeScript',
  (end) => {
    const code = `import * as Q from '@tanstack/react-query'
    new Q.QueryClient().query({ queryFn: () => 1 })
    Q.usePrefetchQuery({ queryFn: () => 1 })`
    const errors = errorsOf(installed(`typescript-${end}`), '5.32', { 'calls.ts': code })
    expect(errors).toEqual([
      expect.stringContaining('needs a newer @tanstack/react-query'),
      expect.stringContaining("'usePrefetchQuery' does not exist"),
    ])
  },
)
