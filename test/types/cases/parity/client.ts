import { QueryClient, useQueryClient } from '@tanstack/react-query'
import type { InfiniteData, QueryKey } from '@tanstack/react-query'
import { expectTypeOf } from 'expect-type'
import { type Page, type User, getPage, getUser, id } from '../api.js'

declare const queryKey: QueryKey
const client = new QueryClient()
const queryFn = () => getUser(id)
type Pages = Promise<InfiniteData<Page, number>>

const fetched = useQueryClient().fetchQuery({ queryKey, queryFn: ({ signal }) => getUser(id, { signal }) })
expectTypeOf(fetched).toEqualTypeOf<Promise<User>>()
expectTypeOf(client.prefetchQuery({ queryKey, queryFn })).toEqualTypeOf<Promise<void>>()
const ensured = client.ensureQueryData({ queryKey, queryFn, revalidateIfStale: true })
expectTypeOf(ensured).toEqualTypeOf<Promise<User>>()

const fetchedPages = client.fetchInfiniteQuery({
  queryKey,
  queryFn: ({ pageParam }) => getPage(pageParam),
  initialPageParam: 0,
  getNextPageParam: (page: Page) => page.next,
})
expectTypeOf(fetchedPages).toEqualTypeOf<Pages>()
client.prefetchInfiniteQuery({
  queryKey,
  queryFn: ({ pageParam }) => getPage(pageParam),
  initialPageParam: 0,
  getNextPageParam: (page: Page) => page.next,
})

// @ts-expect-error -- only a hook has this option
client.fetchQuery({ queryKey, queryFn, enabled: false })
// @ts-expect-error -- initialPageParam is missing
client.fetchInfiniteQuery({ queryKey, queryFn })
