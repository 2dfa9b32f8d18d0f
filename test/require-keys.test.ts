/** @jest-environment jsdom */
// On a server, an observer starts no timers and so reads fewer options.
import { runInNewContext } from 'node:vm'

const { requireKeys } = jest.requireActual('../packages/runtime/dist/index.cjs')
const NO_KEY = /no queryKey; add the plugin/
const PAGING = { initialPageParam: 0, getNextPageParam: () => undefined }

const sparse = ['a']
sparse[2] = 'c'
const KEYS = [
  ['nothing', []],
  ['an empty string', ['']],
  ['undefined', [undefined]],
  ['a sparse array', sparse],
  ['nested arrays', [['a', [1]], []]],
  ['unsorted fields', [{ b: 1, a: { d: 1, c: 2 } }]],
  ['instances', [new Date(0), Object.assign(Object.create(null), { b: 1, a: 2 })]],
]

const LIBRARIES = {
  3: './app-legacy/node_modules/react-query',
  4: './types/node_modules/react-query-4',
  'the oldest 5': './types/node_modules/react-query-oldest',
  'the newest 5': './types/node_modules/react-query-newest',
}

const withInitialData = () => ({ ...requireKeys, initialData: requireKeys.initialData })
const byName = () => ({ queryKeyHashFn: requireKeys.queryKeyHashFn })

/** The forms that let an idle query be. */
const FORMS = {
  whole: () => requireKeys,
  'spread first': () => ({ ...requireKeys, staleTime: 1 }),
  'spread last': () => ({ staleTime: 1, ...requireKeys }),
  assigned: () => Object.assign({}, requireKeys),
  'with its initialData': withInitialData,
  'field by field': () => {
    const { initialData, refetchInterval, behavior } = requireKeys
    return { initialData, refetchInterval, behavior }
  },
}

