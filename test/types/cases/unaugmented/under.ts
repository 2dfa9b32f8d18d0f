import { QueryClient, queryOptions, useInfiniteQuery, useQueries, useQuery } from '@tanstack/react-query'
import { expectTypeOf } from 'expect-type'
import { under } from 'query-autokey'
import { type Page, type User, getPage, getUser, id } from '../api.js'

const client = new QueryClient()
const queryFn = () => getUser(id)

expectTypeOf(useQuery({ queryKey: under('users', id), queryFn }).data).toEqualTypeOf<User | undefined>()
expectTypeOf(client.fetchQuery({ queryKey: under(), queryFn })).toEqualTypeOf<Promise<User>>()
const options = queryOptions({ queryKey: under('users'), queryFn, select: (user) => user.name })
expectTypeOf(useQuery(options).data).toEqualTypeOf<string | undefined>()
expectTypeOf(client.getQueryData(options.queryKey)).toEqualTypeOf<User | undefined>()

const [listed] = useQueries({ queries: [{ queryKey: under('users'), queryFn }] })
expectTypeOf(listed.data).toEqualTypeOf<User | undefined>()

const pages = useInfiniteQuery({
  queryKey: under('users', { id }),
  queryFn: ({ pageParam }) => getPage(pageParam),
  initialPageParam: 0,
  getNextPageParam: (page) => page.next,
})
expectTypeOf(pages.data?.pages).toEqualTypeOf<Page[] | undefined>()
