import { relative, resolve } from 'node:path'
import { compilers, root } from '../../../test/support/compile'
import { fixtures } from '../../../test/support/fixtures'
import { compile } from '../src/compile'
import { EXAMPLES } from '../src/examples'
import { fromFragment, toFragment } from '../src/state'

const IMPORTS = "import { keyOf, under } from 'query-autokey'; import { get, all, unwrap } from './api';"
const run = (source, options = '', file = 'a.tsx') => compile({ source, file, options, isDevelopment: false })
const keysIn = (body, options?) =>
  run(`${IMPORTS} function use(a, b) { ${body} }`, options).keys.map(({ kind, parts }) =>
    [kind, ...parts.map(({ label, text }) => `${label} ${label === 'id' ? '#' : text}`)].join(' | '),
  )

test.each([
  ['useQuery({ queryFn: () => get(a, 1) })', ["generated | name 'get' | argument a | argument 1"]],
  [
    'useQuery({ queryFn: () => get(a).then((row) => row[b]) })',
    ["generated | name 'get' | argument a | capture b | id #"],
  ],
  ['useQuery({ queryFn: () => a + b })', ['generated | id # | capture a | capture b']],
  [
    "useQuery({ queryKey: under('x', b), queryFn: () => get(a) })",
    ["generated | prefix 'x' | prefix b | name 'get' | argument a"],
  ],
  ['useQuery({ queryFn: a ? get : all })', ["generated | name 'get'", "generated | name 'all'"]],
  [
    'useInfiniteQuery({ queryFn: ({ pageParam }) => get(pageParam), initialPageParam: 1 })',
    ["generated | name 'get' | marker { $$: 'infinite', value: 1 }"],
  ],
  ["useQuery({ queryKey: ['x'], queryFn: () => get(a) })", ["completed | written 'x' | capture a"]],
  ['useQuery({ queryKey: [a], queryFn: () => get(a) })', ["completed | name 'get' | written a"]],
  ['useQuery({ queryKey: keys.one(a), queryFn: () => get(a) })', ['written | written keys.one(a)']],
  ['useQuery({ queryFn: () => a() })', ['no key']],
  ["useQuery({ queryKey: ['x', a] })", ["no function | written 'x' | written a"]],
  ['useQuery(get(a))', ['no function']],
  ['const o = queryOptions({ queryFn: get }); useQuery(o)', ["generated | name 'get'"]],
  ['useQuery({ queryFn: () => a.load(b) })', ["generated | name 'load' | argument b | client a | id #"]],
  ['keyOf(get); keyOf(() => get(a))', ["keyOf | name 'get'", "keyOf | name 'get' | argument a"]],
])('labels the parts in %s', (body, keys) => {
  expect(keysIn(body)).toEqual(keys)
})

test('labels a helper that is looked through as a marker', () => {
  expect(keysIn('useQuery({ queryFn: () => unwrap(get(a)) })', '{ "lookThrough": ["unwrap"] }')).toEqual([
    "generated | name 'get' | argument a | marker { $$: 'via', value: 'unwrap' }",
  ])
})

test.each([
  [
    "useQuery({ queryKey: under('x'), queryFn: () => get(a) })",
    "generated | prefix 'x' | namespace 'shop' | name 'get' | argument a",
  ],
  [
    'useQuery({ queryKey: [a], queryFn: () => get(a) })',
    "completed | namespace 'shop' | name 'get' | written a",
  ],
  [
    'const api = useApi(b); keyOf(() => api.list(a))',
    "keyOf | namespace 'shop' | name 'useApi.list' | marker { $$: 'client', value: [b] } | argument a",
  ],
])('labels the namespace and a listed client in %s', (body, key) => {
  expect(keysIn(body, '{ "namespace": "shop", "clients": ["useApi"] }')).toEqual([key])
})

test('the options box takes what a fix text says to set', () => {
  const source = `${IMPORTS} (a) => useQuery({ queryKey: ['x'], queryFn: () => get(a) })`
  const [, option] = /set the option `(.*)`/.exec(run(source).problems[0].fix)
  expect(run(source, `{ ${option} }`).keys[0].kind).toBe('written')
  const [, value] = /Set it to (\S+)/.exec(run(source, '{ "writtenKeys": 1 }').problems[0].fix)
  expect(run(source, `{ "writtenKeys": ${value} }`).keys[0].kind).toBe('completed')
})

test.each(fixtures)('$title has the ids and the diagnostics that the plugins give', (fixture) => {
  const { code, filename, options, output, diagnostics } = fixture
  const compiled = run(code, JSON.stringify(options), relative(root, filename))
  const expected = [...diagnostics.matchAll(/:(\d+):\d+: (\w+): \[query-autokey\/([a-z-]+)\]/g)]
  const shown = compiled.problems.filter(({ place }) => place)
  expect(shown.map(({ place, level, code }) => `${place.line} ${level} ${code}`).sort()).toEqual(
    expected.map((match) => match.slice(1).join(' ')).sort(),
  )
  expect(compiled.output === undefined).toBe(output === undefined)
  const ids = (compiled.keys ?? []).flatMap(({ parts }) => parts.filter(({ label }) => label === 'id'))
  expect(ids.filter(({ text }) => output?.includes(text.slice(1, -1)) === false)).toEqual([])
})

