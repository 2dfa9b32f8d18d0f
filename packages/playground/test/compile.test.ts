import { relative } from 'node:path'
import { root } from '../../../test/support/compile'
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
  ['keyOf(get); keyOf(() => get(a))', ["keyOf | name 'get'", "keyOf | name 'get' | argument a"]],
])('labels the parts in %s', (body, keys) => {
  expect(keysIn(body)).toEqual(keys)
})

test('labels a helper that is looked through as a marker', () => {
  expect(keysIn('useQuery({ queryFn: () => unwrap(get(a)) })', '{ "lookThrough": ["unwrap"] }')).toEqual([
    "generated | name 'get' | argument a | marker { $$: 'via', value: 'unwrap' }",
  ])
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

test('the fragment gives back any state, and none for another kind of link', () => {
  const state = { source: '#&=+% 😀\n"é"', file: '', options: '{ "a&b"', isDevelopment: true }
  expect(fromFragment(new URL(toFragment(state), 'https://example.com').hash)).toEqual(state)
  expect(fromFragment('#%E0%A4%A')).toBeUndefined()
})
