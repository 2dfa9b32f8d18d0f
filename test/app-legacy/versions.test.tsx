/** @jest-environment ./test/app/support/environment.mjs */
import * as version4 from '@tanstack/react-query'
import { waitFor } from '@testing-library/react'
import * as version3 from 'react-query'
import { build, load, plugins } from '../app/support/build'
import { click, open, outputs } from '../app/support/page'
import { startServer } from '../app/support/server'

const server = startServer()

// The app is written for version 4. Version 3 has another package name, and its useQueries takes an array.
const rename = ['@tanstack/react-query', 'react-query']
const toVersion3 = {
  'positional.tsx': [rename, ['useQuery([], () => getTeam', "useQuery('', () => getTeam"]],
  'object.tsx': [rename],
  'client.tsx': [rename, ['{ queries: ids', 'ids'], ['})) })', '})))']],
}

describe.each([
  ['react-query', 3, version3, toVersion3],
  ['@tanstack/react-query', 4, version4, {}],
])('%s %i', (name, major, library, edits) => {
  test('is the version that is installed', () => {
    expect(parseInt(jest.requireActual(`${name}/package.json`).version)).toBe(major)
  })

  describe.each(plugins)('compiled by %s', (plugin) => {
    let root
    beforeAll(() => void (root = build(plugin, { app: __dirname, edits })))

    test('the positional form, the object form and useQueries share one request', async () => {
      const [Positional, Options] = ['positional', 'object'].map((form) => load(root, form).Profile)
      const { Members } = load(root, 'client')
      const page = open(
        library,
        <>
          <Positional id={1} />
          <Options id={1} />
          <Members ids={[2, 1]} />
        </>,
      )
      await page.settlesOn('Ada', 'Ada', 'Bo Ada')
      expect(server.takeRequests()).toEqual(['/users/1', '/users/2'])
    })

    describe.each(['positional', 'object'])('in the %s form', (form) => {
      let app
      beforeAll(() => void (app = { ...load(root, form), ...load(root, 'client') }))

      test('a changed variable refetches and a re-render does not', async () => {
        const page = open(library, <app.Profile id={1} />)
        await page.settlesOn('Ada')
        page.rerender(<app.Profile id={1} />)
        await page.settlesOn('Ada')
        page.rerender(<app.Profile id={2} />)
        await page.settlesOn('Bo')
        expect(server.takeRequests()).toEqual(['/users/1', '/users/2'])
      })

      test('a disabled query with missing data waits, then fetches', async () => {
        const page = open(library, <app.Team user={undefined} />)
        await page.settlesOn('-')
        page.rerender(<app.Team user={{ teamId: 2 }} />)
        await page.settlesOn('Bats')
        expect(server.takeRequests()).toEqual(['/teams/2'])
      })

      test('a key with no name gains one and its missing variable, and a complete key stays', async () => {
        const page = open(
          library,
          <>
            <app.Page table="users" page={1} />
            <app.Page table="teams" page={1} />
            <app.Named id={2} />
          </>,
        )
        await page.settlesOn('Ada Bo', 'Owls Bats', 'Bats')
        expect(server.takeRequests()).toEqual(['/teams/2', '/teams?page=1', '/users?page=1'])
        expect(
          page.client
            .getQueryCache()
            .getAll()
            .map((query) => query.queryKey),
        ).toEqual([
          ['getPage', { page: 1 }, 'users'],
          ['getPage', { page: 1 }, 'teams'],
          ['team', 2],
        ])
      })

      test('an infinite list grows, and follows its variable', async () => {
        const page = open(library, <app.Feed table="todos" />)
        await page.settlesOn('Dig Sow')
        await click('More')
        await page.settlesOn('Dig Sow Weed Reap')
        page.rerender(<app.Feed table="users" />)
        await page.settlesOn('Ada Bo')
        expect(server.takeRequests()).toEqual(['/todos?page=1', '/todos?page=2', '/users?page=1'])
      })

      test('a prefetch is used, and keyOf invalidates that query alone', async () => {
        const view = (...ids) => (
          <>
            <app.Buttons id={2} />
            {ids.map((id) => (
              <app.Profile key={id} id={id} />
            ))}
          </>
        )
        const page = open(library, view(1))
        await click('Prefetch')
        await page.settlesOn('Ada')
        page.rerender(view(1, 2))
        expect(outputs()).toEqual(['Ada', 'Bo'])
        expect(server.takeRequests()).toEqual(['/users/1', '/users/2'])

        server.tables.users[1].name = 'New'
        await click('Refresh')
        await page.settlesOn('Ada', 'New')
        expect(server.takeRequests()).toEqual(['/users/2'])
      })

      test('leaving the page aborts its request through the signal', async () => {
        const slow = server.hold('/users/1')
        const page = open(library, <app.Profile id={1} />)
        await slow.arrived
        page.unmount()
        await waitFor(() => expect(server.aborted).toEqual(['/users/1']))
      })
    })
  })
})