beforeEach(() => jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask'] }))
beforeEach(() => jest.spyOn(console, 'error').mockImplementation(() => {}))
afterEach(() => jest.restoreAllMocks())

describe.each(Object.keys(LIBRARIES))('TanStack Query %s', (version) => {
  const { QueryClient, QueryObserver, InfiniteQueryObserver, skipToken, setLogger } = jest.requireActual(
    LIBRARIES[version],
  )
  setLogger?.({ error() {} })
  const newClient = (queries) => new QueryClient({ defaultOptions: { queries } })
  const queryFn = jest.fn(async () => 'data')
  beforeEach(() => queryFn.mockClear())

  /** What a hook shows after `time`. */
  async function mount(client, options, time = 1) {
    const observer = new QueryObserver(client, options)
    const unsubscribe = observer.subscribe(() => {})
    await jest.advanceTimersByTimeAsync(time)
    unsubscribe()
    return observer.getCurrentResult()
  }

  describe.each(Object.entries(FORMS))('requireKeys, %s,', (_, form) => {
    test.each([{}, { queryKey: undefined }, { queryKey: null }])(
      'fails a query of %j at once',
      async (key) => {
        const options = { ...key, queryFn, retry: 3 }
        await expect(async () => newClient(form()).fetchQuery(options)).rejects.toThrow(NO_KEY)
        const { error } = await mount(newClient(form()), options).catch((error) => ({ error }))
        expect(error.message).toMatch(NO_KEY)
        expect(queryFn).not.toHaveBeenCalled()
      },
    )

    test.each([
      ['that is disabled', { queryFn, enabled: false }],
      ['with an undefined key', { queryKey: undefined, queryFn, enabled: false }],
      ['with no function', { enabled: false }],
      ...(skipToken ? [['that is skipped', { queryFn: skipToken }]] : []),
    ])('lets an idle query %s be', async (_, idle) => {
      const client = newClient(form())
      expect(await mount(client, idle)).toMatchObject({ isFetching: false, data: undefined, error: null })
    })

    test('fails an idle query when it is refetched', async () => {
      const { error } = await new QueryObserver(newClient(form()), { queryFn, enabled: false }).refetch()
      expect(error.message).toMatch(NO_KEY)
      expect(queryFn).not.toHaveBeenCalled()
    })

    test('lets an infinite query with a key fetch and refetch', async () => {
      const client = newClient(form())
      await client.fetchInfiniteQuery({ queryKey: ['pages'], queryFn, ...PAGING })
      await client.refetchQueries()
      expect(client.getQueryData(['pages']).pages).toEqual(['data'])
    })
  })

  const keys = [...KEYS, ...(version === '3' ? [['a string', 'todos']] : [])]
  test.each(keys)('a key of %s keeps its hash and gets its data, in every form', async (_, queryKey) => {
    const outcomeWith = async (queries) => {
      const client = newClient(queries)
      const { data } = await mount(client, { queryKey, queryFn })
      return [
        data,
        ...client
          .getQueryCache()
          .getAll()
          .map(({ queryHash }) => queryHash),
      ]
    }
    const [, hash] = await outcomeWith({})
    for (const form of [...Object.values(FORMS), byName])
      expect(await outcomeWith(form())).toEqual(['data', hash])
  })

  describe.each([
    ['before', (own) => ({ ...requireKeys, ...own })],
    ['after', (own) => ({ ...own, ...requireKeys })],
  ])("spread %s the app's defaults", (_, merge) => {
    test('polling goes on', async () => {
      await mount(newClient(merge({ refetchInterval: 20 })), { queryKey: ['a'], queryFn }, 70)
      expect(queryFn).toHaveBeenCalledTimes(4)
    })

    test('initialData is shown', async () => {
      const client = newClient(merge({ initialData: 'seed', staleTime: Infinity }))
      expect((await mount(client, { queryKey: ['a'], queryFn })).data).toBe('seed')
    })
  })

  test('an idle query with no key does not show the data of the key [undefined]', async () => {
    const client = newClient(requireKeys)
    client.setQueryData([undefined], "another query's")
    expect((await mount(client, { enabled: false })).data).toBeUndefined()
  })

  test("the guard works beside the app's own hash function", async () => {
    const client = newClient({ ...requireKeys, queryKeyHashFn: (key) => `own ${key}` })
    await client.fetchQuery({ queryKey: ['a'], queryFn })
    expect(client.getQueryCache().get('own a').state.data).toBe('data')
    await expect(client.fetchQuery({ queryFn })).rejects.toThrow(NO_KEY)
  })

  describe.each([
    ['initialData', withInitialData],
    ['queryKeyHashFn', byName],
  ])('%s, taken by name,', (_, form) => {
    test.each([
      ['fetchQuery', (client) => client.fetchQuery({ queryFn })],
      ['fetchInfiniteQuery', (client) => client.fetchInfiniteQuery({ queryFn, ...PAGING })],
      ['an observer', (client) => new QueryObserver(client, { queryFn })],
      ['an infinite observer', (client) => new InfiniteQueryObserver(client, { queryFn, ...PAGING })],
    ])('stops %s before it makes a cache entry', async (_, start) => {
      const client = newClient(form())
      await expect(async () => start(client)).rejects.toThrow(NO_KEY)
      expect(client.getQueryCache().getAll()).toEqual([])
    })
  })
})

test('a spread holds no ordinary option, and a hash function that the app can call', () => {
  const spread = { ...requireKeys }
  expect(Object.keys(spread)).toEqual(['behavior', 'queryKeyHashFn'])
  expect(spread.queryKeyHashFn([{ b: 1, a: 2 }])).toBe('[{"a":2,"b":1}]')
  expect(() => spread.queryKeyHashFn(undefined)).toThrow(NO_KEY)
})

test("another realm's object hashes as in the newest version", () => {
  const key = [runInNewContext('({ b: 1, a: 2 })')]
  expect(requireKeys.queryKeyHashFn(key)).toBe(jest.requireActual('@tanstack/react-query').hashKey(key))
})
