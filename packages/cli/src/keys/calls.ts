// The calls of TanStack Query that take a key.
import { type Node, calledName, calleeOf, child, methodOf, selectorOf } from '@query-autokey/core'

/** The methods that take one exact key. */
export const LOOKUPS = ['getQueryData', 'setQueryData', 'getQueryState']

const FILTER_METHODS = [
  ...['invalidate', 'refetch', 'cancel', 'remove', 'reset'].map((verb) => `${verb}Queries`),
  ...['getQueriesData', 'setQueriesData', 'setQueryDefaults', 'getQueryDefaults'],
]
const LIST = /^(use(Suspense)?|create|inject)Queries$/
const QUERY_FUNCTION = /^(use(Suspense|Prefetch)?|create|inject)(Infinite)?Query$|^(infiniteQ|q)ueryOptions$/
const QUERY_METHOD = /^(pre)?fetch(Infinite)?Query$|^ensure(Infinite)?QueryData$/

/** A file with none of these words hands no key to TanStack Query. */
export const CACHE_WORDS = [
  ...LOOKUPS,
  ...FILTER_METHODS,
  ...['queryKey', 'queryHash', 'useIsFetching', 'getQueryCache', 'useQueries', 'useSuspenseQueries'],
  ...['useSuspenseQuery', 'useSuspenseInfiniteQuery', 'usePrefetchQuery', 'usePrefetchInfiniteQuery'],
  ...['ensureInfiniteQueryData', 'QueryObserver', 'queryClient', 'useQueryClient'],
]

export const isLookup = (call: Node): boolean =>
  call.kind === 'call' && LOOKUPS.includes(methodOf(call) ?? '')

/** The method's name, also after `const { invalidateQueries } = client`. */
function clientMethodOf(call: Node): string | undefined {
  const { binding } = calleeOf(call)
  return binding ? selectorOf(binding).steps.at(-1) : methodOf(call)
}

function receiverName(call: Node): string {
  const receiver = child(calleeOf(call), 0)
  return receiver.kind === 'member' ? child(receiver, 1).text : calledName(receiver) || receiver.text
}

export type CallKind = 'query' | 'list' | 'filter' | 'lookup'

export function kindOfCall(call: Node): CallKind | undefined {
  const name = calledName(call)
  if (call.kind === 'new') return /^(Infinite)?QueryObserver$/.test(name) ? 'query' : undefined
  const method = clientMethodOf(call) ?? ''
  if (LOOKUPS.includes(method)) return 'lookup'
  if (FILTER_METHODS.includes(method) || method === 'isFetching' || name === 'useIsFetching') return 'filter'
  if (/^find(All)?$/.test(method) && /queryCache$|^cache$/i.test(receiverName(call)))
    return child(call, 1).kind === 'arrow' ? undefined : 'filter'
  if (LIST.test(name)) return 'list'
  const isClientQuery =
    /^(infiniteQ|q)uery$/.test(method) && /queryClient$|^client$/i.test(receiverName(call))
  return QUERY_FUNCTION.test(name) || QUERY_METHOD.test(method) || isClientQuery ? 'query' : undefined
}

/** Versions 3 and 4 also take `(key, fn, options)`. */
export const takesPositions = (call: Node): boolean =>
  /^(use|fetch|prefetch)(Infinite)?Query$|^ensureQueryData$/.test(calledName(call))

/** It fills the cache for a hook to read. */
export const isPrefetch = (name: string): boolean => /^(usePrefetch|prefetch|ensure)/.test(name)
