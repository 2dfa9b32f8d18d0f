/** @jest-environment ./test/app/support/environment.mjs */
import * as library from '@tanstack/react-query'
import { act } from '@testing-library/react'
import dayjs from 'dayjs'
import timezone from 'dayjs/plugin/timezone'
import utc from 'dayjs/plugin/utc'
import * as valtio from 'valtio'
import * as zustand from 'zustand'
import { plugins } from './support/build'
import { inline } from './support/inline'
import { open } from './support/page'
import { startServer } from './support/server'

dayjs.extend(utc)
dayjs.extend(timezone)

const server = startServer()
const modules = {
  valtio,
  zustand,
  'api.ts': `
    import { request } from './prelude'
    export const todos = ({ status }) => request('/todos?status=' + status)
    export const onDay = (day) => request('/users/' + day.date())`,
}
const OPEN_AND_DONE = ['/todos?status=done', '/todos?status=open']
const keysOf = (client) => library.dehydrate(client).queries.map(({ queryKey }) => queryKey)

describe.each(plugins)('compiled by %s', (plugin) => {
  test.each([
    ['const status = useFilter((state) => state.status)', 'todos({ status })'],
    ['const filter = useFilter()', 'todos(filter)'],
    ['const filter = useFilter()', 'todos({ status: filter.status })'],
    ['const filter = useFilter(); const params = filter.toParams()', 'todos(params)'],
  ])('a zustand store refetches when it changes: %s, then %s', async (local, call) => {
    const { Page, useFilter } = inline(
      plugin,
      `import { create } from 'zustand'
      import { todos } from './api'
      export const useFilter = create((set, get) => ({
        status: 'open',
        choose: (status) => set({ status }),
        toParams: () => ({ status: get().status }),
      }))
      export function Page() {
        ${local}
        return <Show {...useQuery({ queryFn: () => ${call} })} />
      }`,
      { modules },
    )
    const page = open(library, <Page />)
    await page.settlesOn('Dig Sow Rest')
    act(() => useFilter.getState().choose('done'))
    await page.settlesOn('Weed Reap')
    act(() => useFilter.getState().choose('open'))
    await page.settlesOn('Dig Sow Rest')
    expect(server.takeRequests()).toEqual(OPEN_AND_DONE)
  })

  test.each([
    ['its snapshot', 'const { filter } = useSnapshot(store)'],
    ['its proxy', 'useSnapshot(store).filter.status; const { filter } = store'],
  ])('a valtio store, read through %s, leaves earlier keys as they were', async (_, local) => {
    const store = valtio.proxy({ filter: { status: 'open' } })
    const { Page } = inline(
      plugin,
      `import { useSnapshot } from 'valtio'
      import { todos } from './api'
      export function Page({ store }) {
        ${local}
        return <Show {...useQuery({ queryFn: () => todos(filter) })} />
      }`,
      { modules },
    )
    const page = open(library, <Page store={store} />)
    await page.settlesOn('Dig Sow Rest')
    await act(async () => void (store.filter.status = 'done'))
    await page.settlesOn('Weed Reap')
    expect(server.takeRequests()).toEqual(OPEN_AND_DONE)
    expect(keysOf(page.client)).toEqual([
      ['todos', { status: 'open' }],
      ['todos', { status: 'done' }],
    ])
  })

  test('one dayjs instant is another day in another zone', async () => {
    const { Page } = inline(
      plugin,
      `import { onDay } from './api'
      export const Page = ({ day }) => <Show {...useQuery({ queryFn: () => onDay(day) })} />`,
      { modules },
    )
    const at = (zone) => <Page day={dayjs('2024-01-01T23:00:00Z').tz(zone)} />
    const page = open(library, at('America/Denver'))
    await page.settlesOn('Ada')
    page.rerender(at('Asia/Tokyo'))
    await page.settlesOn('Bo')
    page.rerender(at('America/Denver'))
    await page.settlesOn('Ada')
    expect(server.takeRequests()).toEqual(['/users/1', '/users/2'])
  })

  test.each([
    ['generated', ''],
    ['written', "queryKey: ['user', id],"],
  ])('a function that adds to its own state fetches once under a %s key', async (_, queryKey) => {
    const { Page } = inline(
      plugin,
      `export function Page({ id }) {
        const [seen, setSeen] = useState([])
        const { data } = useQuery({
          ${queryKey}
          queryFn: async () => {
            const row = await request('/users/' + id)
            setSeen([...seen, row])
            return row
          },
        })
        return <><Show data={data} /><Show data={seen} /></>
      }`,
    )
    const page = open(library, <Page id={1} />)
    await page.settlesOn('Ada', 'Ada')
    page.rerender(<Page id={2} />)
    await page.settlesOn('Bo', 'Ada Bo')
    expect(server.takeRequests()).toEqual(['/users/1', '/users/2'])
  })

  test("a written key does not gain its caller's clock", async () => {
    const { Page } = inline(
      plugin,
      `export function Page() {
        const now = new Date()
        const queryFn = () => request('/users/1', { headers: { since: now.toISOString() } })
        return <Show {...useQuery({ queryKey: ['user'], queryFn })} />
      }`,
      { diagnostics: { 'unstable-value': 'off', 'missing-dependency': 'off' } },
    )
    const page = open(library, <Page />)
    await page.settlesOn('Ada')
    expect(keysOf(page.client)).toEqual([['user']])
    expect(server.takeRequests()).toEqual(['/users/1'])
  })
})
