import { IMPORTS, USER, USERS, adopted, filter, hook } from './adopting'
import { brief, project } from './support'

const OPTIONS = IMPORTS.replace('useQuery', 'queryOptions')

test.each([
  ['unkeyed', hook('a', "['a', id]", '() => getUsers(id, token)', 'id, token'), 'reads `token`'],
  ['a whole key in under', hook('a', "['a', org]", 'count', 'org'), 'holds `org`'],
  [
    'a keyOf of a helper',
    hook('a', "['a']", "() => fetch('a')") + hook('b', "['a', 1]", "() => fetch('b')") + filter("['a']"),
    'needs the whole key',
  ],
  [
    'a longer look-up',
    `${USER}${USERS.replace("'list'", "'list', 1")}${filter("['users']")}client.getQueryData(['users', 'detail', 1])`,
    'needs the exact key',
  ],
])('only --all writes %s', (_, code, reason) => {
  const { json } = project({ 'api.ts': 'export const count = () => 1', 'a.ts': IMPORTS + code })
  expect(json('adopt').left[0].reason).toContain(reason)
  expect(json('adopt', '--all').left).toEqual([])
})

test.each([
  [
    'a secret in an import',
    "import { env } from './env'\n",
    "['a']",
    '() => getUser(env.MAPS)',
    'reads `env.MAPS`',
  ],
  [
    'a factory that does more',
    'const keyFor = (id) => (track(id), [id])\n',
    "['a', ...keyFor(id)]",
    '() => getUser(id)',
    'keyFor(id)',
  ],
  ['a date in place of its day', '', "['a', id.toDateString()]", '() => getUser(id)', 'toDateString'],
  ['a value that is only tested', '', "['a', id]", '() => getUser(id > 1)', 'holds `id`'],
])('%s keeps its key', (_, head, key, fn, reason) => {
  const { left } = adopted({
    'env.ts': "export const env = { MAPS: 'x' }",
    'a.ts': IMPORTS + head + hook('a', key, fn),
  })
  expect(left[0].reason).toContain(reason)
})

test("a look-up of a key with an id takes the options' key, with no type that the updater would fail", () => {
  const { read } = adopted({
    'user.ts': `${OPTIONS}export const user = (id: number) => queryOptions({ queryKey: ['user', id], queryFn: async () => (await getUser(id)).body })\n`,
    'use.ts': `import { count } from './api'
export const get = (client, id: number) => client.getQueryData(['user', id])
export const set = (client) => client.setQueryData(['user', 1], (old: User) => old)
`,
  })
  expect(read('use.ts')).toBe(`import { count } from './api'
import { user } from './user'
export const get = (client, id: number) => client.getQueryData(user(id).queryKey)
export const set = (client) => client.setQueryData([...user(1).queryKey], (old: User) => old)
`)
})

test.each([
  ['org: string', "['rows', org]", '[...keyOf(getUsers), { org }]'],
  ['org: string, page: number', "['rows', org, page]", 'keyOf(() => getUsers({ org, page }))'],
  ['org: string | null, page: number', "['rows', org, page]", '[...keyOf(getUsers), { org, page }]'],
])('with (%s), the filter %s becomes %s', (parameters, key, code) => {
  const { read } = adopted({
    'a.ts':
      IMPORTS +
      hook('a', "['rows', org, page]", '() => getUsers({ org, page })', 'org: string, page: number') +
      filter(key).replace('id', parameters),
  })
  expect(read('a.ts')).toContain(`queryKey: ${code} }`)
})

test('a hook that hands out a client is listed, and one that a key reads is not', () => {
  const query = (name, source, key) =>
    `export function ${name}(id) {\n  const { api } = ${source}()\n  return useQuery({ queryKey: ${key}, queryFn: () => api.${name}(id) })\n}\n`
  const { read, options } = adopted({
    'a.ts': `${IMPORTS}import { useApi, useTenantApi } from 'hooks'\n${query('a', 'useApi', "['a', id]")}${query('b', 'useTenantApi', "['b', api, id]")}`,
    'b.ts': `import { useApi } from 'hooks'\nexport function useSave(client) {\n  const shop = useApi()\n  return () => client.invalidateQueries({ queryKey: ['a'] })\n}\n`,
  })
  expect(options.clients).toEqual(['useApi'])
  expect(read('b.ts')).toContain('keyOf(shop.api.a)')
})

