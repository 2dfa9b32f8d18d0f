import { brief, findingsIn, project, query } from './support'

const API = ['getUser', 'getTodos', 'unwrap']
  .map((name) => `export const ${name} = async (x) => fetch(x)\n`)
  .join('')
const IMPORTS =
  "import { getUser, getTodos, unwrap } from './api'; import { keyOf, under } from 'query-autokey'"

/** Each case has a line of its own, and those that end in `// warns` must be the ones reported. */
function expectWarnings(code, files, lines) {
  const expected = lines.flatMap((line, index) =>
    line.endsWith('// warns') ? `warning ${code} use.tsx:${index + 1}` : [],
  )
  const result = project({ 'api.ts': API, ...files, 'use.tsx': lines.join('\n') }).json('check')
  expect(brief(result).filter((finding) => finding.includes(code))).toEqual(expected)
  return result.findings.filter((finding) => finding.code === code)
}

const KEYS = {
  'keys.ts': `export enum Scope { Todos = 'todos' }
export const keys = {
  all: [Scope.Todos] as const,
  list(page = 1) { return [...this.all, 'list', { page }] as const },
  detail: (id) => [...keys.all, 'detail', id] as const,
}`,
  'todos.ts': `${IMPORTS}; import { keys } from './keys'
export const todos = (page) => queryOptions({ queryKey: keys.list(page), queryFn: () => getTodos(page) })`,
  'refresh.ts':
    'export const refresh = (client, all) => all.map((queryKey) => client.invalidateQueries({ queryKey }))',
}

test('a filter or a look-up that can reach no query is a warning, wherever its key comes from', () => {
  const [first, second] = expectWarnings('unmatched-filter', KEYS, [
    "import { keys, Scope } from './keys'; import { todos } from './todos'; import { refresh } from './refresh'",
    "client.invalidateQueries({ queryKey: ['todo'] }) // warns",
    'client.invalidateQueries({ queryKey: keys.detail(id) }) // warns',
    'client.invalidateQueries({ queryKey: [Scope.Todos] })',
    "client.invalidateQueries({ queryKey: [...todos(1).queryKey, 'more'] }) // warns",
    'client.getQueryData(todos(1).queryKey)',
    'client.getQueryData(keys.all) // warns',
    'client.removeQueries({ queryKey: keys.all, exact: true }) // warns',
    "client.invalidateQueries(['todos', 'list', { owner: 1 }]) // warns",
    'refresh(client, [keys.list(2)])',
    "refresh(client, [['users']]) // warns",
    "client.setQueryData(['draft'], ''); client.getQueryData(['draft'])",
    'client.invalidateQueries({ queryKey: unknownKey })',
    "client.invalidateQueries({ queryKey: [kind, 'list'] })",
  ])
  expect(first.related).toEqual([expect.objectContaining({ file: 'todos.ts', line: 2 })])
  expect(first.fix).toContain("write ['todos']")
  expect(second.reason).toContain("['todos', 'detail', id]")
})

test('a key that a dependency may own is not reported, unless it starts as the queries here do', () => {
  const manifest = { dependencies: { 'auth-kit': '1' } }
  const installed = {
    'node_modules/auth-kit/package.json': { peerDependencies: { '@tanstack/react-query': '5' } },
  }
  expectWarnings('unmatched-filter', { ...KEYS, 'package.json': manifest, ...installed }, [
    "client.invalidateQueries({ queryKey: ['session'] })",
    "client.invalidateQueries({ queryKey: ['todos', 'lists'] }) // warns",
  ])
})

test('queries outside the given paths still count', () => {
  const files = { 'api.ts': API, ...KEYS, 'sub/use.ts': "client.invalidateQueries({ queryKey: ['todos'] })" }
  expect(findingsIn(files, 'sub')).toEqual([])
})

test('a query that a keyOf of its function misses is a warning, with the cause', () => {
  const findings = expectWarnings('unreached-query', {}, [
    IMPORTS,
    'export const a = (id) => useQuery({ queryFn: () => getUser(id) })',
    'export const b = (id) => useQuery({ queryFn: () => unwrap(getUser(id)) }) // warns',
    'export const c = (id) => useQuery({ queryFn: () => getUser(Number(id)) }) // warns',
    "export const d = (id) => useQuery({ queryKey: under('admin'), queryFn: () => getUser(id) }) // warns",
    'export const e = (id) => useQuery({ queryFn: () => getTodos(id).then((rows) => rows[0]) }) // warns',
    'export const f = (id) => useQuery({ queryFn: () => getUser(id).then((user) => user.name) })',
    'export const g = (id) => client.invalidateQueries({ queryKey: keyOf(() => getUser(id)) })',
    'export const h = (id) => client.getQueryData(keyOf(() => getTodos(id)))',
  ])
  expect(findings.map(({ fix }) => fix)).toEqual([
    'Add "unwrap" to the `lookThrough` option.',
    expect.stringContaining('Compute `Number(id)` in a constant'),
    "Write ['admin', ...keyOf(() => getUser(id))] in place of the keyOf.",
    expect.stringContaining('.queryKey'),
  ])
  expect(findings[0].related.map(({ line }) => line)).toEqual([3, 8])
})

