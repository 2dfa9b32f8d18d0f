// Each export gives keys. They are compared before and after ejecting, and the file must type-check at both times.
/* eslint-disable @typescript-eslint/no-non-null-assertion */
import {
  type QueryClient,
  type QueryFunctionContext,
  type UseQueryOptions,
  infiniteQueryOptions,
  queryOptions,
  skipToken,
} from '@tanstack/react-query'
import { keyOf } from 'query-autokey'
import { type User, count, echo, getUser, getUsers } from './api'

type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number }
const isUser = (value: unknown): value is User => typeof value === 'object'

export const casts = (value: unknown, name: string, user: User, maybe?: User) => [
  queryOptions({ queryFn: () => getUser((value as User).id) }),
  queryOptions({ queryFn: () => echo(user[name as keyof User]) }),
  queryOptions({ queryFn: () => echo({ ...(value as User), name }) }),
  queryOptions({ queryFn: () => echo(maybe!.id + 1, -maybe!.id) }),
  queryOptions({ queryFn: () => echo('id' in maybe!) }),
]

export const narrowed = (shape: Shape, value: unknown, page: number | string, maybe?: User) => {
  const isCircle = shape.kind === 'circle'
  return [
    queryOptions({ queryFn: () => echo(shape.kind === 'circle' ? shape.radius : shape.side) }),
    queryOptions({ queryFn: isCircle ? () => echo(shape.radius) : skipToken }),
    queryOptions({ queryFn: 'side' in shape ? () => echo(shape.side * 2) : skipToken }),
    queryOptions({ queryFn: isUser(value) ? () => getUser(value.id) : skipToken }),
    queryOptions({ queryFn: typeof page === 'number' ? () => getUser(page - 1) : skipToken }),
    queryOptions({ queryFn: maybe ? () => getUser(maybe.id + 1) : skipToken }),
    queryOptions({
      queryFn: () => {
        if (shape.kind !== 'square') throw new Error('round')
        return echo(shape.side)
      },
    }),
  ]
}

export function unassigned(isKnown: boolean) {
  let id: number
  if (isKnown) id = 1
  return [queryOptions({ queryFn: () => getUser(id) })]
}

class Profile {
  readonly #id = 7
  options() {
    return [queryOptions({ queryFn: () => getUser(this.#id) })]
  }
}
export const privateField = () => new Profile().options()

const allUsers = () => queryOptions({ queryFn: getUsers, staleTime: 5 })

export const spreads = (
  given: UseQueryOptions<User[]>,
  paging: { maxPages: number },
  flags?: { enabled: boolean },
) => [
  queryOptions({ ...given, queryFn: getUsers }),
  queryOptions({ ...allUsers(), queryFn: () => echo<User>({ id: paging.maxPages, name: '' }) }),
  queryOptions({ queryFn: getUsers, enabled: true, ...flags }),
  infiniteQueryOptions({
    queryFn: ({ pageParam }) => getUser(pageParam),
    initialPageParam: 0,
    getNextPageParam: ({ id }) => id + 1,
    ...paging,
  }),
]

export const completed = (id: number, page: number) => [
  queryOptions({ queryKey: ['users', id], queryFn: () => echo(id, page) }),
  queryOptions({ queryKey: [id], queryFn: () => getUser(id) }),
  queryOptions({ queryKey: ['name'], queryFn: ({ queryKey }) => echo(queryKey[0]?.repeat(page)) }),
  queryOptions({ queryKey: keyOf(echo), queryFn: () => echo(page) }),
]

export const tuple = (id: number, page: number) => [
  queryOptions({
    queryKey: ['user', id] as const,
    queryFn: ({ queryKey }: QueryFunctionContext<readonly ['user', number]>) => getUser(queryKey[1] + page),
  }),
]

export function cache(client: QueryClient, id: number) {
  const key = keyOf(() => getUser(id))
  client.setQueryData(key, (user) => user ?? { id, name: 'Europa' })
  const name: string | undefined = client.getQueryData(keyOf(() => getUser(id)))?.name
  const ids: number[] | undefined = client.getQueryData(keyOf(() => echo(id)))
  // @ts-expect-error The key is for a user.
  client.setQueryData(key, 5)
  void client.invalidateQueries({ queryKey: keyOf(count) })
  return [{ queryKey: key }, { queryKey: [name, ids] }]
}
