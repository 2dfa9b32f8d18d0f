// Runs a sample, compiled or ejected, with its framework's real state and a real QueryClient.
import * as library from '@tanstack/react-query'
import { toCommonJs } from '../../support/compile'
import { beside, compileRunes } from './frameworks'
import type { Keys } from './moves'

/** `path` is what a sample's ids hash. Only Vue's adapter has a client and option helpers that differ from React's. */
export const SAMPLES = {
  react: { path: 'src/sample.ts' },
  vue: { path: 'src/vue.ts', adapter: '@tanstack/vue-query', hasOwnClient: true },
  solid: { path: 'src/solid.ts', adapter: '@tanstack/solid-query' },
  angular: { path: 'src/angular.ts', adapter: '@tanstack/angular-query-experimental' },
  svelte: { path: 'src/sample.svelte.ts', adapter: '@tanstack/svelte-query', prepare: compileRunes },
}

export function loadSample(sample: string, code: string, runtime) {
  const { path, adapter = '@tanstack/react-query', hasOwnClient, prepare = (it) => it } = SAMPLES[sample]
  const { QueryClient, unref = (key) => key } = hasOwnClient
    ? { ...beside(adapter, adapter), ...beside(adapter, 'vue') }
    : library
  let requests = 0
  const respond = async () => ({ response: ++requests })
  const api = {
    getUser: respond,
    list: respond,
    request: respond,
    base: '/v1',
    byName() {},
    connect: () => ({ get: respond }),
  }
  const modules = {
    './api': api,
    'query-autokey': runtime,
    [adapter]: hasOwnClient ? beside(adapter, adapter) : library,
  }
  const load = (name) => modules[name] ?? beside(adapter, name)
  const exported = { queries: {}, lookUps: {} }
  new Function('require', 'exports', toCommonJs(prepare(code, path), path))(load, exported)
  const { queries, lookUps } = exported

  const client = new QueryClient({
    defaultOptions: { queries: { staleTime: Infinity, gcTime: Infinity } },
  })

  /** Asks for each query. Gives the data of each, and the names of those that made a request. */
  async function fetchAll() {
    const data = {}
    const requested = []
    for (const [name, options] of Object.entries<library.FetchInfiniteQueryOptions>(queries)) {
      const before = requests
      const isInfinite = 'initialPageParam' in options
      data[name] = await (isInfinite ? client.fetchInfiniteQuery(options) : client.fetchQuery(options))
      if (requests > before) requested.push(name)
    }
    return { data, requested }
  }

  const keys = (group: string): Keys =>
    Object.fromEntries(
      [
        ...Object.entries<library.QueryOptions>(queries).map(([name, { queryKey }]) => [
          name,
          unref(queryKey),
        ]),
        ...Object.entries(lookUps).map(([name, key]) => [`keyOf ${name}`, key]),
      ].map(([name, key]) => [`${group} ${name}`, JSON.parse(JSON.stringify(key ?? null))]),
    )

  return { client, fetchAll, keys }
}
