/** @jest-environment jsdom */
// On a server, an observer starts no timers and so reads fewer options.
import { runInNewContext } from 'node:vm'

const { requireKeys } = jest.requireActual('../packages/runtime/dist/index.cjs')
const NO_KEY = /no queryKey; add the plugin/
const PAGING = { initialPageParam: 0, getNextPageParam: () => undefined }

const sparse = ['a']
sparse[2] = 'c'
const KEYS = [
  ['a sparse array', sparse],
  ['nested arrays', [['a', [1]], []]],
  ['unsorted fields', [{ b: 1, a: { d: 1, c: 2 } }]],
  ["another realm's object", [runInNewContext('({ b: 1, a: 2 })')]],
  ['an empty string among others', ['', 'a']],
]

describe.each(['4', 'oldest', 'newest'])('requireKeys on TanStack Query %s', (version) => {
  const { QueryClient, QueryObserver, InfiniteQueryObserver, skipToken } = jest.requireActual(
    `./types/node_modules/react-query-${version}`,
  )
  const newClient = (guard = requireKeys) =>
    new QueryClient({
      logger: { error() {} },
      defaultOptions: { queries: { ...guard, retry: false, gcTime: Infinity, cacheTime: Infinity } },
    })
  beforeEach(() => jest.spyOn(console, 'error').mockImplementation(() => {}))
  afterEach(() => jest.restoreAllMocks())

  describe.each([[undefined], [[]], [['']]])('with the key %j', (queryKey) => {
    const queryFn = jest.fn(async () => 'data')
    const options = { queryKey, queryFn }
    beforeEach(() => queryFn.mockClear())

    test.each([
      ['fetchQuery', (client) => client.fetchQuery(options)],
      ['fetchInfiniteQuery', (client) => client.fetchInfiniteQuery({ ...options, ...PAGING })],
      ['an observer', (client) => new QueryObserver(client, options)],
      ['an infinite observer', (client) => new InfiniteQueryObserver(client, { ...options, ...PAGING })],
    ])('%s throws before it fetches or makes a cache entry', async (_, start) => {
      const client = newClient()
      await expect(async () => start(client)).rejects.toThrow(NO_KEY)
      expect(queryFn).not.toHaveBeenCalled()
      expect(client.getQueryCache().getAll()).toEqual([])
    })

    test('a query with its own initialData throws when it mounts', () => {
      const seeded = { ...options, initialData: 'seed', staleTime: Infinity }
      expect(() => new QueryObserver(newClient(), seeded).subscribe(() => {})).toThrow(NO_KEY)
    })

    test.each([
      ['that is disabled', { queryFn, enabled: false }],
      ['with no function', { enabled: false }],
      ...(skipToken ? [['that is skipped', { queryFn: skipToken }]] : []),
    ])('an idle query %s does not throw', (_, idle) => {
      const observer = new QueryObserver(newClient(), { queryKey, ...idle })
      const unsubscribe = observer.subscribe(() => {})
      expect(observer.getCurrentResult()).toMatchObject({ fetchStatus: 'idle', data: undefined, error: null })
      unsubscribe()
    })

    test('an idle query throws once it is enabled', () => {
      const observer = new QueryObserver(newClient(), { ...options, enabled: false })
      const unsubscribe = observer.subscribe(() => {})
      expect(() => observer.setOptions({ ...options, enabled: true })).toThrow(NO_KEY)
      unsubscribe()
      expect(queryFn).not.toHaveBeenCalled()
    })

    test('an idle query fails when it is refetched', async () => {
      const { error } = await new QueryObserver(newClient(), { ...options, enabled: false }).refetch()
      expect(error.message).toMatch(NO_KEY)
      expect(queryFn).not.toHaveBeenCalled()
    })
  })

  test.each(KEYS)('a key of %s keeps its hash and gets its data', async (_, queryKey) => {
    const entriesWith = async (guard) => {
      const client = newClient(guard)
      await client.fetchQuery({ queryKey, queryFn: () => 'data' })
      return client
        .getQueryCache()
        .getAll()
        .map(({ queryHash, state }) => [queryHash, state.data])
    }
    expect(await entriesWith(requireKeys)).toEqual(await entriesWith({}))
  })

  test('an observer with a key mounts and gets its data', async () => {
    const observer = new QueryObserver(newClient(), { queryKey: ['a'], queryFn: () => 'data' })
    const unsubscribe = observer.subscribe(() => {})
    expect((await observer.refetch()).data).toBe('data')
    unsubscribe()
  })

  test('an infinite query with a key still fetches and refetches pages', async () => {
    const client = newClient()
    await client.fetchInfiniteQuery({ queryKey: ['pages'], queryFn: () => 'page', ...PAGING })
    await client.refetchQueries()
    expect(client.getQueryData(['pages']).pages).toEqual(['page'])
  })
})

describe('requireKeys.queryKeyHashFn, used by name', () => {
  const { hashKey } = jest.requireActual('@tanstack/react-query')

  test.each(KEYS)('hashes %s as hashKey does', (_, key) => {
    expect(requireKeys.queryKeyHashFn(key)).toBe(hashKey(key))
  })

  test.each([[undefined], [[]], [['']]])('throws on %j', (key) => {
    expect(() => requireKeys.queryKeyHashFn(key)).toThrow(NO_KEY)
  })
})
