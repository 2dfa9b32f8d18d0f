// Declaration emit must be able to name each of these types.
import { infiniteQueryOptions, queryOptions, useQueries, useQuery } from '@tanstack/react-query'
import type { QueryKey } from '@tanstack/react-query'
import { getPage, getUser } from '../api.js'

declare const queryKey: QueryKey

export const userOptions = (id: number) => queryOptions({ queryKey, queryFn: () => getUser(id) })
export const useUser = (id: number) => useQuery({ queryKey, queryFn: () => getUser(id) })
export const useUsers = (ids: number[]) =>
  useQueries({ queries: ids.map((id) => ({ queryKey, queryFn: () => getUser(id) })) })
export const pageOptions = infiniteQueryOptions({
  queryKey,
  queryFn: ({ pageParam }) => getPage(pageParam),
  initialPageParam: 0,
  getNextPageParam: (page) => page.next,
})
