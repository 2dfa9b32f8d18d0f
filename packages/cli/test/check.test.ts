import { execFileSync } from 'node:child_process'
import { QueryClient } from '@tanstack/query-core'
import { transformSync } from '@swc/core'
import { brief, project } from './support'

const API = ['getA', 'getB']
  .map((name) => `export const ${name} = async (...given) => ({ rows: given })\n`)
  .join('')
const IMPORTS = "import { getA, getB } from './api'; import { under, unkeyed } from 'query-autokey'"
const MANIFEST = { dependencies: { '@tanstack/react-query': '^5.90.0' } }

const appOf = (files) => project({ 'package.json': MANIFEST, 'api.ts': API, ...files })

/** The lines that end in `// code` must be those that get a finding, with that code. */
function expectFindings(files) {
  const marks = Object.entries(files).flatMap(([file, text]) =>
    String(text)
      .split('\n')
      .flatMap(
        (line, index) =>
          /\/\/ ([a-z]+-[a-z-]+)$/
            .exec(line)
            ?.slice(1)
            .map((code) => `warning ${code} ${file}:${index + 1}`) ?? [],
      ),
  )
  const result = appOf(files).json('check')
  expect(brief(result).sort()).toEqual(marks.sort())
  return result
}

test('a call that reaches nothing is found beside keys that cannot be read', () => {
  const { calls } = expectFindings({
    'a.tsx': `${IMPORTS}; import { group } from 'groups'; import { createQueryKeys, mergeQueryKeys } from '@lukemorales/query-key-factory'
export const useAny = (key) => useQuery({ queryKey: key, queryFn: getA })
export const useTable = (name) => useQuery({ queryKey: [name, 1], queryFn: () => getA(name) })
export const undo = (context) => context.all.forEach(([key, data]) => client.setQueryData(key, data))
const page = <Table name="ships" />
client.resetQueries({ queryKey: ['ships'] })
client.resetQueries({ queryKey: ['shipList'] }) // unmatched-filter
client.resetQueries({ predicate: (query) => query.queryKey[0] === 'boats' }) // unmatched-filter
const shop = mergeQueryKeys(createQueryKeys('shop', { all: null, one: (id) => ({ queryKey: [id], queryFn: getA, contextQueries: { tags: { queryKey: null, queryFn: getB } } }) }))
client.resetQueries({ queryKey: shop.shop.one(1)._ctx.tags.queryKey }); client.resetQueries(shop.shop.one(1))
client.resetQueries({ queryKey: shop.shop.all.queryKey }) // unmatched-filter
const useScoped = (options) => useQuery({ ...options, queryKey: ['tenant', ...options.queryKey] })
export const useBills = () => useScoped({ queryKey: ['bills'], queryFn: getB })
client.resetQueries({ queryKey: ['tenant', 'bills'] })
new MutationCache({ onSuccess: (data, input, context, { meta }) => { for (const queryKey of meta.stale) client.resetQueries({ queryKey }) } })
useMutation({ meta: { stale: [
  ['tenant'],
  ['tenant', 'bill'], // unmatched-filter
] } })`,
  })
  expect(calls).toEqual({ judged: 8, total: 10 })
})

test('a wrapper that changes the key hides the one that is written', () => {
  expectFindings({
    'a.ts': `${IMPORTS}
const useScoped = (options) => useQuery({ ...options, queryKey: ['tenant', ...options.queryKey] })
export const useBills = () => useScoped({ queryKey: ['bills'], queryFn: getB })
client.resetQueries({ queryKey: ['bills'] }) // unmatched-filter
const useApi = (key, fn) => useQuery({ queryKey: [useOrg(), ...key], queryFn: fn })
export const useA = () => useApi(['tags'], () => getA())
export const useB = () => useApi(['tags'], () => getB()) // shared-written-key
client.resetQueries({ queryKey: ['tags'] }) // unmatched-filter`,
  })
})

