import { createRequire } from 'node:module'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { api } from '../src/api'

const ROOT = join(__dirname, '../../..')
const VERSION_4 = join(ROOT, 'test/app-legacy')
const ADAPTERS = ['react', 'preact', 'vue', 'solid', 'svelte', 'lit'].map((name) => `${name}-query`)
const PACKAGES = [
  ...['query-core', ...ADAPTERS, 'angular-query-experimental'].map((name) => [name, ROOT]),
  ['react-query', VERSION_4],
]

/** Not every adapter loads in Node, so a bundler lists the exports. */
function exportsOf(name, folder) {
  const { metafile } = buildSync({
    entryPoints: [`@tanstack/${name}`],
    absWorkingDir: folder,
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
    outdir: 'unused',
    conditions: ['svelte'],
    loader: { '.svelte': 'text' },
    external: [
      'react',
      'react-dom',
      'preact',
      'vue',
      'vue-demi',
      'solid-js',
      'svelte',
      '@angular/*',
      'lit',
      '@lit/*',
    ],
    logLevel: 'error',
  })
  return Object.values(metafile.outputs)[0].exports
}

const methodsOf = (prototype) =>
  prototype === Object.prototype
    ? []
    : [...Object.getOwnPropertyNames(prototype), ...methodsOf(Object.getPrototypeOf(prototype))].filter(
        (name) => name !== 'constructor',
      )

test.each(PACKAGES)('the table has each export of %s, as installed in %s', (name, folder) => {
  const names = exportsOf(name, folder)
  expect(names).toContain('QueryClient')
  expect(names.filter((it) => !api.functions.has(it))).toEqual([])
})

// Vue's subclasses only override.
test.each([
  ['query-core', ROOT],
  ['react-query', VERSION_4],
])('the table has each method of the client and the cache of %s, as installed in %s', (name, folder) => {
  const { QueryClient, QueryCache } = createRequire(join(folder, 'index.js'))(`@tanstack/${name}`)
  expect(methodsOf(QueryClient.prototype)).toContain('invalidateQueries')
  expect(methodsOf(QueryClient.prototype).filter((it) => !api.methods.has(it))).toEqual([])
  expect(methodsOf(QueryCache.prototype).filter((it) => !api.cacheMethods.has(it))).toEqual([])
})

test('the ways to a key that the table gives lead to one', () => {
  const { QueryClient, dehydrate } = createRequire(__filename)('@tanstack/query-core')
  const client = new QueryClient()
  const cache = client.getQueryCache()
  const events = []
  cache.subscribe((event) => events.push(event))
  client.setQueryData(['todo'], 1)
  const filter = { queryKey: ['todo'] }
  const at = (value, path) => path.split('.').reduce((it, step) => it[step === '*' ? 0 : step], value)
  const found = [
    at(client.getQueriesData(filter), api.methods.get('getQueriesData').gives),
    at(client.setQueriesData(filter, 2), api.methods.get('setQueriesData').gives),
    at(dehydrate(client), api.functions.get('dehydrate').gives),
    at(events[0], api.cacheMethods.get('subscribe').passes),
    ...['find', 'findAll', 'getAll'].map((name) => at(cache[name](filter), api.cacheMethods.get(name).gives)),
  ]
  expect(found).toEqual(found.map(() => ['todo']))
  client.clear()
})
