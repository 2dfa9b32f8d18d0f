import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runTool } from '../support/tools'
import { EXPECTED, runNode, withApp, write } from './support/app'
import { JEST, NEXT_JEST, RECORDS_KEYS, TS_CONFIG, keyedJest, recordedKeys } from './support/runners'
import { expectFreshKeys } from './support/upgrade'

jest.setTimeout(300_000)

const failureOf = (run) =>
  run.then(
    () => 'It passed.',
    ({ message }) => message,
  )

/** The key stands on the line that throws, before the `throw`. */
const THROWS = {
  'src/throws.ts': `import { queryOptions } from '@tanstack/react-query'
import { getUser } from './api'
export function fail(user: { id: number }) {
  queryOptions({ queryFn: () => getUser(user.id) }); throw new Error('here')
}`,
  'throws.test.ts': `import { writeFileSync } from 'node:fs'
import { fail } from './src/throws'
test('records the stack', () => {
  try { fail({ id: 1 }) } catch (error) { writeFileSync('stack.txt', String((error as Error).stack)) }
})`,
}

test.each(['ts-jest', 'babel-jest', '@swc/jest'])(
  "%s gives the build's keys, and stacks that lead to the source",
  (transformer) =>
    withApp({ ...RECORDS_KEYS, ...THROWS, ...keyedJest(transformer) }, async (folder) => {
      await runTool(folder, JEST)
      expect(recordedKeys(folder)).toEqual(EXPECTED)
      expect(readFileSync(join(folder, 'stack.txt'), 'utf8')).toContain(
        `${join(folder, 'src/throws.ts')}:4:60`,
      )
    }),
)

