import { readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { TraceMap, originalPositionFor } from '@jridgewell/trace-mapping'
import { bundle, runBundle, withApp, write } from './support/app'

jest.setTimeout(300_000)

const CLEAN = { warnings: [], errors: [] }
const DEVELOPMENT_REPORT = /\$inspect\)?\(["']src\/main/
const readOutput = (folder, suffix = '') => readFileSync(join(folder, `dist/main.cjs${suffix}`), 'utf8')

/** The bundles need no TanStack Query: the hook is unbound, and this one gives back the key. */
const main = (...lines) =>
  [
    "import { getUser } from './api'",
    'globalThis.useQuery = globalThis.useData = (options: object) => options.queryKey ?? null',
    ...lines,
  ].join('\n')
const print = (expression) => `console.log(JSON.stringify(${expression}))`

describe.each(['vite', 'webpack', 'rspack', 'rollup', 'esbuild'])('the %s adapter', (tool) => {
  test("warns through its host, and its source map leads to the user's text", () => {
    const line =
      'const me = (accessToken: string) => useQuery({ queryFn: () => getUser(accessToken), meta: Math.hypot })'
    return withApp({ 'src/main.ts': main(line, print("me('t')")) }, (folder) => {
      const column = line.lastIndexOf('accessToken') + 1
      expect(bundle(tool, folder)).toEqual({
        warnings: [
          expect.stringContaining(`src/main.ts:3:${column}: warning: [query-autokey/secret-in-key]`),
        ],
        errors: [],
      })
      expect(runBundle(folder)).toEqual(['getUser', 't'])

      const before = readOutput(folder).split('Math.hypot')[0].split('\n')
      const map = new TraceMap(readOutput(folder, '.map'))
      const position = originalPositionFor(map, { line: before.length, column: before.at(-1).length })
      expect(position).toMatchObject({ line: 3, column: line.indexOf('Math.hypot') })
      expect(map.sourcesContent[map.resolvedSources.indexOf(position.source)]).toContain(line)
      expect(readOutput(folder)).not.toMatch(DEVELOPMENT_REPORT)
    })
  })

  test('fails the build with every error of a file', () => {
    const lines = [
      'export const a = (load) => useQuery({ queryFn: load })',
      'export const b = (run) => useQuery({ queryFn: run })',
    ]
    return withApp({ 'src/main.ts': main(...lines) }, (folder) =>
      expect(bundle(tool, folder).errors.join('\n')).toMatch(
        /main\.ts:3:48: error: \[query-autokey\/opaque-query-fn\][^]*main\.ts:4:47: error/,
      ),
    )
  })

  test.each([false, true])('compiles a linked package and no installed one; links kept: %s', (keepsLinks) => {
    const library = (name) => ({
      [`${name}/package.json`]: { type: 'module', main: 'index.js' },
      [`${name}/index.js`]: 'export const key = (id) => useQuery({ queryFn: () => getUser(id) })',
    })
    const imports = ["import { key as linked } from 'linked'", "import { key as installed } from 'installed'"]
    const files = {
      ...library('node_modules/installed'),
      'src/main.ts': main(...imports, print('[linked(1n), installed(2)]')),
    }
    // The linked package lies outside the app, and does not depend on query-autokey.
    return withApp({}, (workspace) =>
      withApp(files, (folder) => {
        write(workspace, library('linked'))
        rmSync(join(workspace, 'node_modules'), { recursive: true })
        symlinkSync(join(workspace, 'linked'), join(folder, 'node_modules/linked'), 'junction')
        expect(bundle(tool, folder, { keepsLinks })).toEqual(CLEAN)
        expect(runBundle(folder)).toEqual([['getUser', { $$: 'bigint', value: '1' }], null])
      }),
    )
  })

  test('takes options from package.json, lets its own replace them, and reports in development', () => {
    const files = {
      'package.json': { 'query-autokey': { targets: [{ name: 'useData' }], ignore: ['a'] } },
      'src/main.ts': main(
        'const get = (a, b) => useData({ queryFn: () => getUser(a, b) })',
        print('get(1, 2)'),
      ),
    }
    return withApp(files, (folder) => {
      expect(bundle(tool, folder, { mode: 'development', options: { ignore: ['b'] } })).toEqual(CLEAN)
      expect(runBundle(folder)).toEqual(['getUser', 1])
      expect(readOutput(folder)).toMatch(DEVELOPMENT_REPORT)
    })
  })

  test('names a wrong option and the nearest valid one', () =>
    withApp({}, (folder) =>
      expect(bundle(tool, folder, { options: { target: [] } }).errors).toEqual([
        expect.stringMatching(/invalid-option.*`target`.*Did you mean `targets`/),
      ]),
    ))
})
