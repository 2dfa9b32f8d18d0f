import { infiniteQueryOptions, QueryClient, queryOptions } from '@tanstack/react-query'
import { keyOf, requireKeys } from 'query-autokey'
import { getUser as fetchUser, listPosts } from './api'

enum Status {
  Draft = 'draft',
}

const countLetters = async (text: string) => text.length

/** Syntax that the host must still compile after an adapter has passed over it. */
export const Name = ({ name }: { name?: string }) => <b>{name ?? 'nobody'}</b>

export function keys(user: { id: number }, field: 'id' | 'name', tags: Set<string>) {
  const guard = { ...requireKeys, initialData: requireKeys.initialData }
  const client = new QueryClient({ defaultOptions: { queries: guard } })
  const queries = [
    queryOptions({ queryFn: () => fetchUser(user.id) }),
    queryOptions({ queryFn: async () => (await fetchUser(user?.id as number))[field] }),
    queryOptions({ queryFn: () => listPosts({ tags, status: Status.Draft }) }),
    queryOptions({ queryFn: () => countLetters(field) }),
    infiniteQueryOptions({
      queryFn: ({ pageParam }) => listPosts({ field }, pageParam),
      initialPageParam: 1,
      getNextPageParam: () => null,
    }),
  ]
  for (const options of queries) client.getQueryCache().build(client, options)
  const keysOf = (filters?: object) =>
    client
      .getQueryCache()
      .findAll(filters)
      .map((query) => query.queryKey)
  const found = { all: keysOf(), users: keysOf({ queryKey: keyOf(fetchUser) }).length }
  client.clear()
  return found
}

export const report = () => JSON.stringify(keys({ id: 7 }, 'name', new Set(['news'])))
