import { transformFromAstSync, transformSync, parseSync } from '@babel/core'
import { TraceMap, originalPositionFor } from '@jridgewell/trace-mapping'
import { resolveBuilt } from '../../../test/support/compile'

const plugin = resolveBuilt('query-autokey/babel')
const base = { filename: 'app/user.tsx', configFile: false, babelrc: false, envName: 'test' }
const SOURCE = `
import { useQuery } from '@tanstack/react-query'
import { keyOf } from 'query-autokey'
export const filter = keyOf(getUser)
export function User({ user, field, options }: Props) {
  const whole = useQuery({ queryFn: async () => await getUser(user.id), ...options })
  const part = useQuery({ queryFn: () => getUser(user!.id).then((found) => found[field]) })
  return <p title={whole.queryKey} lang={part.queryKey} />
}`

function run(code) {
  const modules = {
    '@tanstack/react-query': { useQuery: jest.requireActual('@tanstack/react-query').queryOptions },
    './api': { getUser: async (id) => id },
    'react/compiler-runtime': { c: (size) => Array(size).fill(Symbol.for('react.memo_cache_sentinel')) },
  }
  const exports = {}
  new Function('require', 'exports', code)(
    (name) => modules[name] ?? jest.requireActual(resolveBuilt(name)),
    exports,
  )
  return exports
}

function keysWith(config) {
  const { filter, User } = run(transformSync(SOURCE, { ...base, ...config }).code)
  const { title, lang } = User({ user: { id: 7 }, field: 'name' }).props
  return [filter, title, lang]
}

const env = ['@babel/preset-env', { targets: 'ie 11' }]
const typescript = '@babel/preset-typescript'
const react = ['@babel/preset-react', { runtime: 'automatic' }]
const compiler = 'babel-plugin-react-compiler'
const ours = () => ({ plugins: [plugin] })

test.each([
  ['before the presets', { plugins: [plugin], presets: [env, typescript, react] }],
  ['with the presets reversed', { plugins: [plugin], presets: [react, typescript, env] }],
  ['as the last preset to run', { presets: [ours, env, typescript, react] }],
  ['before React Compiler', { plugins: [plugin, compiler], presets: [env, typescript, react] }],
  ['after React Compiler', { plugins: [compiler, plugin], presets: [env, typescript, react] }],
  ['listed twice', { plugins: [plugin], presets: [ours, env, typescript, react] }],
])('the keys are the same %s', (_, config) => {
  const [, , alone] = keysWith({
    plugins: [plugin],
    presets: [['@babel/preset-env', { targets: { node: 20 } }], typescript, react],
  })
  expect(keysWith(config)).toEqual([['getUser'], ['getUser', 7], ['getUser', 7, 'name', alone[3]]])
})

test('React Compiler still memoises a component that has generated keys', () => {
  const { code } = transformSync(SOURCE, { ...base, plugins: [compiler, plugin], presets: [typescript] })
  expect(code).toContain('react/compiler-runtime')
})

test('a script gets the runtime by require', () => {
  const source = 'var options = (id) => queryOptions({ queryFn: () => getUser(id) })'
  const { code } = transformSync(source, { ...base, sourceType: 'script', plugins: [plugin] })
  const options = new Function('require', 'queryOptions', `${code}; return options`)(
    (name) => jest.requireActual(resolveBuilt(name)),
    (value) => value,
  )
  expect(options(3).queryKey).toEqual(['getUser', 3])
})

test('a source map leads from the query function, and from a variable in the key, to the source', () => {
  const source = 'export const use = (id) =>\n  useQuery({ queryFn: () => getUser(id) })'
  const { code, map } = transformSync(source, { ...base, sourceMaps: true, plugins: [plugin] })
  const originOf = (text) => {
    const line = code.split('\n').findIndex((candidate) => candidate.includes(text))
    return originalPositionFor(new TraceMap(map), {
      line: line + 1,
      column: code.split('\n')[line].indexOf(text),
    })
  }
  expect(originOf('getUser(')).toMatchObject({ line: 2, column: 28 })
  expect(originOf('id])')).toMatchObject({ line: 2, column: 36 })
})

test('a tree without positions or text is compiled too', () => {
  const ast = parseSync('useQuery({ queryFn: () => list(1) })', base)
  const bare = JSON.parse(
    JSON.stringify(ast, (field, value) => (['start', 'end', 'loc'].includes(field) ? undefined : value)),
  )
  expect(transformFromAstSync(bare, undefined, { ...base, plugins: [plugin] }).code).toContain(
    'queryKey: ["list", 1]',
  )
})

test('a pragma stays at the top of the file', () => {
  const source =
    "/** @jsxImportSource other */\nimport { a } from 'a'\nexport const use = (id) => useQuery({ queryFn: () => a(id) })"
  expect(transformSync(source, { ...base, plugins: [plugin] }).code).toMatch(/^\/\*\* @jsxImportSource other/)
})

test('Flow types change no key', () => {
  const compile = (source) =>
    transformSync(source, { ...base, filename: 'a.js', plugins: [plugin], presets: ['@babel/preset-flow'] })
      .code
  const typed =
    'type Id = number\nexport const use = (id: Id) => useQuery({ queryFn: async (): Promise<Id[]> => [(id: any)] })'
  expect(compile(typed)).toBe(compile('export const use = (id) => useQuery({ queryFn: async () => [id] })'))
})

test('syntax that no rule foresees gives its captures and an id', () => {
  const source =
    'export const use = (id, tab) => useQuery({ queryFn: () => getUser(do { if (tab) id; else 0 }) })'
  const { code } = transformSync(source, {
    ...base,
    plugins: [plugin],
    parserOpts: { plugins: ['doExpressions'] },
  })
  expect(code).toMatch(/\$key\(\["getUser", !!tab, id\], \[\], \["[\w-]{36}"\]\)/)
})

test('a file with no query comes out unchanged', () => {
  const source =
    "import { useQuery } from 'other';\n// queryFn\nexport const data = useQuery(DOCUMENT, () => 1);"
  expect(transformSync(source, { ...base, plugins: [plugin] }).code).toBe(transformSync(source, base).code)
})

test("the plugin gives its name to babel-plugin-tester's probe, whose api has no env", () => {
  const probe = { assertVersion() {}, targets: () => ({}), assumption() {} }
  expect(jest.requireActual(plugin)(probe, {}, '.').name).toBe('query-autokey')
})
