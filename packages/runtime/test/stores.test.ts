import { QueryClient, QueryObserver, hashKey } from '@tanstack/query-core'
import { $fromStore, $getters, $guard, $key, $live, $plain, $plainState, $shared, $vue } from '../src'

const ref = (value) => ({ __v_isRef: true, value })

test('refetching guarded queries hashes each key a few times, however many there are', async () => {
  const queryKeyHashFn = jest.fn(hashKey)
  const client = new QueryClient({ defaultOptions: { queries: { queryKeyHashFn, gcTime: Infinity } } })
  const optionsFor = (id) =>
    $guard({ queryKey: $live($plainState, () => $key(['load', id])), queryFn: () => id })
  await Promise.all([...Array(200).keys()].map((id) => client.fetchQuery(optionsFor(id))))
  queryKeyHashFn.mockClear()
  await client.refetchQueries()
  expect(queryKeyHashFn.mock.calls.length).toBeLessThanOrEqual(400)
})

test('an entry with a hash function of its own is still handed to the observer that stays', async () => {
  const client = new QueryClient({ defaultOptions: { queries: { gcTime: Infinity, retry: false } } })
  const observe = (state) => {
    const queryKey = $live($plainState, () => $key(['load', state.id]))
    const options = $guard({ queryKey, queryFn: async () => state.id, queryKeyHashFn: (key) => key.join() })
    const observer = new QueryObserver(client, options)
    observer.subscribe(() => {})
    return observer
  }
  const moving = { id: 1 }
  const [staying, mover] = [observe({ id: 1 }), observe(moving)]
  await mover.refetch()
  moving.id = 2
  await mover.refetch()
  expect(staying.getCurrentResult()).toMatchObject({ status: 'success', data: 1 })
})

test('what an imported method is called on counts only if it is data', () => {
  const shared = (value) =>
    $key(
      ['load'],
      $shared($vue, () => value, 'method'),
    ).slice(1)
  class Service {
    calls = 0
  }
  for (const code of [new Service(), { method() {}, base: 'a' }, () => {}, /a/])
    expect(shared(code)).toEqual([])
  expect(shared([ref(1)])).toEqual([[1]])
  expect(shared(new Date(0))).toEqual([{ $$: 'Date', value: '1970-01-01T00:00:00.000Z' }])
  const [large, other] = [1, 2].map((item) => shared(Array(1000).fill(item)))
  expect(large).toEqual([{ $$: 'digest', value: expect.any(String) }])
  expect(other).not.toEqual(large)
})

test('a composable that is no store is never called, and a list of refs is not keyed twice', () => {
  const useRoute = jest.fn()
  expect($fromStore($vue, () => useRoute, 'params')).toEqual([])
  expect(useRoute).not.toHaveBeenCalled()
  expect($getters($vue, () => [ref(1)])).toEqual([])
  expect($getters($vue, () => [ref(1), () => 2])).toEqual([[1, 2]])
})

test('a key holds neither a component nor the components of a route', () => {
  const component = { $forceUpdate() {}, $parent: null, _: { uid: 7 } }
  const route = { fullPath: '/a', matched: [{ components: { default: { __file: 'A.vue' } } }] }
  expect($key([$plain($vue, { component, route })])).toEqual([{ route: { fullPath: '/a' } }])
})
