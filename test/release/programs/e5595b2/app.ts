import assert from 'node:assert/strict'
import { QueryClient, QueryObserver, queryOptions, skipToken } from '@tanstack/react-query'
import { $inspect, $key, keyOf, requireKeys, under } from 'query-autokey'
import type { WithoutKey } from 'query-autokey/react'

export const getUser = async (id: number) => ({ id })

const user = (id: number) => queryOptions({ queryKey: under('people', id), queryFn: () => getUser(id) })
export const rest: WithoutKey<{ queryKey: string[]; queryFn: () => number }> = { queryFn: () => 1 }
assert.deepEqual([...user(1).queryKey], ['people', 1, ...keyOf(() => getUser(1))])

const { initialData, refetchInterval, behavior } = requireKeys
for (const queries of [
  requireKeys,
  { ...requireKeys, refetchInterval: 20 },
  { ...requireKeys, queryKeyHashFn: (key: unknown) => String(key) },
  { initialData, refetchInterval, behavior },
]) {
  const client = new QueryClient({ defaultOptions: { queries } })
  assert.deepEqual(await client.fetchQuery(user(1)), { id: 1 })
  const escaped = (fields: object) => Object.assign(JSON.parse('{}'), fields)
  for (const idle of [{ enabled: false }, Object.fromEntries([['queryFn', skipToken]])])
    assert.equal(new QueryObserver(client, escaped(idle)).getCurrentResult().fetchStatus, 'idle')
  await assert.rejects(async () => client.fetchQuery(escaped(rest)), /no queryKey/)
  client.clear()
}

// A library that this release compiled for development calls it.
assert.deepEqual(
  $key(['getUser', 1], [], [], $inspect('app.ts#1', ['', 'id'], [], [['getUser', 'app', () => getUser]])),
  ['getUser', 1],
)
