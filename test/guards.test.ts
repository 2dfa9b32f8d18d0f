import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { QueryClient, QueryObserver, hashKey } from '@tanstack/react-query'
import { buildSync } from 'esbuild'
import { compilers, resolveBuilt, root } from './support/compile'
import { execute } from './support/execute'

const { requireKeys, keyOf } = jest.requireActual(resolveBuilt('query-autokey'))
const newClient = (queries) =>
  new QueryClient({ defaultOptions: { queries: { staleTime: Infinity, gcTime: Infinity, ...queries } } })

describe('with no plugin', () => {
  const owls = { queryFn: async () => 'owls' }
  const bats = { queryFn: async () => 'bats' }

  test("TanStack Query alone serves one keyless query another's data", async () => {
    const error = jest.spyOn(console, 'error').mockImplementation(() => {})
    const client = newClient({})
    const results = [await client.fetchQuery(owls), await client.fetchQuery(bats)]
    error.mockRestore()
    expect(results).toEqual(['owls', 'owls'])
  })

  test.each([
    ['query', (client, options) => client.query(options)],
    ['fetchQuery', (client, options) => client.fetchQuery(options)],
    ['ensureQueryData', (client, options) => client.ensureQueryData(options)],
    ['an observer', (client, options) => new QueryObserver(client, options).refetch({ throwOnError: true })],
  ])('requireKeys stops %s before it fetches', async (_, start) => {
    const client = newClient(requireKeys)
    const queryFn = jest.fn()
    const error = jest.spyOn(console, 'error').mockImplementation(() => {})
    await expect(start(client, { queryFn })).rejects.toThrow(/no queryKey; add the plugin/)
    error.mockRestore()
    expect(queryFn).not.toHaveBeenCalled()
  })

  test('keyOf says how to set the plugin up', () => {
    expect(() => keyOf(owls.queryFn)).toThrow(/keyOf was not compiled. Add query-autokey\/babel/)
  })
})

class Point {
  y = 2
  x = 1
}

test.each([
  ['nothing', []],
  ['scalars', ['todos', 0, '', false, null, undefined, NaN]],
  ['nested arrays', [['todos', [1]], []]],
  ['unsorted fields', ['todos', { page: 1, filter: { tags: [{ b: 1, a: 2 }], done: undefined } }]],
  ['numeric fields', [{ b: 1, 10: 1, 9: 1 }]],
  ['an object with no prototype', [Object.assign(Object.create(null), { b: 1, a: 2 })]],
  ['an object that inherits', [Object.assign(Object.create({ c: 3 }), { b: 1, a: 2 })]],
  ['an own __proto__ field', [JSON.parse('{ "b": 1, "__proto__": { "a": 2 } }')]],
  ['an own constructor field', [{ constructor: 1, b: 1, a: 2 }]],
  ['instances', [new Point(), new Date(0), new Set([1]), new URL('https://example.com')]],
])('requireKeys hashes a key of %s as TanStack Query does', (_, queryKey) => {
  expect(newClient(requireKeys).defaultQueryOptions({ queryKey }).queryHash).toBe(hashKey(queryKey))
})

const api = (result) => `export const list = async () => '${result}'`
const page = (from) => `
  import { list } from '${from}'
  export const load = (client) => client.fetchQuery({ queryFn: () => list() })`
const mainOf = (...pages) => `
  ${pages.map((name) => `import * as ${name} from './${name}'`).join('\n')}
  export const load = (client) => Promise.all([${pages}].map((page) => page.load(client)))`

const TWO_FUNCTIONS = {
  'main.tsx': mainOf('first', 'second', 'third'),
  'first.ts': page('./owls'),
  'second.ts': page('./bats'),
  'third.ts': page('./bats'),
  'owls.ts': api('owls'),
  'bats.ts': api('bats'),
}
const TWO_PATHS = { ...TWO_FUNCTIONS, 'bats.ts': "export { list } from './owls'" }

const passing = (argument) => ({
  'main.tsx': `
    import { identify, unkeyed } from 'query-autokey'
    class Session {
      #user
      constructor(user) { this.#user = user }
    }
    class Range {
      constructor(from) { this.from = from }
    }
    export const search = async () => 'found'
    export const load = (client) => Promise.all(['a', 'b'].map((user) => [user, new Session(user)]).map(([user, session]) => {
      const made = new Session(user)
      const named = identify(new Session(user), user)
      const range = new Range(user)
      const { signal } = new AbortController()
      return client.fetchQuery({ queryFn: () => search(${argument}) })
    }))`,
})

const NAME_REPORT = /Two different functions share the key name "list".*"app\/owls".*"app\/bats"/
const INSTANCE_REPORT = /The key of "search" cannot see inside an instance of Session.*identify/

