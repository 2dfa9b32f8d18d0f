import assert from 'node:assert/strict'
import { API, type Files, codesIn, hook, project, source } from '../project'

const { json, read } = project({
  'api.ts': API,
  'a.ts': hook("queryKey: ['user', id], queryFn: () => getUser(id)"),
})
const planned = json('adopt', '--allow', 'unfollowed-key')
assert.deepEqual(
  [planned.written, planned.counts, planned.left],
  [false, { deleted: 1, under: 0, left: 0 }, []],
)
assert.deepEqual(
  [planned.changes[0].file, typeof planned.options, Array.isArray(planned.setup)],
  ['a.ts', 'object', true],
)
assert.equal(json('adopt', '--write').written, true)
assert.doesNotMatch(read('a.ts'), /queryKey/)

const IMPORTS = "import { keyOf, under } from 'query-autokey'\n"
const inFramework = (name: string, body: string) => source(body).replace('react-query', `${name}-query`)

const CASES: Record<string, [Files | string, ...args: string[]]> = {
  'misplaced-under': [`${IMPORTS}client.invalidateQueries({ queryKey: under('orders') })`],
  'untracked-input': [
    inFramework('solid', 'const use = (getId) => useQuery(() => ({ queryFn: () => list(getId()) }))'),
  ],
  'written-input': [
    inFramework(
      'vue',
      'const use = (page) => useQuery({ queryFn: () => list(page.value).then((rows) => (page.value = rows.page)) })',
    ),
  ],
  'hidden-accessor': [inFramework('vue', 'useQuery({ queryFn: () => list(getUser()) })')],
  'unmatched-filter': [
    `${hook("queryKey: ['user', id], queryFn: () => getUser(id)")}client.invalidateQueries({ queryKey: ['users'] })`,
  ],
  'unreached-query': [
    {
      'a.ts': hook('queryFn: () => getUser(id)'),
      'b.ts': hook('queryFn: () => unwrap(getUser(id))'),
      'c.ts': IMPORTS + source('client.invalidateQueries({ queryKey: keyOf(getUser) })'),
    },
  ],
  'unkeyed-options': [
    `import { QueryObserver } from '@tanstack/react-query'\n${source('new QueryObserver(client, { queryFn: list })')}`,
  ],
  'kept-out': [hook("queryKey: ['user', id.value], queryFn: () => getUser(id)"), 'adopt'],
  'trailing-undefined': [
    {
      'package.json': '{ "query-autokey": { "runtime": false } }',
      'a.ts':
        IMPORTS +
        source(
          'export const drop = (id?: string) => client.invalidateQueries({ queryKey: keyOf(() => list(id)) })',
        ),
    },
    'eject',
  ],
}

for (const [code, [files, ...args]] of Object.entries(CASES)) {
  const codes = codesIn(files, ...args)
  assert.ok(codes.includes(code), `${code} is not among: ${codes}`)
}
