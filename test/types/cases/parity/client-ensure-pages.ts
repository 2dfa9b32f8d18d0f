import { QueryClient } from '@tanstack/react-query'
import type { InfiniteData, QueryKey } from '@tanstack/react-query'
import { expectTypeOf } from 'expect-type'
import { type Page, getPage } from '../api.js'

declare const queryKey: QueryKey
const client = new QueryClient()
type Pages = Promise<InfiniteData<Page, number>>

const ensuredPages = client.ensureInfiniteQueryData({
  queryKey,
  queryFn: ({ pageParam }) => getPage(pageParam),
  initialPageParam: 0,
  getNextPageParam: (page: Page) => page.next,
})
expectTypeOf(ensuredPages).toEqualTypeOf<Pages>()
