// What a generated application can do with its cache: the uses that `rows.ts` cannot derive from the API table.
//
// `$` is the key, `@name(` calls that method of the client, and `#` is the options of one of the queries.

const SETTLED = ".then(() => 'done')"

/** Each takes the start of a key. */
export const FILTERS = {
  invalidateQueries: `@invalidateQueries({ queryKey: $ })${SETTLED}`,
  refetchQueries: `@refetchQueries({ queryKey: $ })${SETTLED}`,
  resetQueries: `@resetQueries({ queryKey: $ })${SETTLED}`,
  removeQueries: '@removeQueries({ queryKey: $ })',
  cancelQueries: `(client.refetchQueries(), @cancelQueries({ queryKey: $ }), client.isFetching())`,
  isFetching: '(client.refetchQueries(), @isFetching({ queryKey: $ }))',
  getQueriesData: '@getQueriesData({ queryKey: $ }).map(([, data]) => data)',
  setQueriesData: "@setQueriesData({ queryKey: $ }, 'set').length",
  findAll: 'client.getQueryCache().findAll({ queryKey: $ }).length',
  'find, not exact': 'client.getQueryCache().find({ queryKey: $, exact: false })?.state.data',
  setQueryDefaults: '@setQueryDefaults($, { staleTime: 7 })',
  matchQuery: 'client.getQueryCache().getAll().map((query) => matchQuery({ queryKey: $ }, query))',
  partialMatchKey: 'client.getQueryCache().getAll().map((query) => partialMatchKey(query.queryKey, $))',
  'a rollback loop':
    "@getQueriesData({ queryKey: $ }).forEach(([key]) => client.setQueryData(key, 'restored'))",
  'a predicate beside a key':
    '@removeQueries({ queryKey: $, predicate: (query) => query.queryKey[1] === id })',
  'keys that are read by position': '@getQueriesData({ queryKey: $ }).map(([key]) => key.at(-1))',
  'keys that a write hands back': "@setQueriesData({ queryKey: $ }, 'set').map(([key]) => key.length)",
  'queries that go to a library': 'describe(client.getQueryCache().findAll({ queryKey: $ }))',
  MutationCache: `new MutationObserver(withInvalidation(client), { mutationFn: async () => 1, meta: { invalidates: [$] } }).mutate()`,
}

/** Each takes a whole key. */
export const LOOKUPS = {
  getQueryData: '@getQueryData($)',
  setQueryData: "@setQueryData($, 'set')",
  getQueryState: '@getQueryState($)?.data',
  'an exact filter': `@invalidateQueries({ queryKey: $, exact: true })${SETTLED}`,
  find: 'client.getQueryCache().find({ queryKey: $ })?.state.data',
  get: 'client.getQueryCache().get(hashKey($))?.state.data',
  getQueryDefaults: '@getQueryDefaults($)',
  build: 'client.getQueryCache().build(client, { queryKey: $ }).state.data',
  'ensureQueryData, with no function': '@ensureQueryData({ queryKey: $ })',
  'fetchQuery, with another function': "@fetchQuery({ queryKey: $, queryFn: () => 'other', staleTime: 1e9 })",
  'an observer with no function': 'new QueryObserver(client, { queryKey: $ }).getCurrentResult().data',
  hydrate: `hydrate(client, { queries: [{ queryKey: $, queryHash: hashKey($), state: { data: 'sent', dataUpdatedAt: 9e15 } }] })`,
  'a library that is given the key': 'touch(client, $)',
}