test("a factory's added members and a class's methods are followed", () => {
  const { calls } = expectFindings({
    'keys.ts': `const make = (name) => ({ all: [name] })
export const keys = make('orders')
keys.one = (id) => [...keys.all, 'one', id]
class Tags { of(id) { return ['tags', id] } }
export const tags = new Tags()`,
    'a.ts': `${IMPORTS}; import { keys, tags } from './keys'
export const use = (id) => useQuery({ queryKey: [...keys.all, 'list'], queryFn: getA })
client.resetQueries({ queryKey: keys.all })
client.resetQueries({ queryKey: keys.one(1) }) // unmatched-filter
client.resetQueries({ queryKey: tags.of(1) }) // unmatched-filter`,
  })
  expect(calls).toEqual({ judged: 3, total: 3 })
})

test('types tell a word or a string from a number, and a value from undefined', () => {
  expectFindings({
    'types.ts': 'export type Id = number\nexport interface Props { id: Id; tab?: string }',
    'a.ts': `${IMPORTS}; import type { Props } from './types'; import { useParams } from 'react-router'
export const useShow = ({ id, tab }: Props) => useQuery({ queryKey: ['show', id, tab], queryFn: () => getA(id, tab) })
export const a = (id: string) => client.resetQueries({ queryKey: ['show', id] }) // unmatched-filter
export const b = (id) => client.resetQueries({ queryKey: ['show', id, undefined] })
export const c = () => client.resetQueries({ queryKey: ['show', undefined] }) // unmatched-filter
export function d() { const { id } = useParams(); client.resetQueries({ queryKey: ['show', id] }) } // unmatched-filter
export function e() { const { id } = useParams(); client.resetQueries({ queryKey: ['show', Number(id)] }) }`,
  })
})

test('a write that no query reads is found, and a store is not', () => {
  expectFindings({
    'a.ts': `${IMPORTS}
export const useRows = (tag) => useQuery({ queryKey: ['rows', tag], queryFn: () => getA(tag) })
export const useUser = (id) => useQuery({ queryKey: under('user', id), queryFn: () => getB(id) })
const before = client.getQueryData(['rows']) // unmatched-filter
client.setQueryData(['rows'], (old) => [...old, 1]) // unread-write
client.setQueryData(['user', id], {}) // unread-write
client.setQueryData(['draft'], (old = '') => old + 'a'); client.getQueryData(['draft']); client.removeQueries({ queryKey: ['draft'] })
client.setQueryData(['theme'], 'dark'); useQuery({ queryKey: ['theme'], enabled: false })`,
  })
})

test('one key for unlike data is found, and copies of a query are not', () => {
  expectFindings({
    'copy.ts': "import { getA } from './api'\nexport const load = (id) => getA(id)",
    'a.ts': `${IMPORTS}; import { load } from './copy'
export const a = (id) => useQuery({ queryKey: ['a', id], queryFn: () => getA(id) })
export const b = (n) => useQuery({ queryKey: ['a', n], queryFn: () => load(n) })
export const c = (id) => useQuery({ queryKey: ['a', id], queryFn: () => getB(id) }) // shared-written-key
export const d = () => useQuery({ queryKey: ['d'], queryFn: () => getA().then(({ rows }) => rows) })
export const e = () => useQuery({ queryKey: ['d'], queryFn: async () => { try { return (await getA()).rows ?? [] } catch { return [] } } })
export const f = () => useQuery({ queryKey: ['d'], queryFn: getA }) // shared-written-key
export const g = () => useQuery({ queryKey: ['g'], queryFn: getA })
export const h = () => useInfiniteQuery({ queryKey: ['g'], queryFn: getA, initialPageParam: 0 }) // shared-written-key
export const i = (id: number) => useQuery({ queryKey: ['i', id], queryFn: () => getA(id) })
export const j = (name: string) => useQuery({ queryKey: ['i', name], queryFn: () => getB(name) })`,
  })
})

test("a prefetch that passes SvelteKit's fetch is found, and its fix ends that", () => {
  const page = `${IMPORTS}; import { createQuery } from '@tanstack/svelte-query'\nexport const use = (id) => createQuery(() => ({ queryFn: () => getA(id) }))`
  const load = (code) =>
    `${IMPORTS}\nexport const load = ({ params, fetch }) => client.prefetchQuery({ queryFn: () => getA(params.id, ${code}) })`
  const { findings } = expectFindings({ 'page.ts': page, 'load.ts': `${load('fetch')} // unused-prefetch` })
  expectFindings({
    'page.ts': page,
    'load.ts': load(/^Write (\S+) in place of `fetch`/.exec(findings[0].fix)[1]),
  })
})

