import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runTool } from '../support/tools'
import { withApp } from './support/app'
import { JEST, VITEST, babelJest, keyedJest, swcJest, vitest } from './support/runners'

jest.setTimeout(300_000)

const ESM = (names, source) => `import { ${names} } from '${source}'`
const COMMONJS = (names, source) => `const { ${names} } = require('${source}')`
const AWAITED = (names, source) => `const { ${names} } = await import('${source}')`

const QUERIES = `{
  keyless: (id) => queryOptions({ queryFn: () => getUser(id) }).queryKey,
  completed: (id) => queryOptions({ queryKey: ['user'], queryFn: () => getUser(id) }).queryKey,
  filter: (id) => keyOf(() => getUser(id)),
  spread: (id) => queryOptions({ ...[{ gcTime: 1 }].at(0), queryFn: () => getUser(id) }).queryKey,
}`

const dependencies = (load) =>
  [
    load('queryOptions', '@tanstack/react-query'),
    load('keyOf', 'query-autokey'),
    load('getUser', './src/api'),
  ].join('\n')

/** A test file whose first import runs the factory, unless `before` comes first. */
const specOf = (name, { runner, load, inFactory, before = '' }) => `
  ${before}
  ${load('atOnce, later, helped', './src/queries')}
  ${load('writeFileSync', 'node:fs')}
  let tenant = 'acme'
  let mockPage = 1
  const mockLoad = (id) => [tenant, id]
  ${runner}.mock('./src/queries', ${inFactory === AWAITED ? 'async' : ''} () => {
    ${dependencies(inFactory)}
    const queries = ${QUERIES}
    const keysFor = (id) => Object.values(queries).map((keyFor) => keyFor(id))
    return {
      atOnce: keysFor(7),
      later: keysFor,
      helped: () => queryOptions({ queryFn: () => mockLoad(7).length }).queryKey,
      early: queryOptions({ queryKey: ['page'], queryFn: () => getUser(mockPage) }),
    }
  })
  test('records the keys', () => {
    tenant = 'other'
    mockPage++
    writeFileSync('${name}.json', JSON.stringify({ atOnce, later: later(7), helped: helped() }))
  })`

const HOISTED = `
  import { writeFileSync } from 'node:fs'
  import { vi } from 'vitest'
  const key = await vi.hoisted(async () => {
    const { queryOptions } = await import('@tanstack/react-query')
    const optionsFor = (id) => queryOptions({ queryKey: ['user'], queryFn: async () => id })
    return optionsFor(7).queryKey
  })
  test('records the key', () => writeFileSync('hoisted.json', JSON.stringify(key)))`

const KEYS = [
  ['getUser', 7],
  ['user', 7],
  ['getUser', 7],
  ['getUser', 7],
]
const EXPECTED = {
  atOnce: KEYS,
  later: KEYS,
  helped: ['mockLoad', 7, 'other', expect.stringMatching(/^[\da-f-]{36}$/)],
}

const jestFile = { runner: 'jest', inFactory: COMMONJS }
const JEST_FILES = {
  esm: { ...jestFile, load: ESM },
  'esm-runtime-first': { ...jestFile, load: ESM, before: "import 'query-autokey'" },
  'esm-globals': { ...jestFile, load: ESM, before: ESM('jest', '@jest/globals') },
  commonjs: { ...jestFile, load: COMMONJS },
}
// SWC does not hoist the mocks of an imported `jest`.
const { 'esm-globals': _, ...SWC_FILES } = JEST_FILES
const vitestFile = { runner: 'vi', inFactory: AWAITED, load: ESM }
const VITEST_FILES = {
  esm: vitestFile,
  'esm-runtime-first': { ...vitestFile, before: "import 'query-autokey'" },
  'esm-vi': { ...vitestFile, before: ESM('vi', 'vitest') },
}

const specsOf = (forms) =>
  Object.fromEntries(Object.entries(forms).map(([name, form]) => [`${name}.test.ts`, specOf(name, form)]))
const recorded = (folder, name) => JSON.parse(readFileSync(join(folder, `${name}.json`), 'utf8'))

function expectKeys(folder, forms) {
  for (const name of Object.keys(forms))
    expect({ name, ...recorded(folder, name) }).toEqual({ name, ...EXPECTED })
}

const RUNNERS = [
  ['babel-jest', JEST, babelJest(), JEST_FILES],
  ['@swc/jest', JEST, swcJest(), SWC_FILES],
  ['Vitest', VITEST, vitest(), VITEST_FILES],
]

describe.each(['test', 'development'])('with NODE_ENV=%s', (mode) => {
  test.each(RUNNERS)("a query in a mock's factory has its usual key under %s", (_, command, config, forms) =>
    withApp({ ...config, ...specsOf(forms) }, async (folder) => {
      await runTool(folder, command, folder, { NODE_ENV: mode })
      expectKeys(folder, forms)
    }),
  )
})

test.each([
  ['ts-jest', JEST_FILES],
  ['babel-jest', JEST_FILES],
  ['@swc/jest', SWC_FILES],
])('so it has when query-autokey/jest hands the file to %s', (transformer, forms) =>
  withApp({ ...keyedJest(transformer), ...specsOf(forms) }, async (folder) => {
    await runTool(folder, JEST)
    expectKeys(folder, forms)
  }),
)

test("a query in a mock's factory keeps its key when it is ejected", () => {
  const config = { '.babelrc': { ...babelJest()['.babelrc'], plugins: [] } }
  return withApp({ ...config, ...specsOf(JEST_FILES) }, async (folder) => {
    await runTool(folder, ['query-autokey', 'eject', '--write', ...Object.keys(specsOf(JEST_FILES))])
    await runTool(folder, JEST)
    expectKeys(folder, JEST_FILES)
  })
})

test('vi.hoisted can build options, though it runs before every import', () =>
  withApp({ ...vitest(), 'hoisted.test.ts': HOISTED }, async (folder) => {
    await runTool(folder, VITEST)
    expect(recorded(folder, 'hoisted')).toEqual(['user', 7])
  }))
