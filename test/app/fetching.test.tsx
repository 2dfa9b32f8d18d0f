/** @jest-environment ./test/app/support/environment.mjs */
import * as library from '@tanstack/react-query'
import { screen, waitFor } from '@testing-library/react'
import { StrictMode } from 'react'
import { build, load, plugins } from './support/build'
import { click, open, outputs } from './support/page'
import { startServer } from './support/server'

const server = startServer()

test('with no plugin the same app shows the wrong user, so the keys below come from the plugins', async () => {
  const { Profile } = load(build(undefined), 'basics')
  console.error.mockImplementation(() => {})
  const page = open(library, <Profile id={1} />)
  await page.settlesOn('Ada')
  page.rerender(<Profile id={2} />)
  await page.settlesOn('Ada')
  expect(server.takeRequests()).toEqual(['/users/1'])
  console.error.mockClear()
})

describe.each(plugins)('compiled by %s', (plugin) => {
  const app = {}
  beforeAll(() => {
    const root = build(plugin)
    for (const name of ['basics', 'badge', 'lists', 'suspense', 'mutations'])
      Object.assign(app, load(root, name))
  })

  test('a changed prop refetches, and going back reads the cache', async () => {
    const page = open(library, <app.Profile id={1} />)
    await page.settlesOn('Ada')
    page.rerender(<app.Profile id={2} />)
    await page.settlesOn('Bo')
    page.rerender(<app.Profile id={1} />)
    await page.settlesOn('Ada')
    expect(server.takeRequests()).toEqual(['/users/1', '/users/2'])
  })

  test('a change inside an object or a Set refetches only the query that reads it', async () => {
    const page = open(library, <app.Board owner={1} members={[1]} />)
    await page.settlesOn('Dig Rest', 'Ada')
    server.takeRequests()

    await click('Show done')
    await page.settlesOn('Weed', 'Ada')
    expect(server.takeRequests()).toEqual(['/todos?owner=1&status=done'])

    page.rerender(<app.Board owner={1} members={[2]} />)
    await page.settlesOn('Weed', 'Bo')
    expect(server.takeRequests()).toEqual(['/users/2'])
  })

  test('a re-render with new but equal values does not refetch, even in strict mode', async () => {
    const board = () => (
      <StrictMode>
        <app.Board owner={1} members={[1]} />
      </StrictMode>
    )
    const page = open(library, board())
    await page.settlesOn('Dig Rest', 'Ada')
    await click('Render 1')
    await screen.findByText('Render 2')
    page.rerender(board())
    await page.settlesOn('Dig Rest', 'Ada')
    expect(server.takeRequests()).toEqual(['/todos?owner=1&status=open', '/users/1'])
  })

  test('two components that spell one call differently share one request', async () => {
    const page = open(
      library,
      <>
        <app.Profile id={1} />
        <app.Badge author={{ id: 1 }} />
      </>,
    )
    await page.settlesOn('Ada', 'Ada')
    expect(server.takeRequests()).toEqual(['/users/1'])
  })

  test.each([undefined, null, {}])(
    'a disabled query whose session is %j waits, then fetches',
    async (session) => {
      const page = open(library, <app.DisabledTeam session={session} />)
      await page.settlesOn('-')
      expect(server.takeRequests()).toEqual([])
      page.rerender(<app.DisabledTeam session={{ user: { teamId: 2 } }} />)
      await page.settlesOn('Bats')
      expect(server.takeRequests()).toEqual(['/teams/2'])
    },
  )

  test.each([
    ['enabled', 'DependentTeam'],
    ['skipToken', 'SkippedTeam'],
  ])('a query that depends on another through %s follows only the field that it reads', async (_, name) => {
    const Team = app[name]
    const page = open(library, <Team userId={1} />)
    await page.settlesOn('Ada Bats')
    expect(server.takeRequests()).toEqual(['/teams/2', '/users/1'])
    page.rerender(<Team userId={2} />)
    await page.settlesOn('Bo Owls')
    expect(server.takeRequests()).toEqual(['/teams/1', '/users/2'])
    page.rerender(<Team userId={3} />)
    await page.settlesOn('Cy Owls')
    expect(server.takeRequests()).toEqual(['/users/3'])
  })

  test('a prefetched next page shows at once', async () => {
    const page = open(library, <app.Pager table="todos" />)
    await page.settlesOn('Dig Sow')
    expect(server.takeRequests()).toEqual(['/todos?page=1', '/todos?page=2'])
    await click('Next')
    expect(outputs()).toEqual(['Weed Reap'])
    await page.settlesOn('Weed Reap')
    expect(server.takeRequests()).toEqual(['/todos?page=3'])
  })

  test('an infinite list grows by one request a page, and keeps its pages while another is shown', async () => {
    const page = open(library, <app.Feed table="todos" />)
    await page.settlesOn('Dig Sow')
    await click('More from 1')
    await page.settlesOn('Dig Sow Weed Reap')
    page.rerender(<app.Feed table="users" />)
    await page.settlesOn('Ada Bo')
    page.rerender(<app.Feed table="todos" />)
    await page.settlesOn('Dig Sow Weed Reap')
    expect(server.takeRequests()).toEqual(['/todos?page=1', '/todos?page=2', '/users?page=1'])
  })

  test('a plain query and lists that start on different pages keep their own data', async () => {
    const page = open(
      library,
      <>
        <app.FirstPage table="todos" />
        <app.Feed table="todos" />
        <app.Feed table="todos" start={2} />
      </>,
    )
    await page.settlesOn('Dig Sow', 'Dig Sow', 'Weed Reap')
    await click('More from 2')
    await page.settlesOn('Dig Sow', 'Dig Sow', 'Weed Reap Rest')
    expect(server.takeRequests()).toEqual([
      '/todos?page=1',
      '/todos?page=1',
      '/todos?page=2',
      '/todos?page=3',
    ])
  })

  test('useQueries fetches only the entries that are new to its list', async () => {
    const page = open(library, <app.Members ids={[1, 2]} />)
    await page.settlesOn('Ada Bo')
    expect(server.takeRequests()).toEqual(['/users/1', '/users/2'])
    page.rerender(<app.Members ids={[3, 2, 1]} />)
    await page.settlesOn('Cy Bo Ada')
    expect(server.takeRequests()).toEqual(['/users/3'])
  })

  test('an entry of useQueries shares its request with useQuery', async () => {
    const page = open(
      library,
      <>
        <app.Overview id={1} />
        <app.Profile id={1} />
      </>,
    )
    await page.settlesOn('Ada', 'Owls Bats', 'Ada')
    expect(server.takeRequests()).toEqual(['/teams', '/users/1'])
  })

  test('Suspense shows its fallback, and uses what was prefetched above it', async () => {
    const [user, teams] = [server.hold('/users/1'), server.hold('/teams')]
    const page = open(library, <app.MemberPage id={1} />)
    await Promise.all([user.arrived, teams.arrived])
    expect(outputs()).toEqual(['Loading'])
    user.release()
    teams.release()
    await page.settlesOn('Ada Owls Bats')
    page.rerender(<app.MemberPage id={2} />)
    await page.settlesOn('Bo Owls Bats')
    expect(server.takeRequests()).toEqual(['/teams', '/users/1', '/users/2'])
  })

  test('a component that suspends three times fetches each thing once', async () => {
    const page = open(library, <app.DirectoryPage teamIds={[2, 1]} userIds={[3]} />)
    await page.settlesOn('Bats Owls Cy Dig Sow')
    expect(server.takeRequests()).toEqual(['/teams/1', '/teams/2', '/todos?page=1', '/users/3'])
  })

  test('a changed variable aborts the request in flight through its signal', async () => {
    const slow = server.hold('/users/1')
    const page = open(library, <app.Profile id={1} />)
    await slow.arrived
    page.rerender(<app.Profile id={2} />)
    await page.settlesOn('Bo')
    await waitFor(() => expect(server.aborted).toEqual(['/users/1']))
    expect(server.takeRequests()).toEqual(['/users/1', '/users/2'])
  })

  test('cancelQueries with keyOf aborts that request and no other', async () => {
    const [first, second] = [server.hold('/users/1'), server.hold('/users/2')]
    const page = open(
      library,
      <>
        <app.Profile id={1} />
        <app.Profile id={2} />
        <app.Cancel id={1} />
      </>,
    )
    await Promise.all([first.arrived, second.arrived])
    await click('Cancel')
    await waitFor(() => expect(server.aborted).toEqual(['/users/1']))
    second.release()
    await page.settlesOn('-', 'Bo')
    expect(server.takeRequests()).toEqual(['/users/1', '/users/2'])
  })
})
