import { project, query, userQuery } from './support'

const IMPORTS = "import { getUser, list } from './api'"

test('list groups the queries by name, each with its position, its kind and its key', () => {
  const { run } = project({
    'a.ts': userQuery('./api'),
    'b.ts': query(IMPORTS, '() => list(id, page)', "['todos', id]"),
    'c.ts': query(IMPORTS, '() => getUser(id)', 'keys.user(id)'),
    'deep/d.ts': query(IMPORTS, '() => getUser(id.value, page + 1)'),
    'e.ts': `${IMPORTS}\nuseInfiniteQuery({ queryFn: list, initialPageParam: 0 })`,
  })
  expect(run('list')).toEqual({
    status: 0,
    stderr: '',
    stdout: `getUser
  a.ts:2:45       generated  ['getUser', id]
  deep/d.ts:2:45  generated  ['getUser', id?.value, page + 1]

keys.user
  c.ts:2:70  written    keys.user(id)

list
  e.ts:2:20  generated  ['list', { $$: 'infinite', value: 0 }]

todos
  b.ts:2:70  completed  ['todos', id, page]

5 queries: 3 generated, 1 written, 1 completed.
`,
  })
})

test('list shows the id that eject writes', () => {
  const { json } = project({ 'a.ts': query('', 'async () => [id]') })
  const [{ key, name }] = json('list').queries
  expect(name).toBeNull()
  expect(key).toMatch(/^\['[\da-f-]{36}', id\]$/)
  expect(json('eject').changes[0].diff).toContain(key.slice(1, 39))
})

test('list shows a query that the plugin refuses, and fails', () => {
  expect(project({ 'a.ts': query('', 'page') }).json('list')).toMatchObject({
    status: 1,
    queries: [{ file: 'a.ts', line: 2, kind: 'none', key: null }],
    findings: [{ code: 'opaque-query-fn' }],
  })
})