test.each([
  ['a syntax error', 'useQuery({', '', 'parse-error'],
  ['options that are not JSON', '', '{ runtime: false }', 'invalid-option'],
  ['an unknown option', '', '{ "runtim": false }', 'invalid-option'],
  ['source too deep for the parser', '('.repeat(50_000), '', 'failure'],
])('%s is a problem, not an exception', (_, source, options, code) => {
  expect(run(source, options)).toEqual({ problems: [expect.objectContaining({ level: 'error', code })] })
})

test.each([...EXAMPLES])('the example "%s" compiles to at least one key', (_, state) => {
  const { keys, output } = compile(state)
  expect(keys.filter(({ parts }) => parts.length > 0)).not.toEqual([])
  expect(output).toEqual(expect.any(String))
})

test('each branch of a choice says when it is taken', () => {
  const { keys } = run(`${IMPORTS} (a, b) => useQuery({ queryFn: a ? get : b > 1 ? all : unwrap })`)
  expect(keys.map(({ conditions }) => conditions.map(({ test, holds }) => `${test} ${holds}`))).toEqual([
    ['a true'],
    ['a false', 'b > 1 true'],
    ['a false', 'b > 1 false'],
  ])
})

test.each([
  ['{ ...a, queryFn: get }', ['If `...a` brings a written key, the query gets its key instead.']],
  ["{ queryKey: ['x'], queryFn: get, ...a }", [expect.stringContaining('brings a key')]],
  ['{ queryFn: get, ...a }', [expect.stringContaining('a written key or a `queryFn`')]],
  ["{ ...a, queryKey: ['x'], queryFn: get }", []],
  ['{ ...plain, queryFn: get }', []],
  ['{ queryFn: () => get({ headers }) }', ['Of `Authorization` in `headers`, the key holds only a hash.']],
])('the card of %s says what only the running code can tell', (options, notes) => {
  const body = `const plain = { staleTime: 0 }, headers = { Authorization: a }; useQuery(${options})`
  expect(run(`${IMPORTS} (a) => { ${body} }`).keys.map((key) => key.notes)).toEqual([notes])
})

test.each([
  ['src/A.vue', 'useQuery({ queryFn: get })', '`<script lang="ts">`'],
  ['src/A.svelte', 'createQuery(() => ({ queryFn: get }))', '`<script lang="ts">`'],
  ['src/A.vue', '<script>let a</script>', 'No query was found'],
  ['src/a.ts', 'useApi({ queryFn: get })', '"targets"'],
])('%s with %s is told why it has no key', (file, source, hint) => {
  expect(run(source, '', file)).toMatchObject({ keys: [], hint: expect.stringContaining(hint) })
})

test("a component under a module's name is told which name it needs", () => {
  expect(run(EXAMPLES.get('A Svelte component').source).problems[0].fix).toContain('`.svelte`')
})

test.each([
  ['apps/web', 'src/a.ts'],
  ['..', 'web/src/a.ts'],
  ['/repo', '/repo/web/src/a.ts'],
])('with the root %s, the file %s has the id that a build gives', (folder, file) => {
  const source = 'useQuery({ queryFn: () => 1 })'
  const [id] = run(source, JSON.stringify({ root: folder }), file).keys[0].parts
  const filename = resolve(root, folder, file)
  expect(compilers.babel(source, filename, { root: folder })).toContain(id.text.slice(1, -1))
})

test('marks the code that was added, and no other', () => {
  const { output, added } = run(
    `${IMPORTS} (a) => [useQuery({ /* 😀 */ queryFn: () => get(a) }), keyOf(all)]`,
  )
  expect(added.map(({ from, to }) => output.slice(from, to))).toEqual([
    "import { $key } from 'query-autokey';",
    "queryKey: $key(['get', a]),",
    "['all']",
  ])
})

test('the fragment gives back any state, and a link that is cut anywhere is known to be damaged', () => {
  const state = { source: '#&=+% 😀\n"é"', file: '', options: '{ "a&b"', isDevelopment: true }
  const { hash } = new URL(toFragment(state), 'https://example.com')
  expect(fromFragment(hash)).toEqual({ state, isDamaged: false })
  for (let end = 2; end < hash.length; end++) expect(fromFragment(hash.slice(0, end)).isDamaged).toBe(true)
  expect(fromFragment('')).toEqual({ isDamaged: false })
  expect(fromFragment('#source=a')).toMatchObject({ state: { source: 'a' }, isDamaged: false })
})
