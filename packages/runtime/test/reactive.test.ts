import { QueryClient, QueryObserver } from '@tanstack/query-core'
import { $guard, $inheritLive, $key, $live, $once, $pinned, $plain, $plainState, $signal, $vue } from '../src'
import { $angular, $generated, $receiver, $repageLive, $watchReads, identify } from '../src'

const ref = (value) => ({ __v_isRef: true, value })

/** What the plugin writes for `() => load(state.id)`, with or without a pin. */
const optionsFor = (state, load, { framework = $plainState, isPinned = true } = {}) => {
  const read = (pin) => (isPinned ? pin(0, () => state.id) : state.id)
  return $guard({
    queryKey: $generated($live(framework, (pin) => $key(['load', read(pin)]))),
    queryFn: $pinned((pin) => () => load(read(pin))),
  })
}

test('a function gets the very object that its key was made from, and a copy once that has changed', async () => {
  const filter = { page: 1 }
  const { queryFn } = optionsFor({ id: filter }, (given) => given)
  expect(await queryFn()).toBe(filter)
  filter.page = 2
  expect(await queryFn()).toEqual({ page: 1 })
})

test('a read that throws in the source still throws when it is pinned', async () => {
  const user = undefined
  const { queryFn } = $guard({
    queryKey: $live($plainState, (pin) => [pin(0, () => user?.id)]),
    queryFn: $pinned((pin) => () => pin(0, () => user.id)),
  })
  await expect(queryFn()).rejects.toThrow(TypeError)
})

test('an input that changes behind the framework is an error with a fix, and nothing is stored', async () => {
  const state = { id: 1 }
  const client = new QueryClient({ defaultOptions: { queries: { gcTime: Infinity } } })
  const observer = new QueryObserver(
    client,
    optionsFor(state, (id) => id, { isPinned: false }),
  )
  const stop = observer.subscribe(() => undefined)
  await observer.refetch()
  state.id = 2
  const { data, error } = await observer.refetch()
  stop()
  expect(data).toBe(1)
  expect(error.message).toMatch(/untracked-input.*"load".*Fix:/)
})

test('a written key that comes by spread wins, even as a ref, and its function reads live values', () => {
  const state = { id: 1 }
  const written = ref(['mine'])
  const options = $guard({
    queryKey: $live($vue, () => ['load']),
    ...$inheritLive({ queryKey: written }),
    queryFn: $pinned((pin) => () => pin(0, () => state.id)),
  })
  state.id = 2
  expect(options.queryKey).toBe(written)
  expect(options.queryFn()).toBe(2)
})

test("Vue's options serve a query-core client with their first key, and Vue with the present one", async () => {
  const state = { id: 1 }
  const options = optionsFor(state, (id) => id, { framework: $vue })
  const paged = $repageLive({ ...options, initialPageParam: 5 })
  state.id = 2
  const client = new QueryClient({ defaultOptions: { queries: { gcTime: Infinity } } })
  await client.fetchQuery(options)
  expect(client.getQueriesData({})).toEqual([[['load', 1], 1]])
  expect(options.queryKey.value).toEqual(['load', 2])
  expect(await options.queryFn.value()).toBe(2)
  expect(paged.queryKey.value).toEqual(['load', 2, { $$: 'infinite', value: 5 }])
})

test('refs are opened at any depth, and what has an identity or a cycle is keyed as in React', () => {
  class Range {
    constructor(public from) {}
  }
  const valueWith = (box) => {
    const cycle = { list: [box(1)], set: new Set([box(2)]), range: new Range(box(3)), day: box(new Date(0)) }
    return Object.assign(cycle, { cycle, api: identify({ count: ref(0) }, 'api') })
  }
  expect($key([$plain($vue, valueWith(ref))])).toEqual($key([valueWith((value) => value)]))
})

test('a service stands for the values that it was made from', () => {
  const [first, second] = [{}, {}]
  expect([$once(first, 'org', () => 1), $once(first, 'org', () => 2), $once(second, 'org', () => 2)]).toEqual(
    [1, 1, 2],
  )
})

test('a method that is no signal is not called for the key, nor pinned, and is reported once', async () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined)
  const store = { id: jest.fn(() => 7), http: () => undefined }
  const { queryFn } = $guard({
    queryKey: $live($plainState, (pin) => $key([pin(0, () => $signal(store.id, 'id'))])),
    queryFn: $pinned((pin) => () => pin(0, () => store.id())),
  })
  expect(store.id).not.toHaveBeenCalled()
  expect(await queryFn()).toBe(7)
  expect(warn.mock.calls).toEqual([[expect.stringContaining('id(), which is no signal')]])
  warn.mockRestore()
})

test("a service's own bookkeeping stops no fetch, but a change of its reactive state does", async () => {
  class Api {
    calls = 0
    constructor(public org) {}
    list() {
      return ++this.calls
    }
  }
  const functionOf = (api) =>
    $guard({ queryKey: $live($vue, () => $key([$plain($vue, api, 'list')])), queryFn: () => api.list() })
      .queryFn.value
  const counting = functionOf(new Api('a'))
  expect([await counting(), await counting()]).toEqual([1, 2])
  const org = ref('a')
  const following = functionOf(new Api(org))
  org.value = 'b'
  await expect(following()).rejects.toThrow('untracked-input')
})

test('before 5.66, where a function is given no client, a development build fetches with no watcher', async () => {
  const makeWatcher = jest.fn()
  const options = $guard({
    queryKey: $live($plainState, () => ['load'], $watchReads('app.ts#1', makeWatcher)),
    queryFn: () => 'data',
  })
  const observer = new QueryObserver(new QueryClient({ defaultOptions: { queries: { gcTime: Infinity } } }), {
    ...options,
    queryFn: ({ client, ...context }) => options.queryFn(context),
  })
  const stop = observer.subscribe(() => undefined)
  const { data } = await observer.refetch()
  stop()
  expect(data).toBe('data')
  expect(makeWatcher).not.toHaveBeenCalled()
})

test("a service's signal is keyed by its data where the source takes it for a method, and a client in it is not", () => {
  const signal = (value) => Object.assign(() => value, { [Symbol('node')]: { producerMustRecompute() {} } })
  const keyFor = (content) =>
    $key(['load'], [$receiver(() => $plain($angular, { date: signal(content) }, 'date'), 'date')])
  expect(keyFor(1)).toEqual(['load', { $$: 'call', value: ['date', 1] }])
  expect(
    keyFor(
      new (class {
        get = () => 1
      })(),
    ),
  ).toEqual(['load'])
})
