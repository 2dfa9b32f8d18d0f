import { fixtures } from '../../../test/support/fixtures'
import { USER_API, brief, findingsIn, project, query } from './support'

const IMPORTS = "import { getUser, list, search, feed } from './api'"
const API = `${USER_API}export function list() {}\nexport function search() {}\nexport function feed() {}`

/** Each case has a line of its own, and those that end in `// warns` must be the ones reported. */
function expectWarnings(code, files, lines) {
  const expected = lines.flatMap((line, index) =>
    line.endsWith('// warns') ? `warning ${code} use.ts:${index + 1}` : [],
  )
  const found = findingsIn({ 'api.ts': API, ...files, 'use.ts': lines.join('\n') })
  expect(found.filter((finding) => finding.includes(code))).toEqual(expected)
}

test('a keyOf that matches no query is a warning', () => {
  const files = {
    'a.ts': query(IMPORTS, '() => getUser(id)'),
    'b.ts': query(IMPORTS, "() => list({ status: 'open', page }).then((rows) => rows[0])"),
    'c.ts': query(IMPORTS, '() => fetch(id)', "['feed', id]"),
    'other.ts': USER_API,
  }
  expectWarnings('unmatched-key-of', files, [
    `${IMPORTS}; import { keyOf } from 'query-autokey'; import { getUser as namesake } from './other'`,
    'keyOf(getUser)',
    'keyOf(feed)',
    'keyOf(search) // warns',
    'useQuery({ queryKey: keyOf(() => cached(1)), queryFn: () => fetch(1) }); keyOf(cached)',
    'keyOf(namesake) // warns',
    "keyOf(() => list({ status: 'open' }))",
    "keyOf(() => list({ status: 'done' })) // warns",
    "client.setQueryData(keyOf(() => list({ status: 'open', page })), []) // warns",
    'client.getQueryData(keyOf(() => feed(1)))',
    'client.getQueryData(keyOf(() => feed(1, 2))) // warns',
  ])
})

test('a look-up of a written key that the plugin completes is a warning', () => {
  const files = {
    'keys.ts': "export const TODOS = 'todos'\nexport const keys = { todo: (id) => [TODOS, id] as const }",
    'a.ts': query(`${IMPORTS}; import { TODOS } from './keys'`, '() => list(id, page)', '[TODOS, id]'),
    'b.ts': query(IMPORTS, '() => getUser(id)', "['user', id]"),
    'c.ts': query(IMPORTS, '() => search({ page })', '[{ page }]'),
  }
  expectWarnings('incomplete-lookup', files, [
    "import { keys } from './keys'; const TODOS = 'others'",
    "client.setQueryData(['todos', 5], []) // warns",
    'client.getQueryData(keys.todo(id)) // warns',
    'client.getQueryData([{ page: 1 }]) // warns',
    "client.getQueryData(['todos', id, page])",
    'client.getQueryData([TODOS, id])',
    "client.getQueryData(['user', id])",
    'client.getQueryData(anyKey)',
    "client.invalidateQueries({ queryKey: ['todos', id] })",
  ])
})

test.each([
  ['two functions', "['all']", 'search', true],
  ['two functions, through a constant', '[ALL]', 'search', true],
  ['one function with other literals', "['all']", "() => list('done')", true],
  ['one function spelled two ways', "['all']", 'async () => await again()', false],
  ['two functions under two keys', "['all', 2]", 'search', false],
])('one literal written key is checked for %s', (_, key, queryFn, warns) => {
  const imports = `${IMPORTS}; import { ALL, list as again } from './more'`
  const files = {
    'api.ts': API,
    'more.ts': "export * from './api'\nexport const ALL = 'all'",
    'a.ts': query(IMPORTS, 'list', "['all']"),
    'b.ts': query(imports, queryFn, key),
  }
  expect(findingsIn(files)).toEqual(warns ? ['warning shared-written-key b.ts:2'] : [])
})

test('one written key for two addresses that share a base is a warning', () => {
  const at = (path) => query('', `() => fetch(\`\${process.env.API}/${path}\`)`, "['all']")
  expect(findingsIn({ 'a.ts': at('users'), 'b.ts': at('users') })).toEqual([])
  expect(findingsIn({ 'a.ts': at('users'), 'b.ts': at('posts') })).toEqual([
    'warning shared-written-key b.ts:2',
  ])
})

test('a written key that another function gets generated is a warning', () => {
  const files = {
    'api.ts': API,
    'a.ts': query(IMPORTS, 'list'),
    'b.ts': query(IMPORTS, 'search', "['list']"),
  }
  expect(findingsIn(files)).toEqual(['warning shared-written-key b.ts:2'])
})

/** Outside React, the plugins say nothing of a written key. */
const isOnlyOfCheck = (code, diagnostics) =>
  code === 'unmatched-key-of' || (code === 'missing-dependency' && !diagnostics.includes(code))

test("check gives the plugins' own diagnostics", () => {
  const cases = fixtures.filter(
    ({ options, diagnostics }) => diagnostics && Object.keys(options).length === 0,
  )
  const { json } = project(
    Object.fromEntries(
      cases.map(({ title, filename, code }) => [title + filename.slice(filename.lastIndexOf('.')), code]),
    ),
  )
  const { findings } = json('check')
  expect(cases.length).toBeGreaterThan(5)
  for (const { title, diagnostics } of cases) {
    const own = findings.filter(
      ({ file, related, code }) =>
        file.startsWith(`${title}.`) && related.length === 0 && !isOnlyOfCheck(code, diagnostics),
    )
    expect(own).toHaveLength(diagnostics.match(/\[query-autokey\//g).length)
    for (const { line, column, level, code, reason } of own)
      expect(diagnostics).toContain(`${line}:${column}: ${level}: [query-autokey/${code}] ${reason}`)
  }
})

test('the scripts of Vue and Svelte components are checked', () => {
  const script =
    '<script setup lang="ts">\nconst props: P = defineProps()\nuseQuery({ queryFn: () => load(props.id()) })\n</script>'
  const result = project({
    'a.vue': `<template><p>{{ id }}</p></template>\n${script}`,
    'b.svelte': script,
  }).json('check')
  expect(brief(result)).toEqual(['error untracked-input a.vue:4', 'error untracked-input b.svelte:3'])
})
