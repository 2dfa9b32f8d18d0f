import { QueryClient } from '@tanstack/react-query'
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

const pages = client.infiniteQuery({
  queryKey,
  queryFn: ({ pageParam }) => getPage(pageParam),
  initialPageParam: 0,
  pages: 2,
  getNextPageParam: (page) => page.next,
})
expectTypeOf(pages).toEqualTypeOf<Pages>()

// The client that a query function is given is declared in @tanstack/query-core.
const nested = client.query({ queryKey, queryFn: (context) => context.client.query({ queryKey, queryFn }) })
expectTypeOf(nested).toEqualTypeOf<Promise<User>>()