test('the report gives each cause once, the largest first', () => {
  const many = [1, 2, 3].map((n) => hook(`a${n}`, `['a', ${n}]`, `() => getUsers(${n})`)).join('')
  const { stderr } = project({
    'a.ts': IMPORTS + hook('b', "['b']", '() => getUser(id)') + many + hook('c', "['c']", '() => count()'),
    'b.ts': "client.getQueriesData({ queryKey: ['a'] }).map(([key]) => key.at(-1))",
  }).run('adopt')
  expect(stderr).toMatch(
    /^b\.ts:1:\d+: 3 queries wait on this line\..*\n( {2}a\.ts:.*\n){3} {2}To move them: .*\n\na\.ts:3:\d+: left: /,
  )
  expect(stderr).toMatch(/run your formatter\.\n$/)
})

test("new imports follow the file's aliases and order, and what only a key used goes with its blank line", () => {
  const { read, findings } = adopted({
    'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
    'src/api.ts': 'export const getUser = (id) => fetch(id)\n',
    'src/ui.ts': 'export const toast = 1\n',
    'src/user.ts': `import { useQuery } from '@tanstack/react-query'
import { getUser } from './api'

/** The keys. */
const keys = { all: ['user'], one: (id) => [...keys.all, id] }

${hook('a', 'keys.one(id)', '() => getUser(id)')}`,
    'src/pages/save.ts': `import { a } from 'a'\nimport { z } from 'z'\n\nimport { toast } from '@/ui'\n\n${filter("['user']")}`,
  })
  expect(read('src/pages/save.ts')).toContain(
    "from 'a'\nimport { keyOf } from 'query-autokey'\nimport { z } from 'z'\n\nimport { getUser } from '@/api'\nimport { toast }",
  )
  expect(read('src/user.ts')).toContain("'./api'\n\nexport const a")
  expect(brief({ findings })).toEqual([])
})

test('a test that reads every key holds only the queries that it loads', () => {
  const { left } = adopted({
    'a.ts': IMPORTS + USER,
    'b.ts': IMPORTS + USERS,
    'a.test.ts':
      "import './a'\nexpect(client.getQueryCache().getAll().map((query) => query.queryKey)).toEqual([])",
  })
  expect(left.map(({ file }) => file)).toEqual(['a.ts'])
})

test('a key that starts with a variable is named as the cause of what it holds', () => {
  const { left } = adopted({
    'a.ts': IMPORTS + hook('a', "['a', id]", '() => getUser(id)') + filter("['a', id]"),
    'b.ts': IMPORTS + hook('b', "[id, 'runs']", '() => getUsers(id)'),
  })
  expect(left[0]).toMatchObject({
    file: 'a.ts',
    cause: { file: 'b.ts' },
    fix: expect.stringContaining('with a word'),
  })
})

test("a hook that the project re-exports keeps TanStack Query's types, so its key can go", () => {
  const { read } = adopted({
    'query.ts': "export * from '@tanstack/react-query'",
    'a.ts': IMPORTS.replace('@tanstack/react-query', './query') + USER,
  })
  expect(read('a.ts')).not.toContain('queryKey')
})

test("the words that a general function is called with are part of a filter's name", () => {
  const { read } = adopted({
    'a.ts': IMPORTS + hook('a', "['a']", "() => getUsers('users', 'list')") + filter("['a']"),
  })
  expect(read('a.ts')).toContain("keyOf(() => getUsers('users', 'list'))")
})

test('no keyOf is written that check would see missing another query of its function', () => {
  const { json, read } = adopted({
    'a.ts': IMPORTS + USER + hook('b', "['profile', id]", '() => getUser(id)') + filter("['users']"),
  })
  expect(read('a.ts')).toContain("under('users')")
  expect(brief(json('check'))).toEqual([])
})

test('no import closes a circle', () => {
  const { counts } = adopted({
    'api.ts': "import './middle'\nexport const getUser = (id) => fetch(id)\n",
    'middle.ts': "import './save'",
    'save.ts': filter("['users']"),
    'a.ts': IMPORTS + USER,
  })
  expect(counts).toEqual({ deleted: 0, under: 1, left: 0 })
})

test("set-up lines follow the config's module format", () => {
  const { setup } = adopted({
    'next.config.js': 'const config = {};\nmodule.exports = config;\n',
    'jest.config.mjs': 'export default {}',
    'a.js': IMPORTS + USER,
  })
  expect(setup.flatMap(({ lines }) => lines)).toEqual([
    expect.stringMatching(/^const withAutokey = require\('query-autokey\/next'\)/),
    expect.stringMatching(/^module.exports = withAutokey\(config\)/),
    "import withAutokey from 'query-autokey/jest'",
    'export default withAutokey(config)',
  ])
})
