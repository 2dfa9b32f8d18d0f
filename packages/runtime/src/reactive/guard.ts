// Runs a query function only while its inputs are those of its key. What is pinned always is.
import type { Moment, Pin } from './pins'

interface CachedQuery {
  queryKey: object
  observers: { options: { queryFn?: Guarded } }[]
  cancel(options: { revert: boolean }): Promise<void>
}

interface Client {
  defaultQueryOptions(options: object): { queryHash: string }
  getQueryCache(): { get(hash: string): CachedQuery | undefined; getAll(): CachedQuery[] }
}

export interface Context {
  queryKey?: unknown
  signal?: { aborted: boolean }
  /** Absent before version 5.66. */
  client?: Client
}

export type QueryFunction = (context?: Context) => unknown
type Guarded = QueryFunction & { canFetch?: () => boolean }

const fetching = /* @__PURE__ */ new WeakMap<object, CachedQuery>()

/** Version 5 shows this option each query that starts to fetch. An infinite query has a `behavior` of its own. */
export const behavior = {
  onFetch: (_context: unknown, query?: CachedQuery): void =>
    void (query && fetching.set(query.queryKey, query)),
}

export function queryOf(context: Context | undefined): CachedQuery | undefined {
  const { client, queryKey } = context ?? {}
  if (!client) return fetching.get(queryKey as object)
  // `find` would hash the key once for each entry. Only a query with a hash function of its own needs the scan.
  const cache = client.getQueryCache()
  return (
    cache.get(client.defaultQueryOptions({ queryKey }).queryHash) ??
    cache.getAll().find((query) => query.queryKey === queryKey)
  )
}

/** Has another observer of the entry fetch it, or leaves the entry as it was. */
async function handOver(context: Context | undefined, { key }: Moment): Promise<unknown> {
  // Once the signal is read, TanStack itself reverts a fetch whose last observer leaves.
  const signal = context?.signal
  // The framework has yet to move the observers whose inputs changed.
  await new Promise((resolve) => setTimeout(resolve))
  const query = signal?.aborted ? undefined : queryOf(context)
  const other = query?.observers.map(({ options }) => options.queryFn).find((fn) => fn?.canFetch?.())
  if (other) return other(context)
  if (query?.observers.length === 0) await query.cancel({ revert: true })
  throw Error(
    `[query-autokey/untracked-input] An input of the query "${String(key[0])}" is no longer the one in its key, so nothing was stored. Fix: If the query did not move to a new key, keep that input in reactive state, and build the options where the framework tracks them.`,
  )
}

export function guarded(moment: Moment, functionFor: (pin: Pin) => QueryFunction): Guarded {
  const { pins, holds } = moment
  const fetch: QueryFunction = async (context) => {
    const isObserved = (): boolean => Boolean(queryOf(context)?.observers.length)
    const wasObserved = isObserved()
    for (const pin of pins) {
      if (!holds(pin)) continue
      const data = await functionFor(pin)(context)
      // The function may have read an input after an `await`.
      if (holds(pin)) return data
      if (wasObserved && !isObserved()) break
    }
    return handOver(context, moment)
  }
  return Object.assign(fetch, { canFetch: () => pins.some(holds) })
}
