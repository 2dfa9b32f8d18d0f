// A snapshot cannot tell that a key is right, so these run compiled queries against a real QueryClient.
import { QueryClient } from '@tanstack/react-query'
import { compilers } from './support/compile'
import { execute } from './support/execute'

const HEADER = `
import { queryOptions, infiniteQueryOptions, skipToken } from '@tanstack/react-query'
import { identify, keyOf } from 'query-autokey'
import { echo, other, connect, apis } from './api'
`
const api = {
  echo: async (...args) => args,
  other: async (...args) => ['other', ...args],
  connect: (tenant) => ({ seats: async () => tenant }),
  apis: { owls: { name: () => 'owls' }, bats: { name: () => 'bats' } },
}
const quiet = { diagnostics: { 'opaque-receiver': 'off', 'key-completed': 'off' } }
const newClient = () =>
  new QueryClient({ defaultOptions: { queries: { staleTime: Infinity, gcTime: Infinity } } })

describe.each(Object.keys(compilers))('compiled by %s', (compiler) => {
  const load = (source) =>
    execute(compiler, { 'main.tsx': HEADER + source, './api': api }, { options: quiet })

  describe('each input gets its own data from a shared cache, and gets it once', () => {
    test.each([
      [
        'arguments',
        '(a, b) => queryOptions({ queryFn: () => echo(a, b) })',
        [[1, 2], [2, 1], [1], [undefined, 1], [null, 1]],
      ],
      ['a Set', '(tags) => queryOptions({ queryFn: () => echo(tags) })', [[new Set([1])], [new Set([2])]]],
      [
        'a template of objects',
        '(a) => queryOptions({ queryFn: () => echo(`${a}`) })',
        [[[1]], [[2]], ['3']],
      ],
      [
        'a spread Set or string',
        '(a) => queryOptions({ queryFn: () => echo(...a) })',
        [[new Set([1])], ['ab'], ['ac']],
      ],
      ['a tested value', '(n) => queryOptions({ queryFn: async () => [n && "some"] })', [[0], [null], [1]]],
      [
        'a service',
        '(t) => { const rpc = connect(t); return queryOptions({ queryFn: () => rpc.seats() }) }',
        [['a'], ['b']],
      ],
      [
        'a service that a condition replaces',
        "(t) => { let rpc = connect('a'); if (t) rpc = connect('b'); return queryOptions({ queryFn: () => rpc.seats() }) }",
        [[true], [false]],
      ],
      [
        'functions pushed to a list',
        '(a) => { const all = []; all.push(() => echo(a)); return queryOptions({ queryFn: () => Promise.all(all.map((run) => run())) }) }',
        [[1], [2]],
      ],
      [
        'an awaited promise',
        '(a) => { const first = echo(a); return queryOptions({ queryFn: async () => other(await first) }) }',
        [[1], [2]],
      ],
      [
        'an identified service',
        '(t) => ((rpc) => queryOptions({ queryFn: () => rpc.seats() }))(identify(connect(t), t))',
        [['a'], ['b']],
      ],
      [
        'an opaque receiver',
        '(l) => { const f = new Intl.NumberFormat(l); return queryOptions({ queryFn: () => echo(f.format(1.5)) }) }',
        [['en'], ['de']],
      ],
      ['a module-level table', '(k) => queryOptions({ queryFn: () => echo(apis[k]) })', [['owls'], ['bats']]],
      [
        'module-level objects',
        '(is) => queryOptions({ queryFn: () => echo(is ? apis.owls : apis.bats) })',
        [[true], [false]],
      ],
      [
        'a choice',
        '(is) => queryOptions({ queryFn: is ? () => echo(1) : () => other(1) })',
        [[true], [false]],
      ],
      [
        'a hidden variable',
        '(a) => { const run = () => echo(a); { const a = 0; return queryOptions({ queryFn: () => run(a) }) } }',
        [[1], [2]],
      ],
      [
        'a completed key',
        '(a, b) => queryOptions({ queryKey: ["rows", a], queryFn: () => echo(a, b) })',
        [
          [1, 1],
          [1, 2],
        ],
      ],
      [
        'a replaced function',
        '(is) => { const base = queryOptions({ queryFn: () => echo(1) }); return is ? base : queryOptions({ ...base, queryFn: () => other(1) }) }',
        [[true], [false]],
      ],
    ])('%s', async (_, source, inputs) => {
      const { options } = load(`export const options = ${source}`)
      const client = newClient()
      for (const input of [...inputs, ...inputs]) {
        expect(await client.query(options(...input))).toEqual(await options(...input).queryFn())
      }
      expect(client.getQueryCache().getAll()).toHaveLength(inputs.length)
    })
  })

  test('infinite queries differ by their first page, however it arrives', async () => {
    const { own, spread } = load(`
      const getNextPageParam = () => null
      export const own = (start) => infiniteQueryOptions({ queryFn: ({ pageParam }) => echo(pageParam), initialPageParam: start, getNextPageParam })
      export const spread = (start) => {
        const paging = { initialPageParam: start, getNextPageParam: () => null }
        return infiniteQueryOptions({ queryFn: ({ pageParam }) => echo(pageParam), ...paging })
      }`)
    const client = newClient()
    for (const options of [own(1), own(2), spread(2), spread(3)]) {
      expect((await client.infiniteQuery(options)).pages).toEqual([[options.initialPageParam]])
    }
    expect(client.getQueryCache().getAll()).toHaveLength(3)
  })

  test('infinite queries differ by where the page goes, and by a first page set after a spread', async () => {
    const { all } = load(`
      const paging = { initialPageParam: 1, getNextPageParam: () => null }
      const base = () => infiniteQueryOptions({ queryFn: ({ pageParam }) => echo({ after: pageParam }), ...paging })
      export const all = [
        base(),
        infiniteQueryOptions({ queryFn: ({ pageParam }) => echo({ before: pageParam }), ...paging }),
        infiniteQueryOptions({ ...base(), initialPageParam: 2 }),
        infiniteQueryOptions({ ...base(), initialPageParam: 2, staleTime: Infinity }),
      ]`)
    const client = newClient()
    const pages = []
    for (const options of all) pages.push(...(await client.infiniteQuery(options)).pages.flat())
    expect(pages).toEqual([{ after: 1 }, { before: 1 }, { after: 2 }, { after: 2 }])
    expect(client.getQueryCache().getAll()).toHaveLength(3)
  })

  test('a function that arrives by spread without a key does not run under the key of the one that it replaces', () => {
    const { options } = load(
      'export const options = (more) => queryOptions({ queryFn: () => echo(), ...more })',
    )
    expect(options({ queryFn: api.other }).queryKey).toBeUndefined()
  })

  test('keyOf finds, and sets, what a query fetched', async () => {
    const { options, exact, all } = load(`
      export const options = (id) => queryOptions({ queryFn: () => echo(id) })
      export const exact = (id) => keyOf(() => other(id))
      export const all = keyOf(echo)`)
    const client = newClient()
    await Promise.all([client.query(options(1)), client.query(options(2))])
    client.setQueryData(exact(1), 'set')
    expect(client.getQueriesData({ queryKey: all }).map(([, data]) => data)).toEqual([[1], [2]])
    expect(client.getQueryData(['other', 1])).toBe('set')
  })

  test('building a key neither throws nor runs the code of its values', () => {
    const { options } = load(`
      export const options = (a) => [
        queryOptions({ queryFn: () => echo(a.b.c, a + 1n, \`\${a}\`, 'id' in a, apis[a], { ...a }, [...a], notDeclared) }),
        queryOptions({ queryFn: () => echo(a.join(), -a) }),
      ]`)
    const trap = jest.fn()
    const hostile = Object.create({ toString: trap, valueOf: trap, [Symbol.iterator]: trap, join: trap })
    const throwing = {
      get b() {
        throw new Error('not ready')
      },
    }
    for (const value of [undefined, null, 1, Symbol('a'), hostile, throwing]) {
      for (const { queryKey } of options(value)) expect(JSON.parse(JSON.stringify(queryKey))[0]).toBe('echo')
    }
    expect(trap).not.toHaveBeenCalled()
  })

  test('a key that arrives by spread wins, unless it is empty', () => {
    const { options } = load(
      'export const options = (more) => queryOptions({ queryFn: () => echo(), ...more })',
    )
    const keys = [{ queryKey: ['mine'] }, { queryKey: undefined }, { queryKey: [] }, undefined].map(
      (more) => options(more).queryKey,
    )
    expect(keys).toEqual([['mine'], ['echo'], ['echo'], ['echo']])
  })
})