test('outside React, a written key that cannot follow its query is found', () => {
  expectFindings({
    'a.vue': `<script setup>
import { useQuery } from '@tanstack/vue-query'; import { computed, ref, toValue } from 'vue'; ${IMPORTS}
const props = defineProps(['id', 'token']), page = ref(1), next = computed(() => page.value + 1), { api } = useShop()
useQuery({ queryKey: ['a', page.value], queryFn: () => getA(page.value) }) // missing-dependency
useQuery({ queryKey: ['b'], queryFn: () => getA(page.value) }) // missing-dependency
useQuery({ queryKey: ['c', page], queryFn: () => api.get(toValue(page), next.value, props.token) })
useQuery({ queryKey: ['d', () => props.id], queryFn: () => getA(props.id) })
const route = useRoute(), config = computed(() => ({ headers: { Authorization: props.id } }))
useQuery({ queryKey: ['f', route.params.id], queryFn: () => getA(route.params.id) }) // missing-dependency
useQuery({ queryKey: ['g'], queryFn: () => getA(config.value) })
useQuery(() => ({ queryKey: ['e', props.id], queryFn: () => getA(props.id) }))
</script>`,
    'b.ts': `import { useQuery } from '@tanstack/solid-query'; ${IMPORTS}
export function f(props) { const id = props.id; return useQuery(() => ({ queryKey: ['f', id], queryFn: () => getA(props.id) })) } // missing-dependency
export const g = (props) => useQuery(() => ({ queryKey: ['g', props.id], queryFn: () => getA(props.id) }), () => props.cache)`,
  })
})

test('no fix puts a client, or an object that holds a credential, in a key', () => {
  const { findings } = expectFindings({
    'a.ts': `${IMPORTS}
export const a = (session, page) => useQuery({ queryKey: keys.a, queryFn: () => getA(session, page), enabled: !!session.accessToken }) // missing-dependency
export function b() { const hub = useHub(); onClick(async () => await hub.star()); useQuery({ queryKey: keys.b, queryFn: () => getB(hub) }) } // missing-dependency`,
  })
  expect(findings.map(({ fix }) => fix)).toEqual([
    expect.stringMatching(/^Add `page` to the key\. `session` holds a credential: wrap it in unkeyed/),
    expect.stringMatching(/^`hub` is a client: wrap it in unkeyed/),
  ])
})

// The query's key, the call, and its key. `id` is 7 for both.
const BROKEN = [
  ["['home', 'recent']", 'invalidateQueries({ queryKey: % })', "['recent']"],
  ["['todos', id, page]", 'invalidateQueries({ queryKey: % })', "['todo', item.id]"],
  ["['cues', id]", 'setQueryData(%, 1)', "[['cues'], item.id]"],
  ["['rule', id, page]", 'setQueryData(%, 1)', "['rule', item.id]"],
  ["['post', id, 'body']", 'getQueryData(%)', "['post', item.id]"],
  ["['tags', id, page]", 'getQueryData(%)', "['tags', item.id]"],
  ["['show', id]", 'invalidateQueries({ queryKey: % })', "['show', String(item.id)]"],
  ["['year', id]", 'invalidateQueries({ queryKey: % })', "['year', text]"],
  ["['sums', id]", 'invalidateQueries({ queryKey: % })', "['sums', undefined]"],
  ["['find', { id, page }]", 'invalidateQueries({ queryKey: % })', "['find', item.id, 'all']"],
  ["['shop', 'list', page]", 'invalidateQueries({ queryKey: % })', 'keys.shop(item.id)'],
  ["['mail', id]", 'invalidateQueries(%)', "['mail']"],
]

