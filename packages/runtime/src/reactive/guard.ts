// Runs a query function only while its inputs are those of its key. What is pinned always is.
import type { Moment, Pin } from './pins'

interface CachedQuery {
  observers: { options: { queryFn?: Guarded } }[]
  cancel(options: { revert: boolean }): Promise<void>
}

export interface Context {
  queryKey?: unknown
  signal?: { aborted: boolean }
  /** Absent in version 4. */
  client?: { getQueryCache(): { find(filters: object): CachedQuery | undefined } }
}

export type QueryFunction = (context?: Context) => unknown
type Guarded = QueryFunction & { canFetch?: () => boolean }

export const queryOf = (context: Context | undefined): CachedQuery | undefined =>
  context?.client?.getQueryCache().find({ queryKey: context.queryKey, exact: true })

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
