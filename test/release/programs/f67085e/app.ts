import assert from 'node:assert/strict'
import {
  QueryClient,
  QueryObserver,
  type UseQueryOptions,
  queryOptions,
  useQuery,
} from '@tanstack/react-query'
import { $register, $reportOpaque, type KeyOf, identify, keyOf, requireKeys, unkeyed } from 'query-autokey'
import 'query-autokey/react'
import type { Keyless } from 'query-autokey/react'

export const getUser = async (id: number, trace?: unknown) => ({ id, trace })

export function useApi<T, TData = T>(options: Keyless<UseQueryOptions<T, Error, TData>>) {
  return useQuery({ retry: 1, ...options })
}

const user = (id: number, trace: string) => queryOptions({ queryFn: () => getUser(id, unkeyed(trace)) })
const viaSession = (session: object) => queryOptions({ queryFn: () => getUser(1, session) })
const userKey = (id: number): KeyOf<{ id: number; trace: unknown }> => keyOf(() => getUser(id))
const searchBox = (term: string) => queryOptions({ queryKey: [term], queryFn: async () => term.length })
const selection = (ids: number[]) => queryOptions({ queryKey: ids, queryFn: async () => ids.length })

const { queryKeyHashFn } = requireKeys
const spread = { ...requireKeys }
assert.equal(spread.queryKeyHashFn([{ b: 1, a: 2 }]), '[{"a":2,"b":1}]')
assert.throws(() => spread.queryKeyHashFn(undefined), /no queryKey/)
assert.throws(() => queryKeyHashFn(undefined), /no queryKey/)

for (const queries of [
  requireKeys,
  { ...requireKeys, staleTime: 1 },
  { staleTime: 1, ...requireKeys },
  { queryKeyHashFn },
]) {
  const client = new QueryClient({ defaultOptions: { queries } })
  await client.fetchQuery(user(1, 'trace'))
  const id: number | undefined = client.getQueryData(userKey(1))?.id
  assert.equal(id, 1)
  assert.equal(client.getQueryCache().findAll({ queryKey: keyOf(getUser) }).length, 1)
  assert.equal(await client.fetchQuery(searchBox('')), 0)
  assert.equal(await client.fetchQuery(selection([])), 0)
  const escaped = JSON.parse('{}')
  escaped.queryFn = () => 'data'
  await assert.rejects(async () => client.fetchQuery(escaped), /no queryKey/)
  client.clear()
}

const polling = new QueryClient({
  defaultOptions: { queries: { refetchInterval: 20, initialData: 5, ...requireKeys } },
})
const observer = new QueryObserver(polling, searchBox('owl'))
assert.equal(observer.options.refetchInterval, 20)
assert.equal(observer.getCurrentResult().data, 5)

assert.deepEqual(viaSession(identify(new AbortController(), 'eu')).queryKey, [
  'getUser',
  1,
  { $$: 'identity', value: 'eu' },
])

// A library that this release compiled for development calls these.
$register(['getUser', './api', () => getUser])
$reportOpaque(['getUser', 1])