/** Each takes a query's options, or nothing. */
export const OTHERS = {
  InfiniteQueryObserver: 'new InfiniteQueryObserver(client, #).getCurrentQuery().state.data',
  QueryObserver: 'new QueryObserver(client, #).getCurrentResult().data',
  QueriesObserver: 'new QueriesObserver(client, [#]).getCurrentResult().map(({ data }) => data)',
  defaultQueryOptions: '@defaultQueryOptions(#).queryHash',
  'options as a filter': `@invalidateQueries(#)${SETTLED}`,
  'options with another function': "@ensureQueryData({ ...#, queryFn: () => 'other' })",
  'options with a longer key': "@fetchQuery({ ...#, queryKey: [...#.queryKey, 'more'] })",
  'options that go to a library': 'describeOptions(#)',
  'options that a library changes': '@ensureQueryData(grouped(#))',
  'a key that is compared': 'JSON.stringify(#.queryKey)',
  'a key that is cut': '@removeQueries({ queryKey: #.queryKey.slice(0, 1) })',
  'a key that is taken apart': '(({ queryKey: [head] }) => head)(#)',
  'an option that is given its query':
    'new QueryObserver(new QueryClient(), { ...#, enabled: (query) => query.queryKey.length === 2 }).getCurrentResult().isEnabled',
  predicate: "@removeQueries({ predicate: (query) => query.queryKey[0] === 'todos' })",
  'a named predicate': '@removeQueries({ predicate: isShort })',
  dehydrate: 'dehydrate(client).queries.map(({ queryKey }) => queryKey)',
  shouldDehydrateQuery:
    "dehydrate(client, { shouldDehydrateQuery: (query) => !isOf('users', query.queryKey) }).queries.length",
  getAll: 'client.getQueryCache().getAll().map(({ queryHash }) => queryHash)',
  subscribe: `(client.getQueryCache().subscribe((event) => record(event.query.queryKey[0])), client.invalidateQueries()${SETTLED})`,
  QueryCache:
    'new QueryClient({ queryCache: new QueryCache({ onSuccess: (_, query) => record(query.queryKey) }) }).fetchQuery(#)',
  QueryClient:
    'new QueryClient({ defaultOptions: { queries: { queryKeyHashFn: (key) => (record(key), JSON.stringify(key)) } } }).fetchQuery(#)',
  'a key that is kept in a list': 'effects.push(#.queryKey)',
  clear: '@clear()',
  'a library that is given the client': 'logOut(client)',
}

/** The ways in which a key gets from where it is written to where it is used. */
export const KEY_ROUTES = {
  direct: (use, key) => use(key),
  parameter: (use, key) => `((given) => ${use('given')})(${key})`,
  're-export': (use, key) => use(`same(${key})`),
  field: (use, key) => `(({ target }) => ${use('target')})({ target: ${key} })`,
  list: (use, key) => `Promise.all([${key}].map((each) => ${use('each')}))`,
  map: (use, key) => use(`new Map([[1, ${key}]]).get(1)`),
  library: (use, key) => use(`copy(${key})`),
}

/** The ways in which a method of the client is called. */
export const METHOD_ROUTES = {
  direct: (name) => `client.${name}(`,
  optional: (name) => `client?.['${name}'](`,
  bound: (name) => `client.${name}.bind(client)(`,
  call: (name) => `client.${name}.call(client, `,
  helper: (name) => `invoke(client, '${name}', `,
}

export const HELPERS = {
  'tools.ts': "export * from './helpers'\nexport { default as same } from './same'",
  'same.ts': 'export default (value) => value',
  'helpers.ts': `import { MutationCache, QueryClient, matchQuery } from '@tanstack/react-query'
export const effects = []`,
  'node_modules/opaque/package.json': '{ "name": "opaque" }',
  'node_modules/opaque/index.js': `export const records = []
export const record = (value) => void records.push(value)
export const copy = (key) => [...key]
export const describe = (queries) => queries.map((query) => query.queryHash)
export const touch = (client, key) => client.setQueryData(key, 'touched')
export const grouped = (options) => ({ ...options, queryKey: options.queryKey.slice(0, 2) })
export const describeOptions = (options) => options.queryKey.join()
export const logOut = (client) => client.removeQueries({ queryKey: ['users'] })`,
}

/** Each is written only if it is used, since some reach every query by being there. */
export const LOCAL_HELPERS = {
  invoke: '(client, name, ...args) => client[name](...args)',
  isShort: '(query) => query.queryKey.length < 3',
  isOf: '(word, key) => key[0] === word',
  withInvalidation: `(client) => new QueryClient({ mutationCache: new MutationCache({ onSuccess: (_data, _input, _context, mutation) =>
  client.invalidateQueries({ predicate: (query) => mutation.meta.invalidates.some((queryKey) => matchQuery({ queryKey }, query)) }) }) })`,
}
