import {
  QueryClient,
  QueryObserver,
  queryOptions,
  useInfiniteQuery,
  useQueries,
  useQuery,
} from '@tanstack/react-query'
import type { UseQueryOptions } from '@tanstack/react-query'
import { expectTypeOf } from 'expect-type'
import { requireKeys } from 'query-autokey'
import type { Keyless } from 'query-autokey/react'
import { type Page, type User, getPage, getUser, id } from '../api.js'

const client = new QueryClient({ defaultOptions: { queries: requireKeys } })
client.setDefaultOptions({ queries: { ...requireKeys, staleTime: 1 } })
const queryFn = () => getUser(id)

// A wrapper for the `targets` option
export function useApi<T, TData = T>(options: Keyless<UseQueryOptions<T, Error, TData>>) {
  return useQuery({ retry: 1, ...options })
}
expectTypeOf(useApi({ queryFn, select: (user) => user.name }).data).toEqualTypeOf<string | undefined>()
expectTypeOf(useApi({ queryKey: ['user'], queryFn }).data).toEqualTypeOf<User | undefined>()

const options = { queryFn, staleTime: 1 } satisfies Keyless<UseQueryOptions<User>>
expectTypeOf(useQuery(options).data).toEqualTypeOf<User | undefined>()

const list = useInfiniteQuery({
  queryFn: ({ pageParam }) => getPage(pageParam),
  initialPageParam: 0,
  getNextPageParam: (page) => page.next,
})
expectTypeOf(list.data?.pages).toEqualTypeOf<Page[] | undefined>()

// The plugin gives none of these a key.
// @ts-expect-error -- no function
useQuery({ staleTime: 1 })
// @ts-expect-error -- no function
useQuery<User>({})
// @ts-expect-error -- no function
useQueries({ queries: [{ queryFn }, { staleTime: 1 }] })
// @ts-expect-error -- no function
client.fetchQuery({})
// @ts-expect-error -- no function
useApi({})
// @ts-expect-error -- an observer
new QueryObserver(client, { queryFn })
// @ts-expect-error -- the library's own type
export const annotated: UseQueryOptions<User> = { queryFn }

// What an observer takes instead
new QueryObserver(client, queryOptions({ queryFn }))
