/** @jest-environment ./test/app/support/environment.mjs */
import { setTimeout as sleep } from 'node:timers/promises'
import * as library from '@tanstack/react-query'
import { act, fireEvent, screen, waitFor } from '@testing-library/react'
import { StrictMode } from 'react'
import * as valtio from 'valtio'
import * as zustand from 'zustand'
import { plugins } from './support/build'
import { inline } from './support/inline'
import { open, outputs } from './support/page'

/** Well past the number of moves that makes a loop. */
const MANY = 30
const numbers = Array.from({ length: MANY }, (_, index) => index)

let warn, fetches
const reports = () => warn.mock.calls.map(([message]) => message)
const api = {
  now: () => new Date(),
  async search() {
    fetches++
    await sleep(3)
    return { name: `answer ${fetches}` }
  },
  /** Keeps every query waiting, so that no key is seen a second time. */
  hang: () => new Promise(() => fetches++),
}

beforeEach(() => {
  // What a page load does: the runtime forgets what it has seen and reported.
  jest.resetModules()
  fetches = 0
  warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(() => warn.mockRestore())

const fetched = (count) => waitFor(() => expect(fetches).toBeGreaterThanOrEqual(count))
const reported = (pattern) => waitFor(() => expect(reports()).toEqual([expect.stringMatching(pattern)]))

describe.each(plugins)('compiled by %s for development', (plugin) => {
  const compile = (source) =>
    inline(plugin, `import { hang, now, search } from './api'\n${source}`, {
      envName: 'development',
      modules: { './api': api, valtio, zustand },
      // These are the cases that a warning cannot settle.
      diagnostics: {
        'hidden-input': 'off',
        'unstable-value': 'off',
        'opaque-receiver': 'off',
        'key-completed': 'off',
        'missing-dependency': 'off',
      },
    })

  describe('a key that moves by itself', () => {
    const USE_DAY = `
      const useDay = (id, date) => useQuery({ queryFn: () => search(id, date.toISOString().slice(0, 10)) })`

    test.each([
      [
        "a caller's new Date()",
        `${USE_DAY}; export const Page = () => <Show {...useDay(1, new Date())} />`,
        'date',
      ],
      [
        'the same in each row of a list',
        `${USE_DAY}
        const Row = ({ id }) => <Show {...useDay(id, new Date())} />
        export const Page = () => { useDay(0, new Date()).data; return [1, 2, 3].map((id) => <Row key={id} id={id} />) }`,
        'date',
      ],
      [
        'the same where the rows get their answers before the page does',
        `const useDay = (id, date) => useQuery({ queryFn: () => (id ? search(id, date) : search(date).then(search).then(search)) })
        const Row = ({ id, date }) => <Show {...useDay(id, date)} />
        export function Page() {
          const date = new Date()
          useDay(0, date).data
          return [1, 2, 3].map((id) => <Row key={id} id={id} date={date} />)
        }`,
        'date',
      ],
      [
        'a field that follows the clock, behind a spread',
        `const useRange = (ids, range) => useQuery({ queryFn: () => search(...ids, range) })
        export const Page = () => <Show {...useRange([1, 2, 3], { size: 9, from: Date.now() - 6e4 })} />`,
        'range.from',
      ],
      [
        'a random value',
        `const useDraw = (seed) => useQuery({ queryFn: () => search(seed) })
        export const Page = () => <Show {...useDraw(Math.random())} />`,
        'seed',
      ],
      [
        "state that the function sets through its caller's callback",
        `const useFeed = (seen, onRow) => useQuery({ queryFn: () => search(seen).then((row) => (onRow(row), row)) })
        export function Page() {
          const [rows, setRows] = useState([])
          return <Show {...useFeed(rows, (row) => setRows([...rows, row]))} />
        }`,
        'seen',
      ],
      [
        'the same where each key is rendered again',
        `import { useIsFetching } from '@tanstack/react-query'
        const useFeed = (seen, onRow) => useQuery({ queryFn: () => search(seen).then((row) => (onRow(row), row)) })
        export function Page() {
          const [rows, setRows] = useState([])
          useIsFetching()
          return <Show {...useFeed(rows, (row) => setRows([...rows, row]))} />
        }`,
        'seen',
      ],
      [
        'a value that completes a written key',
        `const useDay = (date) => useQuery({ queryKey: ['day'], queryFn: () => search(date) })
        export const Page = () => <Show {...useDay(now())} />`,
        'date',
      ],
    ])('is reported by its element: %s', async (_, source, element) => {
      const { Page } = compile(source)
      open(library, <Page />)
      await reported(new RegExp(`app/main.tsx.* moves on every render or fetch.*\`${element}\` is new`))
    })

    test('is reported in strict mode, and beside a user of the same hook whose key stands still', async () => {
      const { Page } = compile(`${USE_DAY}
        export const Page = () => <Show data={[useDay(1, new Date(0)).data, useDay(2, new Date()).data].filter(Boolean)} />`)
      open(
        library,
        <StrictMode>
          <Page />
        </StrictMode>,
      )
      await reported(/`date` is new each time/)
    })
  })

  describe('a store whose method builds an argument', () => {
    const ZUSTAND = `
      import { create } from 'zustand'
      export const useFilter = create((set, get) => ({ text: '', draft: '', toParams: () => ({ text: get().text }) }))
      export function Page() {
        const store = useFilter()
        return <Show {...useQuery({ queryFn: () => search(store.toParams()) })} />
      }`

    test("is reported when zustand's data changes under one key", async () => {
      const { Page, useFilter } = compile(ZUSTAND)
      const page = open(library, <Page />)
      await page.settlesOn('answer 1')
      expect(reports()).toEqual([])
      act(() => useFilter.setState({ text: 'owl' }))
      await reported(/`store.toParams`, and the store's `text` changed while the key did not/)
      expect(fetches).toBe(1)
    })

    test("is reported when valtio's data changes under one key", async () => {
      const { Page, filter } = compile(`
        import { proxy, useSnapshot } from 'valtio'
        export const filter = proxy({ text: '', toParams() { return { text: this.text } } })
        export function Page() {
          const store = useSnapshot(filter)
          return <p title={store.text}><Show {...useQuery({ queryFn: () => search(store.toParams()) })} /></p>
        }`)
      await open(library, <Page />).settlesOn('answer 1')
      await act(async () => void (filter.text = 'owl'))
      await reported(/the store's `text` changed/)
    })

    test('is not reported for a field that the method does not read', async () => {
      const { Page, useFilter } = compile(ZUSTAND)
      await open(library, <Page />).settlesOn('answer 1')
      act(() => useFilter.setState({ draft: 'owl' }))
      expect(reports()).toEqual([])
    })
  })

  describe('an instance with more than its public fields', () => {
    const pageWith = (members) =>
      compile(`
        export class Price { currency = 'EUR'; ${members} }
        export const Page = ({ price }) => <Show {...useQuery({ queryFn: () => search({ price }) })} />`)
    const PRIVATE = '#cents; constructor(cents) { this.#cents = cents }'

    test.each([
      ['private state', `${PRIVATE} toString() { return this.#cents }`],
      ['a getter', `${PRIVATE} get cents() { return this.#cents }`],
      ['an unlisted field', "constructor(value) { Object.defineProperty(this, 'cents', { value }) }"],
    ])('is reported once two share a key: %s', async (_, members) => {
      const { Page, Price } = pageWith(members)
      const page = open(library, <Page price={new Price(1)} />)
      await page.settlesOn('answer 1')
      expect(reports()).toEqual([])
      page.rerender(<Page price={new Price(2)} />)
      await reported(/"search" holds only the public fields of an instance of Price/)
    })

    test('is reported when what its getter gives changes in place', async () => {
      const { Page, Price } = pageWith(
        `${PRIVATE} get cents() { return this.#cents } raise() { this.#cents++ }`,
      )
      const price = new Price(1)
      const page = open(library, <Page price={price} />)
      await page.settlesOn('answer 1')
      price.raise()
      page.rerender(<Page price={price} />)
      await reported(/an instance of Price/)
    })

    test.each([
      ['its getters give the same', `${PRIVATE} get cents() { return this.#cents }`],
      ['its getter follows from its fields', 'get symbol() { return this.currency[0] }'],
      ['it has toJSON', `${PRIVATE} toJSON() { return this.#cents }`],
    ])('is not reported when %s', async (_, members) => {
      const { Page, Price } = pageWith(members)
      const page = open(library, <Page price={new Price(1)} />)
      page.rerender(<Page price={new Price(1)} />)
      await page.settlesOn('answer 1')
      expect(reports()).toEqual([])
    })
  })

  test('a value that is too large for a written key is reported, and the query runs', async () => {
    const { Page } = compile(`
      export const Page = ({ tree }) => <Show {...useQuery({ queryKey: ['parsed'], queryFn: () => search(tree) })} />`)
    const tree = Array.from({ length: 600 }).reduce((inner) => ({ inner }), {})
    await open(library, <Page tree={tree} />).settlesOn('answer 1')
    await reported(/leaves out `tree`, which is too large/)
  })

  test.each([
    ['a generated key', ''],
    ['a completed key', "queryKey: ['parsed'],"],
  ])('%s of over 10 kB is reported by its largest element', async (_, key) => {
    const { Page } = compile(`
      export const Page = ({ page, draft }) => <Show {...useQuery({ ${key} queryFn: () => search(page, draft) })} />`)
    await open(library, <Page page={1} draft={{ body: 'a'.repeat(12_000) }} />).settlesOn('answer 1')
    await reported(/is over 10 kB .* largest element is `draft`/)
  })

  describe('nothing is reported for', () => {
    afterEach(() => expect(reports()).toEqual([]))

    test('the QueryClient, as an argument or as a store, even where each request has its own', async () => {
      const { Page } = compile(`
        export function Page() {
          const client = useQueryClient()
          useQuery({ queryFn: () => search(client) })
          return <Show {...useQuery({ queryFn: () => search(client.getQueryData(['other']), 1) })} />
        }`)
      for (const count of [2, 4]) {
        const page = open(library, <Page />)
        await page.settlesOn(`answer ${count}`)
        page.unmount()
      }
    })

    test.each([
      ['with no public field', ''],
      ['with a public field', "base = '/api'"],
    ])('a single client %s, whose private state changes with each request', async (_, field) => {
      const { Page, Client } = compile(`
        export class Client {
          #sent = 0; ${field}
          get sent() { return this.#sent }
          async send() { return search(this.#sent++) }
          urlOf(id) { return this.base + id }
        }
        export const load = (client) => client.send()
        export function Page({ client }) {
          useQuery({ queryFn: () => load(client), refetchInterval: 1 }).data
          return <Show {...useQuery({ queryFn: () => search(client.urlOf(1)) })} />
        }`)
      open(library, <Page client={new Client()} />)
      await fetched(MANY)
    })

    const SEARCH_BOX = (fn) => `
      export const Hits = ({ text }) => <Show {...useQuery({ queryFn: () => ${fn}({ text }) })} />
      export function Page() {
        const [text, setText] = useState('')
        return <><input value={text} onChange={(event) => setText(event.target.value)} /><Hits text={text} /></>
      }`

    test.each(['search', 'hang'])('typing into a search box whose query calls %s', async (fn) => {
      const { Page } = compile(SEARCH_BOX(fn))
      open(library, <Page />)
      // Each text replaces the last, so only the events show that a user is at work.
      for (const number of numbers) {
        await act(async () =>
          fireEvent.change(screen.getByRole('textbox'), { target: { value: number + 10 } }),
        )
      }
      await fetched(MANY)
    })

    test('typing with no DOM event', async () => {
      const { Hits } = compile(SEARCH_BOX('hang'))
      const page = open(library, <Hits text="" />)
      for (const number of numbers)
        await act(async () => page.rerender(<Hits text={'o'.repeat(number + 1)} />))
      await fetched(MANY)
    })

    test('polling by refetchInterval', async () => {
      const { Page } = compile(
        'export const Page = () => <Show {...useQuery({ queryFn: () => search(), refetchInterval: 1 })} />',
      )
      open(library, <Page />)
      await fetched(MANY)
    })

    test('polling by a time that is set anew after each answer', async () => {
      const { Page } = compile(
        'export const Page = ({ now }) => <Show {...useQuery({ queryFn: () => search(now) })} />',
      )
      const page = open(library, <Page now={Date.now()} />)
      while (fetches < MANY) {
        await waitFor(() => expect(outputs()).not.toEqual(['']), { interval: 2 })
        page.rerender(<Page now={Date.now()} />)
      }
      expect(page.client.getQueryCache().getAll()).toHaveLength(MANY)
    })

    test('a list that polls by such a time', async () => {
      const { Page } = compile(`
        const Row = ({ id, now }) => <Show {...useQuery({ queryFn: () => search(id, now) })} />
        export const Page = ({ now }) => [1, 2, 3].map((id) => <Row key={id} id={id} now={now} />)`)
      const page = open(library, <Page now={Date.now()} />)
      while (fetches < MANY * 3) {
        await waitFor(() => expect(outputs()).not.toContain(''), { interval: 2 })
        page.rerender(<Page now={Date.now()} />)
      }
      expect(page.client.getQueryCache().getAll()).toHaveLength(MANY * 3)
    })

    test('a list, shown at once and then page by page', async () => {
      const { Page } = compile(`
        const Row = ({ id }) => <Show {...useQuery({ queryFn: () => hang(id) })} />
        export const Page = ({ from, size }) => Array.from({ length: size }, (_, n) => <Row key={from + n} id={from + n} />)`)
      const page = open(library, <Page from={1000} size={MANY} />)
      for (const number of numbers) await act(async () => page.rerender(<Page from={number * 3} size={3} />))
      await fetched(MANY * 4)
    })

    test('a list that a loader fetches one by one, by id or by day', async () => {
      const { load } = compile(
        'export const load = (client, at) => client.fetchQuery({ queryFn: () => search(at) })',
      )
      const client = new library.QueryClient({ defaultOptions: { queries: { gcTime: Infinity } } })
      for (const number of numbers) await load(client, number)
      for (const number of numbers) await load(client, new Date(2024, 0, number))
      expect(fetches).toBe(MANY * 2)
    })
  })
})
