import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { resolveOptions } from '@query-autokey/core'
import { CACHE_WORDS, CacheModel, Project, findFiles, wordOf } from '../src'

const QUERIES = `import { QueryCache, QueryClient, dehydrate, hashKey, matchQuery, partialMatchKey, queryOptions, useMutation, useQuery } from '@tanstack/react-query'
const client = new QueryClient()
export const todo = (id: number) => queryOptions({ queryKey: ['todo', id], queryFn: () => fetch(id) })
export const me = () => queryOptions({ queryKey: ['me'], queryFn: () => fetch('/me') })
`

function modelOf(code, more = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'autokey-')))
  const files = {
    'package.json': '{ "dependencies": { "@tanstack/react-query": "5" } }',
    'main.tsx': QUERIES + code,
    ...more,
  }
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), text)
  }
  const source = {
    ...findFiles([root], []),
    request: { paths: [], exclude: [] },
    options: resolveOptions({ root }),
  }
  try {
    const model = new CacheModel(new Project(source, CACHE_WORDS))
    return { model, escapes: model.escapes }
  } finally {
    rmSync(root, { recursive: true })
  }
}

const namesOf = (entries) =>
  [...new Set(entries.filter(({ kind }) => kind === 'query').map(({ keys }) => wordOf(keys[0][0])))]
    .sort()
    .join(' ')
const LIBRARY = {
  'node_modules/live/package.json': '{}',
  'node_modules/live/index.js': "export const live = (client) => client.resetQueries({ queryKey: ['me'] })",
}

test.each([
  ['options in a hook', 'useQuery({ ...todo(1), retry: 1 })', ''],
  ['a key in a filter', 'client.resetQueries({ queryKey: todo(1).queryKey })', ''],
  [
    'a key in a log or a list of dependencies',
    'console.log(`${todo(1).queryKey}`); useEffect(() => {}, [me().queryKey])',
    '',
  ],
  ['a key in a comparison', 'expect(todo(1).queryKey).toEqual([])', 'todo'],
  ['a key that is taken apart', 'const { queryKey: [, id] } = todo(1); use(id)', 'todo'],
  ['a key in a list that is named log', 'const log = []; log.push(me().queryKey); use(log)', 'me'],
  ['options beside another function', 'useQuery({ ...todo(1), queryFn: other })', 'todo'],
  [
    'a key that is hydrated',
    "import { hydrate } from '@tanstack/react-query'; hydrate(client, { queries: [{ queryKey: ['me'], state }] })",
    'me',
  ],
  ['a key that an export returns', 'export default () => todo(1).queryKey', 'todo'],
  [
    'a test of how a word starts',
    "client.resetQueries({ predicate: ({ queryKey }) => typeof queryKey[0] === 'string' && queryKey[0].startsWith('to') })",
    'todo',
  ],
  [
    "a key in a mutation's variables",
    "const { mutate } = useMutation({ mutationFn: ({ change }) => save(change.queryKey[1]) }); mutate({ change: { queryKey: ['me'] } })",
    'me',
  ],
  [
    'a test against a list of words',
    "client.resetQueries({ predicate: (query) => ['me', 'you'].includes(query.queryKey[0]) })",
    'me',
  ],
  [
    'a read after a test',
    "client.resetQueries({ predicate: (query) => query.queryKey[0] === 'todo' && query.queryKey[1] > 1 })",
    'todo',
  ],
  ['a key that is hashed', 'hashKey(me().queryKey)', 'me'],
  ['options in an unknown function', "import { group } from 'groups'; group({ one: todo })", 'todo'],
  [
    'options through a helper',
    'const second = (options) => options.queryKey[1]; use(second(todo(1)))',
    'todo',
  ],
  [
    'options through props',
    'const Row = ({ options }) => options.queryKey.join(); <Row options={me()} />',
    'me',
  ],
  [
    'options through a class',
    'class A { options = me(); name() { return this.options.queryKey.at(0) } }',
    'me',
  ],
  [
    'a rollback',
    "for (const [key, data] of client.getQueriesData({ queryKey: ['todo'] })) client.setQueryData(key, data)",
    '',
  ],
  ['keys that a filter gave', "client.getQueriesData({ queryKey: ['todo'] }).map(([key]) => key[1])", 'todo'],
  [
    'keys that onMutate gave',
    "useMutation({ onMutate: async () => ({ old: client.getQueriesData({ queryKey: ['todo'] }) }), onError: (e, v, context) => context.old.map(([key]) => key[1]) })",
    'todo',
  ],
  [
    'a predicate beside a key',
    "client.resetQueries({ queryKey: ['todo'], predicate: (query) => query.queryKey[1] > 9 })",
    'todo',
  ],
  [
    'a predicate that asks for a word',
    "client.resetQueries({ predicate: ({ queryKey: [name] }) => name === 'me' })",
    'me',
  ],
  ['a predicate that reads no key', 'client.resetQueries({ predicate: (query) => query.isStale() })', ''],
  [
    'a predicate that cannot be read',
    "import { isOld } from 'old'; client.resetQueries({ predicate: isOld })",
    'me todo',
  ],
  [
    'a predicate over hashes',
    "client.resetQueries({ predicate: (query) => query.queryHash.includes('x') })",
    'me todo',
  ],
  [
    'a named function that chooses what to store',
    "const isMine = (key) => key[0] === 'me'; const keep = (query) => !isMine(query.queryKey); send(dehydrate(client, { shouldDehydrateQuery: keep }))",
    'me',
  ],
  [
    'placeholderData',
    "useQuery({ queryKey: ['day', n], queryFn: load, placeholderData: (old, query) => query?.queryKey[1] })",
    'day',
  ],
  ['a subscriber', 'client.getQueryCache().subscribe((event) => track(event.query.queryKey))', 'me todo'],
  [
    'a subscriber that matches',
    "client.getQueryCache().subscribe((event) => partialMatchKey(event.query.queryKey, ['me']))",
    '',
  ],
  ["the cache's own callback", 'new QueryCache({ onError: (error, query) => report(query) })', 'me todo'],
  [
    'a hash function',
    'new QueryClient({ defaultOptions: { queries: { queryKeyHashFn: stringify } } })',
    'me todo',
  ],
  ['a query from nowhere', 'export const nameOf = (query) => query.queryKey[1]', 'me todo'],
  ['a bound method', "const write = client.setQueryData.bind(client); write(['me'], 1)", ''],
  ['a method as a value', 'keys.forEach(client.removeQueries, client)', 'me todo'],
  ['a method by its name', 'client[verb](filter)', 'me todo'],
  ['the client in an installed package', "import { live } from 'live'; live(client)", 'me'],
  ['the client in a missing package', "import { gone } from 'gone'; gone({ client })", 'me todo'],
  [
    "the client in TanStack's packages",
    "import { createRouter } from '@tanstack/react-router'; createRouter({ context: { client } })",
    '',
  ],
])('%s holds only what it may reach', (_, code, held) => {
  const { model, escapes } = modelOf(code, LIBRARY)
  expect(namesOf(escapes.flatMap((escape) => model.heldBy(escape)))).toBe(held)
  for (const { reason, fix, place } of escapes) expect([reason, fix, place.line].every(Boolean)).toBe(true)
})

