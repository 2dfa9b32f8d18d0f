const PAGING = 'queryFn: getCount, getNextPageParam: () => 1'

/** Ordinary mistakes, one call each. */
export const MISTAKES = [
  ...['Q.useQuery', 'Q.useSuspenseQuery', 'Q.queryOptions', 'client.prefetchQuery'].flatMap((call) => [
    `${call}({ queryKey, queryFn, gcTime: 'long' })`,
    `${call}({ queryKey, queryFn, gcTim: 1 })`,
    `${call}({ queryKey, queryFn: getUser })`,
    `${call}<number>({ queryKey, queryFn })`,
  ]),
  'Q.useQuery({ queryKey, queryFn, select: (count: number) => count })',
  "const stored = { queryKey, queryFn, gcTime: 'long' }; Q.useSuspenseQuery(stored)",
  `Q.useInfiniteQuery({ queryKey, ${PAGING} })`,
  `Q.useSuspenseInfiniteQuery({ queryKey, ${PAGING} })`,
  `Q.infiniteQueryOptions({ queryKey, ${PAGING} })`,
  `client.fetchInfiniteQuery({ queryKey, ${PAGING}, initialPageParam: 0, gcTime: 'long' })`,
  "Q.useQueries({ queries: [{ queryKey, queryFn }, { queryKey, queryFn, gcTime: 'long' }] })",
  "Q.useQueries({ queries: ids.map(() => ({ queryKey, queryFn, gcTime: 'long' })) })",
  "Q.useSuspenseQueries({ queries: [{ queryKey, queryFn, gcTime: 'long' }] })",
]

// tsc explains a mismatch of two types only once, so each mistake has its own.
const OWN_TYPES =
  'interface User { id: number }; const getUser = async (id: number): Promise<User> => ({ id }); ' +
  'const queryFn = () => getUser(id);'

/** A file whose first lines are the mistakes. */
export const mistakesFile = `${MISTAKES.map((code) => `{ ${OWN_TYPES} ${code} }`).join('\n')}
import * as Q from '@tanstack/react-query'
import { getCount, id, ids } from '../api.js'
declare const queryKey: Q.QueryKey
declare const client: Q.QueryClient
`
