/** @jest-environment ./test/app/support/environment.mjs */
import * as library from '@tanstack/react-query'
import { waitFor } from '@testing-library/react'
import { build, load, plugins } from './support/build'
import { click, open, outputs } from './support/page'
import { startServer } from './support/server'

const server = startServer()

describe.each(plugins)('compiled by %s', (plugin) => {
  const app = {}
  beforeAll(() => {
    const root = build(plugin)
    for (const name of ['basics', 'lists', 'mutations']) Object.assign(app, load(root, name))
  })

  async function openUsers(button) {
    const page = open(
      library,
      <>
        <app.Profile id={1} />
        <app.Shouted id={1} />
        <app.Profile id={2} />
        <app.FirstPage table="teams" />
        {button}
      </>,
    )
    await page.settlesOn('Ada', 'ADA', 'Bo', 'Owls Bats')
    expect(server.takeRequests()).toEqual(['/teams?page=1', '/users/1', '/users/1', '/users/2'])
    return page
  }

  async function openTodos(List, button) {
    const page = open(
      library,
      <>
        <List status="open" owner={1} />
        <List status="open" owner={2} />
        <List status="done" owner={1} />
        {button}
      </>,
    )
    await page.settlesOn('Dig Rest', 'Sow', 'Weed')
    expect(server.takeRequests()).toHaveLength(3)
    return page
  }

  test('invalidating by function refetches each of its queries, post-processed ones too', async () => {
    const page = await openUsers(<app.RenameByFunction />)
    await click('Rename')
    await page.settlesOn('New', 'NEW', 'Bo', 'Owls Bats')
    expect(server.takeRequests()).toEqual(['/users/1', '/users/1', '/users/2', 'PATCH /users/1'])
  })

  test('invalidating by call leaves other arguments alone', async () => {
    const page = await openUsers(<app.RenameByCall id={1} />)
    await click('Rename')
    await page.settlesOn('New', 'NEW', 'Bo', 'Owls Bats')
    expect(server.takeRequests()).toEqual(['/users/1', '/users/1', 'PATCH /users/1'])
  })

  test.each([
    ['in a shorter call', 'RenameByLeadingCall'],
    ['after the name', 'RenameByLeadingArgument'],
  ])('leading arguments %s refetch the queries that start with them', async (_, name) => {
    const Rename = app[name]
    const page = await openTodos(app.Todos, <Rename status="open" />)
    await click('Rename')
    await page.settlesOn('New Rest', 'Sow', 'Weed')
    expect(server.takeRequests()).toEqual([
      '/todos?status=open&owner=1',
      '/todos?status=open&owner=2',
      'PATCH /todos/1',
    ])
  })

  test('part of an object refetches the queries whose object has that part', async () => {
    const page = await openTodos(app.FoundTodos, <app.RenameByField owner={1} />)
    await click('Rename')
    await page.settlesOn('New Rest', 'Sow', 'Weed')
    expect(server.takeRequests()).toEqual([
      '/todos?owner=1&status=done',
      '/todos?owner=1&status=open',
      'PATCH /todos/1',
    ])
  })

  test('one invalidation reaches the plain and the infinite query of a function', async () => {
    const page = open(
      library,
      <>
        <app.FirstPage table="todos" />
        <app.Feed table="todos" />
        <app.RenameInPages />
      </>,
    )
    await page.settlesOn('Dig Sow', 'Dig Sow')
    await click('More from 1')
    await page.settlesOn('Dig Sow', 'Dig Sow Weed Reap')
    server.takeRequests()
    await click('Rename')
    await page.settlesOn('New Sow', 'New Sow Weed Reap')
    expect(server.takeRequests()).toEqual([
      '/todos?page=1',
      '/todos?page=1',
      '/todos?page=2',
      'PATCH /todos/1',
    ])
  })

  describe('an optimistic update shows before the server answers', () => {
    async function startRenaming() {
      const page = await openUsers(<app.OptimisticRename id={1} />)
      const write = server.hold('PATCH /users/1')
      await click('Rename')
      await waitFor(() => expect(outputs()).toEqual(['New?', 'ADA', 'Bo', 'Owls Bats']))
      await write.arrived
      expect(server.takeRequests()).toEqual(['PATCH /users/1'])
      return { page, write }
    }

    test('and gives way to what the server saved', async () => {
      const { page, write } = await startRenaming()
      write.release()
      await page.settlesOn('New', 'NEW', 'Bo', 'Owls Bats')
      expect(server.takeRequests()).toEqual(['/users/1', '/users/1'])
    })

    test('and is rolled back, with no request, when the server refuses', async () => {
      const { page, write } = await startRenaming()
      write.release(500)
      await page.settlesOn('Ada', 'ADA', 'Bo', 'Owls Bats')
      expect(server.takeRequests()).toEqual([])
    })
  })
})
