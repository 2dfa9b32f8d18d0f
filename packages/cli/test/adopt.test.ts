import { execFileSync } from 'node:child_process'
import { API, IMPORTS, USER, USERS, adopted, filter, hook } from './adopting'
import { brief, project } from './support'

test('a key goes, and its filters and look-ups become keyOf', () => {
  const { read, counts, setup, json } = adopted({
    'user.ts': IMPORTS + USER,
    'keys.ts': "export const keys = { user: (id) => ['users', 'detail', id] }\n",
    'lib/use.ts': `import { keys } from '../keys'\n${filter("['users']")}export const put = (client, user) => client.setQueryData(keys.user(user.id), user)\n`,
  })
  expect(read('user.ts')).toContain('useQuery({ queryFn: () => getUser(id) })')
  expect(read('lib/use.ts')).toBe(
    `import { keyOf } from 'query-autokey'\nimport { getUser } from '../api'\n${filter('keyOf(getUser)')}export const put = (client, user) => client.setQueryData([...keyOf(() => getUser(user.id))], user)\n`,
  )
  expect(counts).toEqual({ deleted: 1, under: 0, left: 0 })
  expect(setup.flatMap(({ lines }) => lines)).toContain("import 'query-autokey/react'")
  expect(read('package.json')).toBe('{\n  "name": "app"\n}\n')
  expect(brief(json('check'))).toEqual([])
})

test('with --all, a filter that spans functions keeps the shortest prefix, by the name that the factory has for it', () => {
  const keys =
    "export const keys = { all: ['users'], detail: (id) => [...keys.all, 'detail', id], list: (page) => [...keys.all, 'list', page] }\n"
  const { read, counts, findings, json } = adopted(
    {
      'keys.ts': keys,
      'a.ts': `${IMPORTS}import { keys } from './keys'\n${hook('a', 'keys.detail(id)', '() => getUser(id)')}${hook('b', 'keys.list(id)', '() => getUsers(id)')}${filter('keys.all')}export const get = (client) => client.getQueryData(keys.detail(7))\n`,
    },
    '--all',
  )
  expect(read('a.ts').match(/under\(\.\.\.keys\.all\)/g)).toHaveLength(2)
  expect(read('a.ts')).toContain('getQueryData([...keys.all, ...keyOf(getUser), 7])')
  expect(counts).toEqual({ deleted: 0, under: 2, left: 0 })
  expect(findings.map(({ reason }) => /`(.*)`/.exec(reason)[1])).toEqual(['keys.detail', 'keys.list'])
  expect(brief(json('check'))).toEqual([])
})

test('with --all, what the author keyed stays in, and what the author kept out stays out', () => {
  const { read, findings } = adopted(
    {
      'a.ts':
        IMPORTS +
        hook('a', "['a', { id, tenant }]", '() => getUser(id)', 'id, tenant') +
        hook('b', "['b', id]", '() => getUsers(id, token)', 'id, token') +
        hook('c', "['c', user.id]", '() => count(user)', 'user'),
    },
    '--all',
  )
  expect(read('a.ts')).toContain("queryKey: under('a', tenant), queryFn: () => getUser(id)")
  expect(read('a.ts')).toContain('{ queryFn: () => getUsers(id, unkeyed(token)) }')
  expect(read('a.ts')).toContain("queryKey: under('c', user.id), queryFn: () => count(unkeyed(user))")
  expect(brief({ findings })).toEqual(['warning kept-out a.ts:5'])
})

test('two keys for one call stay two entries, and two functions of one name stay apart', () => {
  const { read, json } = adopted({
    'a.ts': IMPORTS + USER + hook('b', "['profile', id]", '() => getUser(id)'),
    'b.ts': `export const getUser = (id) => fetch(id)\n${hook('c', "['admin', id]", '() => getUser(id)')}`,
  })
  expect(read('a.ts')).toContain("under('profile')")
  expect(read('b.ts')).toContain("under('admin')")
  expect(json('check').errors).toBe(0)
})