test('each fix, followed to the letter, makes the call reach its query and no other', async () => {
  const start = `${IMPORTS}; const keys = { shop: (id) => ['shop', 'detail', id] }\n`
  const queries = BROKEN.map(
    ([key], n) =>
      `export const q${n} = (id: number, page: number) => ({ queryKey: ${key}, queryFn: () => getA(${n}) }); useQuery(q${n}(a, b))`,
  )
  const source = (calls) =>
    start +
    [
      ...calls.map((call, n) => `export const c${n} = (client, item, text: string) => client.${call}`),
      ...queries,
    ].join('\n')
  const { findings } = appOf({ 'a.ts': source(BROKEN.map(([, call, key]) => call.replace('%', key))) }).json(
    'check',
  )
  expect(findings.map(({ line }) => line - 2)).toEqual([...BROKEN.keys()])

  const mended = BROKEN.map(([, call], n) => {
    const fix = findings[n].fix.replace(/\.( Otherwise delete it\.)?$/, '')
    const [, method = /\w+/.exec(call)[0]] = /call (\w+) in place/.exec(fix) ?? []
    return (
      /replace the call with (.*)/.exec(fix)?.[1] ??
      call.replace(/\w+/, method).replace('%', /write (.*)/.exec(fix)[1])
    )
  })
  expect(appOf({ 'a.ts': source(mended) }).json('check').findings).toEqual([])

  const { code } = transformSync(source(mended), {
    swcrc: false,
    jsc: { parser: { syntax: 'typescript' }, target: 'es2022' },
    module: { type: 'commonjs' },
  })
  const app = {}
  new Function('exports', 'require', 'useQuery', 'a', 'b', code)(
    app,
    () => ({}),
    () => {},
  )
  for (const n of BROKEN.keys()) {
    const client = new QueryClient()
    for (const m of BROKEN.keys()) client.setQueryData(app[`q${m}`](7, 2).queryKey, `data ${m}`)
    const result = await app[`c${n}`](client, { id: 7 }, '7')
    const isTouched = ({ state }) => state.isInvalidated || state.data === 1 || state.data === result
    expect(
      client
        .getQueryCache()
        .getAll()
        .filter(isTouched)
        .map(({ queryKey }) => queryKey),
    ).toEqual([app[`q${n}`](7, 2).queryKey])
    client.clear()
  }
})

test('list --reach shows the calls under each query, then those that reach nothing or could not be judged', () => {
  const { run, json } = appOf({
    'a.ts': `useQuery({ queryKey: ['todos'], queryFn: getA })
useQuery({ queryKey: ['tags\\u001b[2J'], queryFn: getB })
client.resetQueries({ queryKey: ['todos'] })
client.resetQueries({ queryKey: ['notes\\u001b'] })
export const drop = (queryKey) => client.resetQueries({ queryKey })`,
  })
  expect(run('list', '--reach').stdout).toBe(`tags\\u001b[2J
  a.ts:2:41  written    ['tags\\u001b[2J']
    no call reaches it

todos
  a.ts:1:33  written    ['todos']
    a.ts:3:33  resetQueries ['todos']

These calls reach nothing:
  a.ts:4:33  resetQueries ["notes\\u001b"]

These calls could not be judged:
  a.ts:5:57  resetQueries [...queryKey]: \`queryKey\` is given by code that cannot be followed

2 queries: 2 written. Judged 2 of 3 cache calls.
`)
  expect(json('list', '--reach')).toMatchObject({
    queries: [{ reachedBy: [] }, { reachedBy: [{ line: 3, method: 'resetQueries', match: 'yes' }] }],
    unmatched: [{ line: 4 }],
    unjudged: [{ line: 5 }],
  })
  expect(run('check').stdout).toMatch(/0 errors, 1 warning\. Judged 2 of 3 cache calls\.\n$/)
})

test('two written keys that cannot be equal are no collision, and a tsconfig that does not parse is a finding', () => {
  const module = (key) =>
    `export const getA = (...all) => fetch(all)\nexport const use = (id) => useQuery({ queryKey: ${key}, queryFn: () => getA(id) })`
  const files = {
    'a.ts': module('[{ id }]'),
    'b.ts': module('[id, 1]'),
    'tsconfig.json': '{\n  // Aliases\n  "compilerOptions": { "paths": {} ',
  }
  expect(brief(appOf(files).json('check'))).toEqual(['warning broken-tsconfig tsconfig.json:3'])
})