test('ts-jest checks the types of the source as it was written, and not those of the keys', () => {
  const files = {
    'tsconfig.json': { compilerOptions: { ...TS_CONFIG.compilerOptions, isolatedModules: false } },
    'jest.config.js': "module.exports = require('query-autokey/jest')({ preset: 'ts-jest' })",
    'src/typed.ts': `import 'query-autokey/react'
      import { queryOptions } from '@tanstack/react-query'
      import { keyOf } from 'query-autokey'
      import { getUser } from './api'
      export const oneUser = (id: number) => keyOf(() => getUser(id))
      export const named = (item: { id: number } | string) =>
        queryOptions({ queryFn: async () => (typeof item === 'string' ? item : item.id) })`,
    'src/wrong.ts': `import 'query-autokey/react'
import { queryOptions } from '@tanstack/react-query'
import { getUser } from './api'
export const wrong = (id: string) => queryOptions({ queryFn: () => getUser(id) })`,
    'src/reader.ts': `import { QueryClient } from '@tanstack/react-query'
      import { oneUser } from './typed'
      export const name: string | undefined = new QueryClient().getQueryData(oneUser(1))?.name`,
    'typed.test.ts': `import { named, oneUser } from './src/typed'
      import { name } from './src/reader'
      test('has keys', () => {
        expect([oneUser(1), named({ id: 2 }).queryKey.length > 1, name]).toEqual([['getUser', 1], true, undefined])
      })`,
    'wrong.test.ts': "import './src/wrong'\ntest('is not reached', () => {})",
  }
  return withApp(files, async (folder) => {
    const output = await failureOf(runTool(folder, JEST))
    // eslint-disable-next-line no-control-regex
    expect(output.replace(/\x1b\[\d+m/g, '').match(/\S+ - error TS\d+/g)).toEqual([
      'src/wrong.ts:4:76 - error TS2345',
    ])
    expect(output).toMatch(/Tests: +1 passed, 1 total/)
  })
})

test("Jest's cache follows an upgrade and the options in package.json", () =>
  withApp({ ...RECORDS_KEYS, ...keyedJest('@swc/jest') }, (folder) =>
    expectFreshKeys(folder, async () => {
      await runTool(folder, ['jest', '--runInBand', `--cacheDirectory=${join(folder, '.cache')}`])
      return recordedKeys(folder)
    }),
  ))

test('ES modules get the ids of their package, from a rootDir inside it', () => {
  const { transform } = keyedJest('ts-jest', { useESM: true })['jest.config.json']
  const files = {
    'src/keys.test.ts': RECORDS_KEYS['keys.test.ts'].replace('./src/', './'),
    'tsconfig.json': { compilerOptions: { ...TS_CONFIG.compilerOptions, module: 'esnext' } },
    'jest.config.json': { rootDir: 'src', transform, extensionsToTreatAsEsm: ['.ts', '.tsx'] },
  }
  return withApp(files, async (folder) => {
    await runTool(folder, JEST, folder, { NODE_OPTIONS: '--experimental-vm-modules' })
    expect(recordedKeys(folder)).toEqual(EXPECTED)
  })
})

test("withAutokey serves next/jest's config", () =>
  withApp({ ...RECORDS_KEYS, ...NEXT_JEST, 'pages/index.js': '' }, async (folder) => {
    await runTool(folder, JEST)
    expect(recordedKeys(folder)).toEqual(EXPECTED)
  }))

test('an error stops its file and a warning is printed, each with its position', () => {
  const files = {
    ...keyedJest('@swc/jest'),
    'error.test.ts': "import { keyOf } from 'query-autokey'\ntest('', () => { keyOf(1 + 1) })",
    'warning.test.ts': `export const use = (password) => useQuery({ queryFn: () => me(password) })
      test('runs', () => {})`,
  }
  return withApp(files, async (folder) => {
    const output = await failureOf(runTool(folder, JEST))
    expect(output).toMatch(/error\.test\.ts:2:\d+: error: \[query-autokey\/key-of-unsupported\]/)
    expect(output).toMatch(/warning\.test\.ts:1:\d+: warning: \[query-autokey\/secret-in-key\]/)
    expect(output).toMatch(/Test Suites: 1 failed, 1 passed/)
  })
})

test('a wrong entry or config is refused with its fix', () =>
  withApp({}, (folder) => {
    write(folder, {
      'refusals.js': `const withAutokey = require('query-autokey/jest')
        const keyOf = (options) => withAutokey.createTransformer(options).getCacheKey('', 'a.js', { config: { rootDir: __dirname } })
        const attempts = [
          () => keyOf({}),
          () => keyOf({ transformer: 'ts-jest', ignor: [] }),
          () => keyOf({ transformer: './absent.js' }),
          () => keyOf({ transformer: '<rootDir>/package.json' }),
          () => withAutokey({ projects: ['<rootDir>/web'] }),
        ]
        console.log(JSON.stringify(attempts.map((attempt) => { try { attempt() } catch (error) { return error.message } })))`,
    })
    expect(JSON.parse(runNode(['refusals.js'], folder))).toEqual(
      [
        "['query-autokey/jest', { transformer: 'ts-jest' }]",
        '`ignore`?',
        'cannot find ./absent.js',
        'no `process` function',
        "that project's own config",
      ].map(expect.stringContaining),
    )
  }))

test('withAutokey wraps the default transformer and each project once, with its options', () =>
  withApp({}, (folder) => {
    const script = `const withAutokey = require('query-autokey/jest')
      const config = { projects: [{}, { transform: { a: ['other', { b: 1 }] } }] }
      JSON.stringify(withAutokey(withAutokey(config, { ignore: ['log'] })).projects)`
    const entry = (options) => [expect.stringMatching(/jest\.cjs$/), { ignore: ['log'], ...options }]
    expect(JSON.parse(runNode(['--print', script], folder))).toEqual([
      { transform: { '\\.[jt]sx?$': entry({ transformer: 'babel-jest' }) } },
      { transform: { a: entry({ transformer: 'other', transformerOptions: { b: 1 } }) } },
    ])
  }))
