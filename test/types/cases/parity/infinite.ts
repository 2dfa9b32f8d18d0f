import { infiniteQueryOptions, skipToken, useInfiniteQuery } from '@tanstack/react-query'
import { usePrefetchInfiniteQuery, useSuspenseInfiniteQuery } from '@tanstack/react-query'
import type { InfiniteData, QueryClient, QueryKey } from '@tanstack/react-query'
import { expectTypeOf } from 'expect-type'
import { type Page, type User, getPage, id } from '../api.js'

declare const queryKey: QueryKey
declare const client: QueryClient
declare const initialData: InfiniteData<Page, number>
const paging = { initialPageParam: 0, getNextPageParam: (page: Page) => page.next }
const queryFn = ({ pageParam }: { pageParam: number }) => getPage(pageParam)

const list = useInfiniteQuery({
  queryKey,
  queryFn: ({ pageParam }) => {
    expectTypeOf(pageParam).toEqualTypeOf<number>()
    return getPage(pageParam)
  },
  initialPageParam: 0,
  getNextPageParam: (page) => page.next,
})
expectTypeOf(list.data?.pages).toEqualTypeOf<Page[] | undefined>()
expectTypeOf(list.data?.pageParams).toEqualTypeOf<number[] | undefined>()

const users = useInfiniteQuery({
  queryKey,
  queryFn: id ? ({ pageParam }) => getPage(pageParam) : skipToken,
  ...paging,
  select: (data) => data.pages.flatMap((page) => page.users),
})
expectTypeOf(users.data).toEqualTypeOf<User[] | undefined>()

const seeded = useInfiniteQuery({ queryKey, queryFn, ...paging, initialData })
expectTypeOf(seeded.data.pages).toEqualTypeOf<Page[]>()

const explicit = useInfiniteQuery<Page, RangeError, number, QueryKey, number>({
  queryKey,
  queryFn: ({ pageParam }) => getPage(pageParam),
  ...paging,
  select: (data) => data.pages.length,
})
expectTypeOf(explicit.data).toEqualTypeOf<number | undefined>()
expectTypeOf(explicit.error).toEqualTypeOf<RangeError | null>()

const suspended = useSuspenseInfiniteQuery({
  queryKey,
  queryFn: ({ pageParam }) => getPage(pageParam),
  ...paging,
})
expectTypeOf(suspended.data.pages).toEqualTypeOf<Page[]>()
usePrefetchInfiniteQuery({ queryKey, queryFn: ({ pageParam }) => getPage(pageParam), ...paging })
usePrefetchInfiniteQuery({ queryKey, queryFn, ...paging, pages: 2 })

const options = infiniteQueryOptions({ queryKey, queryFn: ({ pageParam }) => getPage(pageParam), ...paging })
export const cached = client.getQueryData(options.queryKey)
expectTypeOf(cached?.pages).toEqualTypeOf<Page[] | undefined>()
expectTypeOf(useSuspenseInfiniteQuery(options).data.pages).toEqualTypeOf<Page[]>()
const seededOptions = infiniteQueryOptions({ queryKey, queryFn, ...paging, initialData })
expectTypeOf(useInfiniteQuery(seededOptions).data.pages).toEqualTypeOf<Page[]>()
const skippable = infiniteQueryOptions({ queryKey, queryFn: id ? queryFn : skipToken, ...paging })
expectTypeOf(useInfiniteQuery(skippable).data?.pages).toEqualTypeOf<Page[] | undefined>()

// @ts-expect-error -- initialPageParam is missing
useInfiniteQuery({ queryKey, queryFn, getNextPageParam: paging.getNextPageParam })
// @ts-expect-error -- the next page's parameter is of another type
useInfiniteQuery({ queryKey, queryFn, ...paging, getNextPageParam: () => 'next' })
// @ts-expect-error -- `pages` needs getNextPageParam
usePrefetchInfiniteQuery({ queryKey, queryFn, initialPageParam: 0, pages: 2 })
// @ts-expect-error -- a suspending query cannot be skipped
useSuspenseInfiniteQuery({ queryKey, queryFn: id ? queryFn : skipToken, ...paging })