test.each([
  ["client.resetQueries({ queryKey: ['todo'] })", 'todo yes'],
  ["client.getQueryData(['todo', 5])", 'todo maybe'],
  ["client.getQueryData(['todo', '5'])", ''],
  ["client.getQueryData(['todo'])", ''],
  ['client.getQueryData(todo(5).queryKey)', 'todo yes'],
  ["client.getQueryCache().find({ queryKey: ['todo'] })", ''],
  ["client.resetQueries({ queryKey: ['todo', ...rest] })", 'todo maybe'],
  ['client.resetQueries({ queryKey: unknown })', 'me maybe, todo maybe'],
  ['client.resetQueries()', 'me yes, todo yes'],
  ["client.resetQueries(['me'])", 'me yes, todo yes'],
  ["matchQuery({ queryKey: ['me'] }, query)", 'me yes'],
  ["import reload from './tools'; reload({ client, target: ['me'] })", 'me yes'],
  [
    "const useTools = () => ({ drop: (queryKey) => client.resetQueries({ queryKey }) }); const { drop } = useTools(); drop(['me'])",
    'me yes',
  ],
  ['const panels = { a: { resetQueries: () => 1 } }; panels[kind].resetQueries(client)', ''],
])('%s reaches: %s', (code, reached) => {
  const { model } = modelOf(code, {
    ...(code.includes('reload') && {
      'tools.ts': "export { default } from './reload'",
      'reload.ts':
        'export default function ({ client, target }) { return client.resetQueries({ queryKey: target }) }',
    }),
  })
  const all = model.accesses
    .flatMap((access) => model.reach(access))
    .map(({ entry, match }) => `${namesOf([entry])} ${match}`)
  expect(all.sort().join(', ')).toBe(reached)
})