test.each([
  [
    'a function that reads its key',
    hook('a', "['users', id, 1]", '({ queryKey }) => count(queryKey[1])'),
    'reads its key',
  ],
  [
    'an entry that two functions share',
    hook('a', "['users', 'detail', id]", '() => getUsers(id)'),
    'may share its entry',
  ],
  [
    'a query with no function',
    "export const a = (id) => useQuery({ queryKey: ['users', 'detail', id] })",
    'share its entry',
  ],
  [
    'a key that cannot be followed',
    'export const a = (client, key) => client.resetQueries({ queryKey: key })',
    'cannot be followed',
  ],
  [
    'a test of keys',
    'client.resetQueries({ predicate: (query) => isStale(query.queryKey) })',
    'A key goes to `isStale`',
  ],
  [
    'a key that goes to a dependency',
    "import { live } from 'live'\nlive({ queryKey: ['users', 'detail', 1] })",
    'cannot be followed',
  ],
])('%s leaves its family as it is', (_, code, reason) => {
  const source = IMPORTS + USER + filter("['users']")
  const { left, changes } = adopted({ 'a.ts': source, 'b.ts': IMPORTS + code })
  expect(changes).toEqual([])
  expect(left.map((query) => query.reason).join()).toContain(reason)
  expect(left.every(({ fix }) => fix)).toBe(true)
})

test('a filter over a whole part of the application does not hold its queries back', () => {
  const many = [1, 2, 3].map((n) => hook(`a${n}`, `['users', 'n${n}']`, `() => getUsers(${n})`)).join('')
  const { counts } = adopted({
    'a.ts': IMPORTS + many + hook('b', "['users', 'b']", '() => count(id)') + filter("['users']"),
  })
  expect(counts).toEqual({ deleted: 0, under: 3, left: 1 })
})

test.each([
  ["['users', id, 'friends']", { deleted: 2, under: 0, left: 0 }],
  ["['users', id]", { deleted: 0, under: 0, left: 2 }],
])(
  'a key without its empty elements shares no entry with one that is longer than it can be: %s',
  (key, counts) => {
    const list = hook('a', "['users', page].filter(Boolean)", '() => getUsers(page)', 'page')
    expect(adopted({ 'a.ts': IMPORTS + list + hook('b', key, '() => getUser(id)') }).counts).toEqual(counts)
  },
)

test.each([[['--under-unfollowed']], [['--allow', 'unfollowed-key']]])(
  'with %j, the keys that an unknown filter may reach stay whole',
  (flags) => {
    const files = {
      'a.ts': `${IMPORTS}${USER}export const a = (client, key) => client.resetQueries({ queryKey: key })`,
    }
    expect(adopted(files, ...flags).read('a.ts')).toContain("under('users', 'detail', id)")
  },
)

test('a file that does not parse leaves the families that it may touch, and no others', () => {
  const { status, counts, left } = adopted({
    'a.ts': IMPORTS + USER + hook('b', "['count']", 'count'),
    'broken.ts': "client.invalidateQueries({ queryKey: ['users'] }",
  })
  expect({ status, counts }).toEqual({ status: 1, counts: { deleted: 1, under: 0, left: 1 } })
  expect(left[0].cause.file).toBe('broken.ts')
})

test('keys are followed into helpers, props and wrappers', () => {
  const { read, counts } = adopted({
    'button.tsx':
      'export default function Refresh({ queryKey }) { return <a onClick={() => client.invalidateQueries({ queryKey })} /> }',
    'paged.ts': `${IMPORTS}export const usePaged = ({ queryKey, queryFn }, page) => useQuery({ queryKey: [...queryKey, page], queryFn: () => queryFn(page) })`,
    'a.tsx': `${IMPORTS}import Refresh from './button'\nimport { usePaged } from './paged'\n${USER}export const page = <Refresh queryKey={['users', 'detail']} />
export const b = (id) => usePaged({ queryKey: ['pages', id], queryFn: (page) => getUsers(id, page) }, 1)`,
  })
  expect(counts).toEqual({ deleted: 1, under: 1, left: 0 })
  expect(read('a.tsx')).toContain("under('users', 'detail')")
  expect(read('a.tsx')).toContain('usePaged({ queryKey: under(), ')
})