test('each package has its own options, and two that are built apart can share a key', () => {
  const code =
    "import { keyOf } from 'query-autokey'\nconst load = () => fetch(base)\nexport const use = () => useQuery({ queryFn: load })\nclient.resetQueries({ queryKey: keyOf(load) })"
  const packages = (options) =>
    appOf({
      'a/package.json': { name: 'a', scripts: { build: 'tsdown' } },
      'b/package.json': { name: 'b', scripts: { build: 'tsdown' }, 'query-autokey': options },
      'a/src/index.ts': code,
      'b/src/index.ts': code,
    })
  const { findings } = packages(undefined).json('check')
  expect(brief({ findings })).toEqual(['warning shared-across-packages b/src/index.ts:3'])
  const mended = packages(JSON.parse(/\{.*\}/.exec(findings[0].fix)[0]))
  expect(mended.json('check').findings).toEqual([])
  expect(mended.json('list').queries.map(({ key }) => key.split(',')[0])).toEqual(["['load'", "['b'"])
})

test("a listed client's method is one function in every file", () => {
  const start = "import { keyOf } from 'query-autokey'; import { useShop } from './shop'\n"
  expectFindings({
    'package.json': { 'query-autokey': { clients: ['useShop'], namespace: 'shop' } },
    'shop.ts': 'export const useShop = () => useContext(Shop)',
    'a.ts': `${start}export function useA(id) { const shop = useShop(); return useQuery({ queryFn: () => shop.orders.get(id) }) }`,
    'b.ts': `${start}export function useB(id) { const { orders } = useShop(); useQuery({ queryFn: () => orders.get(id) })
client.getQueryData(keyOf(() => orders.get(id))); client.resetQueries({ queryKey: ['shop', 'useShop.orders.get'] })
client.resetQueries({ queryKey: keyOf(orders.list) }) } // unmatched-key-of`,
  })
})

test("git's own ignore file and its rule for letter case hold", () => {
  const { folder, json } = appOf({
    mine: 'scratch\n',
    '.gitignore': 'BUILD\n',
    'scratch/a.ts': '',
    'build/a.ts': '',
  })
  const git = (...args) => execFileSync('git', args, { cwd: folder, stdio: 'ignore' })
  git('init')
  git('config', 'core.ignorecase', 'false')
  expect(json('check').files).toBe(3)
  git('config', 'core.excludesFile', 'mine')
  git('config', 'core.ignorecase', 'true')
  expect(json('check').files).toBe(1)
})

test('long chains and doubling spreads end, with the calls that were too long to judge', () => {
  const chain = (count, link) => Array.from({ length: count }, (_, n) => link(n))
  const { json } = appOf({
    'keys.ts': [
      "const c0 = ['c'], a0 = ['a'], o0 = { queryKey: ['o'], get: () => 1 }",
      ...chain(3000, (n) => `export const c${n + 1} = c${n}`),
      ...chain(
        25,
        (n) => `export const a${n + 1} = [...a${n}, ...a${n}], o${n + 1} = { ...o${n}, ...o${n} }`,
      ),
    ].join('\n'),
    ...Object.fromEntries(chain(5000, (n) => [`b/${n + 1}.ts`, `export * from './${n}'`])),
    'b/0.ts': "export const far = ['far']",
    'a.ts': `import { c3000, a25, o25 } from './keys'; import { far } from './b/5000'
useQuery({ queryKey: far, queryFn: o25.missing }); useQuery({ ...o25, queryFn: () => c3000() })
client.resetQueries({ queryKey: ['far'] })
client.resetQueries({ queryKey: c3000 })
client.resetQueries({ queryKey: a25 })`,
  })
  const { queries, unjudged } = json('list', '--reach')
  expect(queries.find(({ key }) => key === 'far').reachedBy).toMatchObject([{ line: 3 }])
  expect(unjudged.map(({ line }) => line)).toContain(4)
  expect(json('check').errors).toBe(0)
})