describe.each(Object.keys(compilers))('compiled by %s', (compiler) => {
  let warn
  const reports = () => warn.mock.calls.map(([message]) => message)
  /** Evaluates every file anew in this realm, as a hot reload does. */
  const run = (files, settings = { envName: 'development' }) =>
    execute(compiler, files, settings).load(newClient(requireKeys))

  beforeEach(() => {
    // What a page load does: the runtime forgets what it has seen and reported.
    jest.resetModules()
    warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
  })
  afterEach(() => warn.mockRestore())

  test('requireKeys lets a keyless query through, under the hash that it has without the guard', async () => {
    const { load } = execute(compiler, passing('{ user, range }'))
    const hashesWith = async (defaults) => {
      const client = newClient(defaults)
      await load(client)
      return client
        .getQueryCache()
        .getAll()
        .map(({ queryHash }) => queryHash)
    }
    const guarded = await hashesWith(requireKeys)
    expect(guarded).toHaveLength(2)
    expect(guarded).toEqual(await hashesWith({}))
  })

  test('requireKeys throws when a later spread replaces the function and brings no key', async () => {
    const { load } = execute(compiler, {
      'main.tsx':
        'export const load = (client, more) => client.fetchQuery({ queryFn: async () => 1, ...more })',
    })
    expect(await load(newClient(requireKeys), { retry: 1 })).toBe(1)
    const error = jest.spyOn(console, 'error').mockImplementation(() => {})
    await expect(async () => load(newClient(requireKeys), { queryFn: async () => 2 })).rejects.toThrow(
      /no queryKey/,
    )
    error.mockRestore()
  })

  describe('a shared name', () => {
    test('is reported once when two functions have it, also across a hot reload', async () => {
      expect(await run(TWO_FUNCTIONS)).toEqual(['owls', 'owls', 'owls'])
      expect(reports()).toEqual([expect.stringMatching(NAME_REPORT)])
      await run(TWO_FUNCTIONS)
      expect(reports()).toHaveLength(1)
    })

    test('is not reported for one function reached through two paths', async () => {
      expect(await run(TWO_PATHS)).toEqual(['owls', 'owls', 'owls'])
      expect(reports()).toEqual([])
    })

    test.each([
      ['in the same order', mainOf('first', 'second', 'third')],
      ['in another order', mainOf('third', 'second', 'first')],
    ])('is not reported when its function is edited and its users run again %s', async (_, main) => {
      await run(TWO_PATHS)
      const edited = { ...TWO_PATHS, 'main.tsx': main, 'owls.ts': api('edited') }
      expect(await run(edited)).toEqual(['edited', 'edited', 'edited'])
      expect(reports()).toEqual([])
    })

    test('is reported when a hot reload brings in the second function', async () => {
      await run({ ...TWO_FUNCTIONS, 'main.tsx': mainOf('first') })
      expect(reports()).toEqual([])
      await run(TWO_FUNCTIONS)
      expect(reports()).toEqual([expect.stringMatching(NAME_REPORT)])
    })
  })

  describe('an instance in an argument', () => {
    test.each(['session', '{ page: 1, session }', '[session]'])(
      'is reported once when it is opaque, also across a hot reload: search(%s)',
      async (argument) => {
        await run(passing(argument))
        await run(passing(argument))
        expect(reports()).toEqual([expect.stringMatching(INSTANCE_REPORT)])
      },
    )

    test.each([
      'named',
      'made',
      'unkeyed(session)',
      '{ user, session }',
      'client',
      'range',
      'signal',
      'new Set([user])',
    ])('is not reported when the key loses nothing by accident: search(%s)', async (argument) => {
      expect(await run(passing(argument))).toEqual(['found', 'found'])
      expect(reports()).toEqual([])
    })
  })

  test.each([
    { envName: 'test' },
    { envName: 'production' },
    { envName: 'development', options: { runtime: false } },
  ])('output for %j neither holds nor prints a report', async (settings) => {
    for (const files of [TWO_FUNCTIONS, passing('session')]) {
      await run(files, settings)
      for (const [name, code] of Object.entries(files)) {
        const output = compilers[compiler](code, join(root, 'app', name), settings.options, settings.envName)
        expect(output).not.toMatch(/\$inspect|\$register|\$reportOpaque|process\.env/)
      }
    }
    expect(reports()).toEqual([])
  })

  describe('a bundle', () => {
    /** Bundles with the built runtime, and runs the result in a realm with no `process`, like a browser's. */
    async function bundle(envName, mode) {
      const compiled = compilers[compiler](
        passing('session')['main.tsx'],
        join(root, 'app/main.tsx'),
        {},
        envName,
      )
      const [{ text }] = buildSync({
        stdin: { contents: compiled, loader: 'tsx', resolveDir: root },
        define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
        bundle: true,
        minifySyntax: true,
        globalName: 'app',
        write: false,
      }).outputFiles
      const client = newClient(requireKeys)
      await runInNewContext(`${text}; app`, { console, AbortController }).load(client)
      return {
        text,
        keys: JSON.stringify(
          client
            .getQueryCache()
            .getAll()
            .map(({ queryKey }) => queryKey),
        ),
      }
    }

    const TRACES = ['Two different functions', 'cannot see inside', 'console.warn']
    const tracesIn = (text) => TRACES.filter((trace) => text.includes(trace))

    test('for development carries the reports and prints them', async () => {
      expect(tracesIn((await bundle('development', 'development')).text)).toEqual(TRACES)
      expect(reports()).toEqual([expect.stringMatching(INSTANCE_REPORT)])
    })

    // Rspack tells a plugin `development` in every mode.
    test.each(['production', 'development'])(
      'for production carries none, and has the same keys, when the plugin was told %s',
      async (envName) => {
        const { text, keys } = await bundle(envName, 'production')
        expect(tracesIn(text)).toEqual([])
        expect(reports()).toEqual([])
        expect(keys).toBe((await bundle('development', 'development')).keys)
      },
    )
  })
})
