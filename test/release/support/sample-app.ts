// Runs sample.ts, compiled or ejected, against a real QueryClient.
import * as library from '@tanstack/react-query'
import { toCommonJs } from '../../support/compile'
import type { Keys } from './moves'

/** The path that its ids hash. */
export const SAMPLE = 'src/sample.ts'

export function loadSample(code: string, runtime) {
  let requests = 0
  const respond = async () => ({ response: ++requests })
  const api = {
    getUser: respond,
    list: respond,
    request: respond,
    byName() {},
    connect: () => ({ get: respond }),
  }
  const modules = { './api': api, 'query-autokey': runtime, '@tanstack/react-query': library }
  const exported = { queries: {}, lookUps: {} }
  new Function('require', 'exports', toCommonJs(code, SAMPLE))((name) => modules[name], exported)
  const { queries, lookUps } = exported

  const client = new library.QueryClient({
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
        ...Object.entries<library.QueryOptions>(queries).map(([name, { queryKey }]) => [name, queryKey]),
        ...Object.entries(lookUps).map(([name, key]) => [`keyOf ${name}`, key]),
      ].map(([name, key]) => [`${group} ${name}`, JSON.parse(JSON.stringify(key ?? null))]),
    )

  return { client, fetchAll, keys }
}