test('following the advice on helpers, prefixes and private functions ends the warnings', () => {
  const lines = (key) => [
    IMPORTS,
    'const load = (id) => fetch(id)',
    'export const a = (id) => useQuery({ queryFn: () => load(id) })',
    'export const b = (id) => useQuery({ queryFn: () => unwrap(getUser(id)) })',
    "export const c = (id) => useQuery({ queryKey: under('admin'), queryFn: () => getTodos(id) })",
    `export const d = (id) => client.getQueryData(${key})`,
    "client.invalidateQueries({ queryKey: keyOf(getUser) }); client.resetQueries({ queryKey: ['admin', ...keyOf(getTodos)] })",
  ]
  const files = { 'api.ts': API, 'package.json': { 'query-autokey': { lookThrough: ['unwrap'] } } }
  const { findings } = project({ ...files, 'use.ts': lines('keyOf(load)').join('\n') }).json('check')
  expect(findings.find(({ code }) => code === 'unmatched-key-of').fix).toContain('keyOf(() => load(…))')
  expect(findingsIn({ ...files, 'use.ts': lines('keyOf(() => load(id))').join('\n') })).toEqual([])
})

test('options that reach TanStack Query with no key are a warning, and are listed as none', () => {
  const files = {
    'hooks.ts': `import { bare, empty, marked, keyed } from './use'
export const useAll = (id) => [useQuery(bare(id)), useQuery({ ...empty(id), retry: 1 }), useQuery(marked(id))]
export const useKeyed = (id) => useQuery({ ...keyed(id), queryKey: ['keyed', id] })`,
    'wrapper.ts': 'export const useApi = (options) => useQuery({ retry: 1, ...options })',
  }
  const lines = [
    `${IMPORTS}; import { useApi } from './wrapper'`,
    'export const bare = (id) => ({ queryFn: () => getUser(id) }) // warns',
    'export const empty = (id) => ({ queryKey: [], queryFn: () => getUser(id) }) // warns',
    'export const marked = (id) => ({ queryKey: under(), queryFn: () => getUser(id) })',
    'export const keyed = (id) => ({ queryFn: () => getUser(id) })',
    'export const useWrapped = (id) => useApi({ queryFn: () => getUser(id) }) // warns',
    'export const observer = new QueryObserver(client, { queryFn: getTodos }) // warns',
    'export const endpoint = build.query({ queryFn: getTodos })',
  ]
  const [first] = expectWarnings('unkeyed-options', files, lines)
  expect(first.related).toEqual([expect.objectContaining({ file: 'hooks.ts', line: 2 })])
  const { queries } = project({ 'api.ts': API, ...files, 'use.tsx': lines.join('\n') }).json('list')
  expect(
    queries
      .filter(({ kind }) => kind === 'none')
      .map(({ line }) => line)
      .sort(),
  ).toEqual([2, 3, 6, 7])
})

test('a prefetch and a hook that make one request under two keys is a warning', () => {
  const files = { 'hook.ts': query(IMPORTS, '({ signal }) => getUser(id, { signal })', "['user', id]") }
  expectWarnings('split-key', files, [
    IMPORTS,
    "export const a = (id) => client.prefetchQuery({ queryKey: ['users', id], queryFn: () => getUser(id) }) // warns",
    'export const b = (id) => client.ensureQueryData({ queryFn: () => getUser(id) }) // warns',
    "export const c = (id) => client.prefetchQuery({ queryKey: ['user', id], queryFn: () => getUser(id) })",
    "export const d = () => client.prefetchQuery({ queryKey: ['todos'], queryFn: () => getTodos() })",
  ])
})

test('a key that lacks a variable is found behind a factory and in options that the plugin does not see', () => {
  expectWarnings('missing-dependency', { 'keys.ts': "export const keyFor = (id, page) => ['todos', id]" }, [
    `${IMPORTS}; import { keyFor } from './keys'`,
    'export const a = (id, page) => useQuery({ queryKey: keyFor(id, page), queryFn: () => getTodos(id, page) }) // warns',
    'export const b = (id, page) => useQuery({ queryKey: keyFor(id, page), queryFn: () => getTodos(id) })',
    "export const c = (id) => ({ queryKey: ['user'], queryFn: () => getUser(id) }) // warns",
  ])
})

test('a function that has a twin for another platform does not collide with it', () => {
  const module = `export const getUser = (id) => fetch(id)\n${query('', '() => getUser(id)')}`
  expect(findingsIn({ 'users.ts': module, 'users.native.ts': module })).toEqual([])
  expect(findingsIn({ 'users.ts': module, 'admins.native.ts': module })).toEqual([
    expect.stringContaining('name-collision'),
  ])
})

test('list shows a prefix and a helper as parts of a generated key', () => {
  const files = {
    'package.json': { 'query-autokey': { lookThrough: ['unwrap'] } },
    'a.ts': query(IMPORTS, '() => unwrap(getUser(id))', "under('users', page)"),
  }
  expect(project(files).json('list').queries).toEqual([
    expect.objectContaining({
      name: 'users',
      kind: 'generated',
      key: "['users', page, 'getUser', id, { $$: 'via', value: 'unwrap' }]",
    }),
  ])
})

test('eject marks a key only where a spread may read the mark', () => {
  const options = `${IMPORTS}\nexport const todos = () => queryOptions({ queryFn: getTodos })\n`
  const diffOf = (files) => project({ 'a.ts': options, ...files }).json('eject').changes[0].diff
  expect(diffOf({})).toContain("queryKey: ['getTodos']")
  expect(diffOf({ 'b.ts': `${IMPORTS}\nuseQuery({ ...todos(), queryFn: getUser })` })).toContain(
    "$generated(['getTodos'])",
  )
})

test('eject warns where a bare filter may end with undefined', () => {
  const files = {
    'package.json': { 'query-autokey': { runtime: false } },
    'a.ts': [
      IMPORTS,
      'export const a = (id?: string) => client.invalidateQueries({ queryKey: keyOf(() => getUser(id)) })',
      'export const b = (id: string) => client.invalidateQueries({ queryKey: keyOf(() => getUser(id)) })',
    ].join('\n'),
  }
  expect(brief(project(files).json('eject'))).toEqual(['warning trailing-undefined a.ts:2'])
})
