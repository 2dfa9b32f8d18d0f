// What this file exports is also compared with what the library alone infers.
import * as Q from '@tanstack/react-query'
import { expectTypeOf } from 'expect-type'
import { type User, getPage, getUser, id, ids } from '../api.js'

const queryKey = ['user', id] as const
const client = new Q.QueryClient()

export const fromKey = Q.useQuery({ queryKey, queryFn: (context) => getUser(context.queryKey[1]) })
expectTypeOf(fromKey.data).toEqualTypeOf<User | undefined>()
export const options = Q.queryOptions({ queryKey, queryFn: (context) => getUser(context.queryKey[1]) })
expectTypeOf(options.queryKey[0]).toEqualTypeOf<'user'>()
export const inline = Q.queryOptions({ queryKey: ['user', { id }], queryFn: () => getUser(id) })
export const fetched = client.fetchQuery({ queryKey, queryFn: (context) => getUser(context.queryKey[1]) })
export const pages = Q.useInfiniteQuery({
  queryKey,
  queryFn: (context) => getPage(context.queryKey[1] + context.pageParam),
  initialPageParam: 0,
  getNextPageParam: (page) => page.next,
})
export const list = Q.useQueries({
  queries: ids.map((id) => Q.queryOptions({ queryKey: [id], queryFn: () => getUser(id) })),
})
export const empty = Q.useQueries({ queries: [] })
export const untyped = Q.queryOptions({ queryKey: JSON.parse('[]'), queryFn: () => getUser(id) })

// A default query function
export const byDefault = Q.useQuery<User>({ queryKey })
export const listByDefault = Q.useQueries({ queries: [{ queryKey }] })

// Types that are read off the functions
type Key<T extends (...args: never[]) => unknown> = Parameters<T>[0] extends { queryKey: infer K }
  ? K
  : 'no key'
type Hooks = Pick<
  typeof Q,
  `use${'' | 'Suspense' | 'Prefetch'}${'' | 'Infinite'}Query` | 'queryOptions' | 'infiniteQueryOptions'
>
type Methods = Pick<
  Q.QueryClient,
  | 'query'
  | 'infiniteQuery'
  | `${'fetch' | 'prefetch'}${'' | 'Infinite'}Query`
  | `ensure${'' | 'Infinite'}QueryData`
>
type Calls = Hooks & Methods
expectTypeOf<{ [Name in keyof Calls]: Key<Calls[Name]> }[keyof Calls]>().toExtend<Q.QueryKey>()
expectTypeOf<Parameters<typeof Q.useQuery<User>>[0]>().toEqualTypeOf<Q.UseQueryOptions<User>>()
expectTypeOf<ReturnType<typeof Q.useQuery<User>>>().toEqualTypeOf<Q.UseQueryResult<User>>()

// A hook or a method as a value
export const many = [options].map((each) => client.prefetchQuery(each))
export const asValue: (options: Q.UseQueryOptions<User>) => Q.UseQueryResult<User> = Q.useQuery
export const bound = client.fetchQuery.bind(client)(options)
export class LoggingClient extends Q.QueryClient {
  override prefetchQuery<T, TError, TData, TKey extends Q.QueryKey>(
    given: Q.FetchQueryOptions<T, TError, TData, TKey>,
  ) {
    console.log(given.queryKey)
    return super.prefetchQuery(given)
  }
}

// @ts-expect-error -- a key is an array
Q.useQuery({ queryKey: 'user', queryFn: () => getUser(id) })
// @ts-expect-error -- the key has no third part
Q.useQuery({ queryKey, queryFn: (context) => getUser(context.queryKey[2]) })
