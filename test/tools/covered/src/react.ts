// One query for each kind of code that the plugin writes.
import { infiniteQueryOptions, queryOptions, skipToken } from '@tanstack/react-query'
import { keyOf, under } from 'query-autokey'
import { FIELDS, connect, format, get } from './api'

export const path = (user) => queryOptions({ queryFn: () => get(user.team.id) })

export const fallback = (user) => queryOptions({ queryFn: () => get('/users/' + user.id, user.page + 1) })

export const manyLines = (user) =>
  queryOptions({
    queryFn: () =>
      get(
        '/users/' + user.id,
        `/teams/${user.team.id}/${FIELDS}`,
        { ...user.team, [user.field]: user.team[user.field] },
        [...user.tags],
      ),
  })

export const named = () => queryOptions({ queryFn: () => get(FIELDS, format) })

export const operators = (user) =>
  queryOptions({ queryFn: () => get(user.page ?? 1, user.id ? user.field : 'none', user.id && user.page) })

export const choice = (user) => queryOptions({ queryFn: user.id ? () => get(user.id) : skipToken })

export const either = (user) => queryOptions({ queryFn: user.id ? () => get(user.id) : () => get(user.page) })

export function service(user) {
  const client = connect(user.field)
  return queryOptions({ queryFn: () => client.load(user.id) })
}

export function shadowed(user) {
  const load = () => get(user.id)
  return [user.team].map((user) => queryOptions({ queryFn: async () => [await load(), user.id] }))[0]
}

export const written = (user) => queryOptions({ queryKey: ['user'], queryFn: () => get(user.id + 1) })

export const spread = (user) => queryOptions({ ...path(user), queryFn: () => get(user.id + 1) })

export const prefixed = (user) =>
  queryOptions({ queryKey: under(user.id ? 'known' : 'new'), queryFn: () => get(user.id + 1) })

export const pages = (user) =>
  infiniteQueryOptions({
    queryFn: ({ pageParam }) => get(user.id, pageParam),
    initialPageParam: user.page,
    getNextPageParam: format,
  })

export const filter = (user) => ({
  queryKey: keyOf(() => get('/users/' + user.id, user.page + 1)),
})
