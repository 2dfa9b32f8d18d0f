import { keepPreviousData, queryOptions, skipToken } from '@tanstack/react-query'
import { usePrefetchQuery, useQuery, useSuspenseQuery } from '@tanstack/react-query'
import type { QueryClient, QueryKey, UseQueryOptions, UseQueryResult } from '@tanstack/react-query'
import { expectTypeOf } from 'expect-type'
import { type User, getCount, getUser, guest, id } from '../api.js'

declare const queryKey: QueryKey
declare const client: QueryClient
const queryFn = () => getUser(id)

// data and error
expectTypeOf(useQuery({ queryKey, queryFn })).toEqualTypeOf<UseQueryResult<User, Error>>()
expectTypeOf(useQuery({ queryKey, queryFn: getCount }, client).data).toEqualTypeOf<number | undefined>()
const cancellable = useQuery({ queryKey, queryFn: ({ signal }) => getUser(id, { signal }) })
expectTypeOf(cancellable.data).toEqualTypeOf<User | undefined>()
const explicit = useQuery<User, RangeError, string>({ queryKey, queryFn, select: (user) => user.name })
expectTypeOf(explicit).toEqualTypeOf<UseQueryResult<string, RangeError>>()

// select
const selected = useQuery({
  queryKey,
  queryFn: ({ signal }) => getUser(id, { signal }),
  select: (user) => user.name,
  enabled: (query) => query.state.data?.name !== '',
})
expectTypeOf(selected.data).toEqualTypeOf<string | undefined>()

// initialData and placeholderData
expectTypeOf(useQuery({ queryKey, queryFn, initialData: guest }).data).toEqualTypeOf<User>()
const seeded = useQuery({ queryKey, queryFn, initialData: () => guest, select: (user) => user.id })
expectTypeOf(seeded.data).toEqualTypeOf<number>()
const maybeSeeded = useQuery({ queryKey, queryFn, initialData: () => (id ? guest : undefined) })
expectTypeOf(maybeSeeded.data).toEqualTypeOf<User | undefined>()
const kept = useQuery({ queryKey, queryFn, placeholderData: keepPreviousData })
expectTypeOf(kept.data).toEqualTypeOf<User | undefined>()

// skipToken
const skipped = useQuery({ queryKey, queryFn: id ? () => getUser(id) : skipToken, select: (user) => user.id })
expectTypeOf(skipped.data).toEqualTypeOf<number | undefined>()

// Suspense and prefetching
expectTypeOf(useSuspenseQuery({ queryKey, queryFn }).data).toEqualTypeOf<User>()
expectTypeOf(useSuspenseQuery({ queryKey, queryFn, select: (user) => user.id }).data).toEqualTypeOf<number>()
usePrefetchQuery({ queryKey, queryFn: ({ signal }) => getUser(id, { signal }) })

// queryOptions
const options = queryOptions({ queryKey, queryFn, select: (user) => user.name })
expectTypeOf(client.getQueryData(options.queryKey)).toEqualTypeOf<User | undefined>()
expectTypeOf(useQuery(options).data).toEqualTypeOf<string | undefined>()
expectTypeOf(useSuspenseQuery({ ...options, select: (user) => user.id }).data).toEqualTypeOf<number>()
expectTypeOf(useQuery(queryOptions({ queryKey, queryFn, initialData: guest })).data).toEqualTypeOf<User>()
const skippable = queryOptions({ queryKey, queryFn: id ? queryFn : skipToken })
expectTypeOf(useQuery(skippable).data).toEqualTypeOf<User | undefined>()

// Spreads and generic wrappers
declare const rest: Omit<UseQueryOptions<User>, 'queryKey' | 'queryFn'>
expectTypeOf(useQuery({ queryKey, queryFn, ...rest }).data).toEqualTypeOf<User | undefined>()
export function useSelected<T = User>(more?: Omit<UseQueryOptions<User, Error, T>, 'queryKey' | 'queryFn'>) {
  return useQuery({ queryKey, queryFn, ...more }) satisfies UseQueryResult<T>
}
export function useLoaded<T>(
  load: () => Promise<T>,
  more?: Omit<UseQueryOptions<T>, 'queryKey' | 'queryFn'>,
) {
  return useQuery({ queryKey, queryFn: load, ...more }) satisfies UseQueryResult<T>
}

// @ts-expect-error -- the data has no such field
useQuery({ queryKey, queryFn, select: (user) => user.age })
// @ts-expect-error -- the initial data is of another type
useQuery({ queryKey, queryFn, initialData: 1 })
// @ts-expect-error -- the option is misspelt
useQuery({ queryKey, queryFn, stalTime: 1 })
// @ts-expect-error -- getUser would be given the query context
useQuery({ queryKey, queryFn: getUser })
// @ts-expect-error -- a suspending query cannot be skipped
useSuspenseQuery({ queryKey, queryFn: id ? queryFn : skipToken })
// @ts-expect-error -- nor through its options
useSuspenseQuery(skippable)
// @ts-expect-error -- nor can a prefetch
usePrefetchQuery({ queryKey, queryFn: id ? queryFn : skipToken })
// @ts-expect-error -- the key is tagged with User
client.setQueryData(options.queryKey, 1)
