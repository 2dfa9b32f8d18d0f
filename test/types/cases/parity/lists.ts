import { queryOptions, skipToken, useQueries, useSuspenseQueries } from '@tanstack/react-query'
import type { QueryKey, UseQueryResult } from '@tanstack/react-query'
import { expectTypeOf } from 'expect-type'
import { type User, getCount, getUser, guest, id, ids } from '../api.js'

declare const queryKey: QueryKey
const queryFn = () => getUser(id)

const [user, count, name, seeded, skipped, written, shared] = useQueries({
  queries: [
    { queryKey, queryFn },
    { queryKey, queryFn: getCount, staleTime: 1 },
    { queryKey, queryFn, select: (data: User) => data.name },
    { queryKey, queryFn, initialData: guest },
    { queryKey, queryFn: id ? queryFn : skipToken },
    { queryKey: ['count'], queryFn: getCount },
    queryOptions({ queryKey, queryFn }),
  ],
})
expectTypeOf(user).toEqualTypeOf<UseQueryResult<User, Error>>()
expectTypeOf(count.data).toEqualTypeOf<number | undefined>()
expectTypeOf(name.data).toEqualTypeOf<string | undefined>()
expectTypeOf(seeded.data).toEqualTypeOf<User>()
expectTypeOf(skipped.data).toEqualTypeOf<User | undefined>()
expectTypeOf(written.data).toEqualTypeOf<number | undefined>()
expectTypeOf(shared.data).toEqualTypeOf<User | undefined>()

const mapped = useQueries({ queries: ids.map((id) => ({ queryKey, queryFn: () => getUser(id) })) })
expectTypeOf(mapped).toEqualTypeOf<UseQueryResult<User, Error>[]>()

const names = useQueries({
  queries: ids.map((id) => ({ queryKey, queryFn: () => getUser(id) })),
  combine: (results) => results.map((result) => result.data?.name),
})
expectTypeOf(names).toEqualTypeOf<(string | undefined)[]>()

const pair = useQueries({
  queries: [
    { queryKey, queryFn },
    { queryKey, queryFn: getCount },
  ],
  combine: ([user, count]) => ({ user: user.data, count: count.data }),
})
expectTypeOf(pair).toEqualTypeOf<{ user: User | undefined; count: number | undefined }>()

export const mixed = useQueries({
  queries: [{ queryKey, queryFn: getCount }, ...ids.map((id) => ({ queryKey, queryFn: () => getUser(id) }))],
})
expectTypeOf(mixed[0].data).toExtend<number | User | undefined>()

const conditional = useQueries({ queries: id ? ids.map(() => ({ queryKey, queryFn })) : [] })
expectTypeOf(conditional.map((result) => result.data)).toEqualTypeOf<(User | undefined)[]>()

const [explicit] = useQueries<[{ queryFnData: User; data: string }]>({
  queries: [{ queryKey, queryFn, select: (data) => data.name }],
})
expectTypeOf(explicit.data).toEqualTypeOf<string | undefined>()

const [cancellable] = useQueries({
  queries: [{ queryKey, queryFn: ({ signal }) => getUser(id, { signal }) }],
})
export const cancellableData = cancellable.data
const cancellables = useQueries({
  queries: ids.map((id) => ({
    queryKey,
    queryFn: ({ signal }: { signal: AbortSignal }) => getUser(id, { signal }),
  })),
})
expectTypeOf(cancellables).toEqualTypeOf<UseQueryResult<User, Error>[]>()

export function useEach<T>(loaders: (() => Promise<T>)[]) {
  return useQueries({ queries: loaders.map((load) => ({ queryKey, queryFn: load })) })
}
expectTypeOf(useEach([queryFn]).map((result) => result.data)).toEqualTypeOf<(User | undefined)[]>()

const [suspendedUser, suspendedCount] = useSuspenseQueries({
  queries: [
    { queryKey, queryFn },
    { queryKey, queryFn: getCount },
  ],
})
expectTypeOf(suspendedUser.data).toEqualTypeOf<User>()
expectTypeOf(suspendedCount.data).toEqualTypeOf<number>()

const suspendedNames = useSuspenseQueries({
  queries: ids.map((id) => ({ queryKey, queryFn: () => getUser(id) })),
  combine: (results) => results.map((result) => result.data.name),
})
expectTypeOf(suspendedNames).toEqualTypeOf<string[]>()

// @ts-expect-error -- select takes another type than the query gives
useQueries({ queries: [{ queryKey, queryFn, select: (data: number) => data }] })
// @ts-expect-error -- the option is of the wrong type
useQueries({ queries: ids.map(() => ({ queryKey, queryFn, staleTime: 'long' })) })
// @ts-expect-error -- a suspending query cannot be skipped
useSuspenseQueries({ queries: [{ queryKey, queryFn: id ? queryFn : skipToken }] })