test('files outside the given paths are read, and not changed', () => {
  const { read, changes } = adopted(
    { 'a.ts': IMPORTS + USER + USERS, 'b.ts': filter("['users', 'list']") },
    'a.ts',
  )
  expect(changes.map(({ file }) => file)).toEqual(['a.ts'])
  expect(read('a.ts')).toContain("under('users', 'list')")
})

test('layout, comments, line ends and a byte-order mark stay, and the diff applies', () => {
  const source = (...lines) => `\ufeff${lines.join('\r\n')}\r\n`
  const before = source(
    'import { getUser } from "./api";',
    'export function useUser(id) {',
    '\tconst queryKey = ["user", id];',
    '',
    '\treturn useQuery({',
    '\t\tqueryKey, // one for each user',
    '\t\tqueryFn: () => getUser(id),',
    '\t});',
    '}',
    'export const v4 = () => useQuery(["me"], () => fetch("/me"), { retry: 1 });',
  )
  const app = project({ 'api.js': API, 'a.js': before })
  execFileSync('git', ['apply', '--whitespace=nowarn'], { cwd: app.folder, input: app.run('adopt').stdout })
  expect(app.read('a.js')).toBe(
    before
      .replace('\tconst queryKey = ["user", id];\r\n\r\n', '')
      .replace('queryKey, //', '//')
      .replace('["me"]', '[]'),
  )
})

test('it adds the helpers that it relied on to the options, and names the lines for each build tool', () => {
  const { read, run, setup } = adopted({
    'package.json': '{"query-autokey":{"ignore":["t"]},"devDependencies":{"jest":"30"}}',
    'vite.config.ts': 'export default {}',
    'a.ts': IMPORTS + hook('a', "['user', id]", '() => unwrap(getUser(id))') + filter("['user']"),
  })
  expect(JSON.parse(read('package.json'))['query-autokey']).toEqual({
    ignore: ['t'],
    lookThrough: ['unwrap'],
  })
  expect(read('a.ts')).toContain('keyOf(getUser)')
  expect(setup).toEqual([
    expect.objectContaining({ tool: 'Vite', file: 'vite.config.ts' }),
    expect.objectContaining({ lines: [expect.stringContaining('"lookThrough":["unwrap"]')] }),
    expect.anything(),
  ])
  expect(run('adopt', '--write').stdout).toBe(
    '0 written keys: 0 deleted, 0 under a prefix, 0 left.\nNothing to change.\n',
  )
})

test.each([
  ['^5.24.8', 'useQuery({ queryKey: under(), queryFn'],
  ['^5.25.0', 'useQuery({ queryFn'],
])('with React Query %s the property goes only if the types allow it', (range, call) => {
  const { read } = adopted({
    'package.json': JSON.stringify({ dependencies: { '@tanstack/react-query': range } }),
    'user.ts': IMPORTS + USER,
  })
  expect(read('user.ts')).toContain(call)
})

test.each([
  ['{\n  kept,\n  a, b,\n  c\n}', '{\n  kept\n}'],
  ['{\n  kept, a,\n  b,\n  c,\n}', '{\n  kept,\n}'],
  ['{\n  kept,\n  a,\n  b, c\n}', '{\n  kept\n}'],
  ['{\n  kept,\n  a,\n  b,\n  c,\n}', '{\n  kept,\n}'],
])('the names that only a key used leave the import %j', (before, after) => {
  const { read } = adopted({
    'keys.ts': "export const kept = 1, a = 'a', b = 'b', c = 'c'\n",
    'user.ts': `${IMPORTS}import ${before} from './keys'\n${hook('useUser', '[a, b, c, id]', '() => getUser(id)', 'id = kept')}`,
  })
  expect(read('user.ts')).toContain(`import ${after} from './keys'`)
})
