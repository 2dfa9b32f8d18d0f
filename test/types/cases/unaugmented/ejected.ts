// The forms that `eject` leaves.
import { QueryClient, infiniteQueryOptions, queryOptions, useQuery } from '@tanstack/react-query'
import { expectTypeOf } from 'expect-type'
import { $generated, $inherit, $key, $missing, $read, $repage, $spread, $tag, $text } from 'query-autokey'
import { type Page, type User, getPage, getUser, guest, id, ids } from '../api.js'

const client = new QueryClient()
const queryFn = () => getUser(id)

const built = useQuery({
  queryKey: $key(['getUser', $read(() => guest.id), $text('/users/', id), ...$spread(ids)], [id]),
  queryFn,
})
expectTypeOf(built.data).toEqualTypeOf<User | undefined>()
const completed = client.fetchQuery({ queryKey: ['user', ...$missing([id])], queryFn })
expectTypeOf(completed).toEqualTypeOf<Promise<User>>()

const options = queryOptions({ queryKey: $generated($key(['getUser', id])), queryFn })
expectTypeOf(client.getQueryData(options.queryKey)).toEqualTypeOf<User | undefined>()
const inherited = useQuery({ queryKey: $key(['getUser', id]), ...$inherit({ retry: 1 }), queryFn })
expectTypeOf(inherited.data).toEqualTypeOf<User | undefined>()

const pages = infiniteQueryOptions({
  queryKey: $generated($key(['getPage'], [], [$tag('infinite', 0)])),
  queryFn: ({ pageParam }) => getPage(pageParam),
  initialPageParam: 0,
  getNextPageParam: (page) => page.next,
})
const repaged = client.fetchInfiniteQuery($repage({ ...pages, initialPageParam: 1 }))
repaged.then((data) => expectTypeOf(data.pages).toEqualTypeOf<Page[]>())
