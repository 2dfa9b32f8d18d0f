/** @jest-environment ./test/app/support/environment.mjs */
import * as library from '@tanstack/react-query'
import { build, load, plugins } from './support/build'
import { click, newClient, open } from './support/page'
import { startServer } from './support/server'

const server = startServer()
const keysIn = (client) =>
  client
    .getQueryCache()
    .getAll()
    .map((query) => query.queryKey)

describe.each(plugins)('compiled by %s', (plugin) => {
  let root
  beforeAll(() => void (root = build(plugin)))

  // Each page shows a user and a team of the same id, and every team.
  test.each([
    ['a CRUD builder', 'crud-builder'],
    ['a factory that makes hooks from an API object', 'hook-factory'],
    ['a factory that makes hooks from an endpoint', 'endpoint-factory'],
    ['a typed wrapper named in targets', 'typed-wrapper'],
    ['a query(route, params) factory', 'function-factory'],
    ['a default query function', 'default-function'],
    ['query-key-factory beside generated keys', 'key-factory'],
  ])('%s keeps resources apart, shares, follows its variables and invalidates', async (_, name) => {
    const { Page, defaults } = load(root, `styles/${name}`)
    const page = open(
      library,
      <>
        <Page id={1} />
        <Page id={1} />
      </>,
      newClient(library, defaults),
    )
    await page.settlesOn('Ada', 'Owls', 'Owls Bats', 'Ada', 'Owls', 'Owls Bats')
    expect(server.takeRequests()).toEqual(['/teams', '/teams/1', '/users/1'])

    page.rerender(<Page id={2} />)
    await page.settlesOn('Bo', 'Bats', 'Owls Bats')
    expect(server.takeRequests()).toEqual(['/teams/2', '/users/2'])

    server.tables.users[1].name = 'New'
    await click('Refresh user')
    await page.settlesOn('New', 'Bats', 'Owls Bats')
    expect(server.takeRequests()).toEqual(['/users/2'])
  })

  test('a hook factory that does not identify its API object is reported', () => {
    const anonymous = [
      ['resource: Api', 'api: Api'],
      ['const api = identify(resource, name)', ''],
    ]
    expect(() => build(plugin, { edits: { 'styles/hook-factory.tsx': anonymous } })).toThrow(
      'query-autokey/opaque-receiver',
    )
  })

  test("query-key-factory's keys reach the cache as it made them, whole, spread or written", async () => {
    const { Page, Team } = load(root, 'styles/key-factory')
    const page = open(
      library,
      <>
        <Page id={1} />
        <Team id={2} />
      </>,
    )
    await page.settlesOn('Ada', 'Owls', 'Owls Bats', 'Bats Bats')
    expect(server.takeRequests()).toEqual(['/teams', '/teams/1', '/teams/2', '/users/1'])
    expect(keysIn(page.client)).toEqual([
      ['users', 'detail', 1],
      ['getTeam', 1],
      ['teams', 'all'],
      ['teams', 'detail', 2],
    ])
  })

  describe("Supabase's builder", () => {
    test('chains that differ only in a table name get their own data', async () => {
      const { Chains } = load(root, 'styles/builder-chain')
      const page = open(library, <Chains id={1} />)
      await page.settlesOn('Ada', 'Owls')
      page.rerender(<Chains id={2} />)
      await page.settlesOn('Bo', 'Bats')
      expect(server.takeRequests()).toEqual([
        '/teams?select=*&id=eq.1',
        '/teams?select=*&id=eq.2',
        '/users?select=*&id=eq.1',
        '/users?select=*&id=eq.2',
      ])
    })

    test('a chain built in steps follows each filter, and keeps its client out of the key', async () => {
      const { Filtered } = load(root, 'styles/builder-chain')
      const page = open(library, <Filtered table="teams" />)
      await page.settlesOn('Owls Bats')
      page.rerender(<Filtered table="todos" owner={1} />)
      await page.settlesOn('Dig Weed Rest')
      page.rerender(<Filtered table="todos" owner={1} status="done" />)
      await page.settlesOn('Weed')
      page.rerender(<Filtered table="todos" owner={1} />)
      await page.settlesOn('Dig Weed Rest')
      expect(server.takeRequests()).toEqual([
        '/teams?select=*',
        '/todos?select=*&owner=eq.1',
        '/todos?select=*&owner=eq.1&status=eq.done',
      ])
      expect(JSON.stringify(keysIn(page.client))).not.toContain(process.env.API_URL)
    })
  })
})
