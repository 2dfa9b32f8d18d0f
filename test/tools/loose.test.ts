// Apps compile their dependencies with their own settings. The built runtime must give the same keys under each.
import { readFileSync } from 'node:fs'
import { transformSync as babel } from '@babel/core'
import { transformSync as swc } from '@swc/core'
import { compilers, resolveBuilt, toCommonJs } from '../support/compile'

const withBabel = (config) => (code) =>
  babel(code, { filename: 'index.js', cwd: __dirname, configFile: false, babelrc: false, ...config }).code
const es5 = (options) => [resolveBuilt('@babel/preset-env'), { targets: 'ie 11', modules: 'cjs', ...options }]
const withSwc = (jsc) => (code) =>
  swc(code, { swcrc: false, module: { type: 'commonjs' }, jsc: { target: 'es5', ...jsc } }).code
const metro = (options) =>
  withBabel({ presets: [['module:@react-native/babel-preset', { enableBabelRuntime: false, ...options }]] })

const SETTINGS = {
  'Babel for ES5': withBabel({ presets: [es5()] }),
  'Babel with loose': withBabel({ presets: [es5({ loose: true })] }),
  'Babel with iterableIsArray': withBabel({ presets: [es5()], assumptions: { iterableIsArray: true } }),
  'SWC for ES5': withSwc({}),
  'SWC with loose': withSwc({ loose: true }),
  'SWC with iterableIsArray': withSwc({ assumptions: { iterableIsArray: true } }),
  "Metro's preset": metro({}),
}

const APP = `import { useQuery } from '@tanstack/react-query'
import { connect, list } from './api'
export const direct = (value) => useQuery({ queryFn: () => list(value) })
export const spread = (value) => useQuery({ queryFn: () => list(1, ...value, [...value]) })
export const template = (value) => useQuery({ queryFn: () => list(\`/\${value}\`) })
export const secret = (value) => useQuery({ queryFn: async () => { await list({ password: value }); return list() } })
export const completed = (value) => useQuery({ queryKey: ['written'], queryFn: () => list(value) })
export const inherited = (value) => useQuery({ ...direct(value), queryFn: () => list(2, value) })
export function made(value) { const client = connect(value); return useQuery({ queryFn: () => list(client) }) }`

class Range {
  constructor(from) {
    this.from = from
  }
}

function formData(name, value) {
  const data = new FormData()
  data.append(name, value)
  return data
}

const VALUES = [
  ...[1, 'a', 7n, Symbol('a'), undefined, null, NaN, () => 1, /a/g, new Date(0), [[1], undefined], Array(2)],
  ...[new Set(), new Set([1]), new Set([2]), new Set([[1], new Set([2])]), { ids: new Set([1, 2]) }],
  ...[new Map([[1, 2]]), new Map([['apiKey', 'hunter2']]), new URLSearchParams('a=1&password=hunter2')],
  ...[formData('a', '1'), formData('cookie', 'hunter2'), new Uint8Array([1, 2]), new BigInt64Array([1n])],
  ...[new Range(new Set([1])), JSON.parse('{"__proto__":1}'), { toJSON: () => new Set([1]) }],
  Object.assign(new Range(1), { [Symbol.toStringTag]: 'NotIterableArray' }),
]

function run(code, modules) {
  const exports = {}
  new Function('exports', 'require', code)(exports, (name) => modules[name])
  return exports
}

const plainly = (code) => toCommonJs(code, 'index.ts')
const RUNTIME = readFileSync(resolveBuilt('query-autokey').replace(/cjs$/, 'mjs'), 'utf8')
const app = compilers.babel(APP, 'app.ts', { diagnostics: { 'key-completed': 'off' } })

function keysUnder(compile, runtime) {
  const queries = run(compile(app), {
    'query-autokey': runtime,
    '@tanstack/react-query': { useQuery: (options) => options },
    './api': { connect: () => () => 1 },
  })
  const keyers = {
    ...queries,
    vue: (value) => ({ queryKey: runtime.$key([runtime.$plain(runtime.$vue, value)]) }),
  }
  return Object.keys(keyers)
    .filter((name) => name !== '__esModule')
    .sort()
    .flatMap((name) => VALUES.map((value) => `${name} ${JSON.stringify(keyers[name](value).queryKey)}`))
}

/** Sets off each report that walks a Set or a Map. */
function reportsOf({ $inspect, $key, $register }) {
  class Price {
    #cents
    currency = 'EUR'
    constructor(cents) {
      this.#cents = cents
    }
    format() {
      return this.#cents
    }
  }
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
  for (const page of [1, 2]) {
    const store = { page, other: page, toParams: () => store.inner(), inner: () => store.page }
    $key(['search'], [], [], $inspect('a#1', [''], [['store.toParams', () => store]]))
    $key(['price', new Set([{ price: new Price(page) }])], [], [], $inspect('a#2', ['', 'prices']))
    $register(['list', `module${page}`, () => store.inner])
  }
  $key(['large', 'a'.repeat(20_000)], [], [], $inspect('a#3', ['', 'text']))
  const reports = warn.mock.calls.flat()
  warn.mockRestore()
  return reports
}

const plain = run(plainly(RUNTIME))
const expected = { keys: keysUnder(plainly, plain), reports: reportsOf(plain) }

test('the runtime as it is built has keys and reports to compare', () => {
  expect(expected.keys).toContain('direct ["list",{"$$":"Set(1)","value":[2]}]')
  expect(expected.keys).toContain('spread ["list",1,2,[2]]')
  expect(expected.keys[expected.keys.findLastIndex((key) => key.startsWith('direct'))]).toContain('opaque')
  expect(expected.reports).toHaveLength(4)
})

test.each(Object.keys(SETTINGS))(
  'under %s, keys and reports are those of the runtime as it is built',
  (name) => {
    const runtime = run(SETTINGS[name](RUNTIME))
    expect({ keys: keysUnder(SETTINGS[name], runtime), reports: reportsOf(runtime) }).toEqual(expected)
  },
)
