import { QueryClient, useQueryClient } from '@tanstack/react-query'
import type { InfiniteData, QueryKey } from '@tanstack/react-query'
import { expectTypeOf } from 'expect-type'
import { type Page, type User, getPage, getUser, id } from '../api.js'

declare const queryKey: QueryKey
const client = new QueryClient()
const queryFn = () => getUser(id)
type Pages = Promise<InfiniteData<Page, number>>

expectTypeOf(client.query({ queryKey, queryFn })).toEqualTypeOf<Promise<User>>()
const name = client.query({ queryKey, queryFn, select: (user) => user.name })
expectTypeOf(name).toEqualTypeOf<Promise<string>>()
const fetched = useQueryClient().fetchQuery({ queryKey, queryFn: ({ signal }) => getUser(id, { signal }) })
expectTypeOf(fetched).toEqualTypeOf<Promise<User>>()
expectTypeOf(client.prefetchQuery({ queryKey, queryFn })).toEqualTypeOf<Promise<void>>()
const ensured = client.ensureQueryData({ queryKey, queryFn, revalidateIfStale: true })
expectTypeOf(ensured).toEqualTypeOf<Promise<User>>()

const pages = client.infiniteQuery({
  queryKey,
  queryFn: ({ pageParam }) => getPage(pageParam),
  initialPageParam: 0,
  pages: 2,
  getNextPageParam: (page) => page.next,
})
expectTypeOf(pages).toEqualTypeOf<Pages>()
const fetchedPages = client.fetchInfiniteQuery({
  queryKey,
  queryFn: ({ pageParam }) => getPage(pageParam),
  initialPageParam: 0,
  getNextPageParam: (page: Page) => page.next,
})
expectTypeOf(fetchedPages).toEqualTypeOf<Pages>()
const ensuredPages = client.ensureInfiniteQueryData({
  queryKey,
  queryFn: ({ pageParam }) => getPage(pageParam),
  initialPageParam: 0,
  getNextPageParam: (page: Page) => page.next,
})
expectTypeOf(ensuredPages).toEqualTypeOf<Pages>()
client.prefetchInfiniteQuery({
  queryKey,
  queryFn: ({ pageParam }) => getPage(pageParam),
  initialPageParam: 0,
  getNextPageParam: (page: Page) => page.next,
})

// The client that a query function is given is declared in @tanstack/query-core.
const nested = client.query({ queryKey, queryFn: (context) => context.client.query({ queryKey, queryFn }) })
expectTypeOf(nested).toEqualTypeOf<Promise<User>>()

// @ts-expect-error -- only a hook has this option
client.fetchQuery({ queryKey, queryFn, enabled: false })
// @ts-expect-error -- initialPageParam is missing
client.fetchInfiniteQuery({ queryKey, queryFn })
