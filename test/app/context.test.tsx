/** @jest-environment ./test/app/support/environment.mjs */
import { join } from 'node:path'
import * as library from '@tanstack/react-query'
import { act, waitFor } from '@testing-library/react'
import { build, load, plugins } from './support/build'
import { click, open, outputs } from './support/page'
import { startServer } from './support/server'

const server = startServer()

describe.each(plugins)('with openapi-fetch from a context, compiled by %s', (plugin) => {
  const options = { clients: ['useApi'], lookThrough: ['unwrap'] }
  const app = build(plugin, { app: join(__dirname, 'context'), options })
  const { ApiContext, connect } = load(app, 'api')
  const { Title } = load(app, 'title')
  const { Card } = load(app, 'card')
  const pageOf = (table) => (
    <ApiContext.Provider value={connect(table)}>
      <Title id={1} />
      <Card row={1} />
    </ApiContext.Provider>
  )

  test('two files share one request, and each identified client has its own', async () => {
    const page = open(library, pageOf('users'))
    await page.settlesOn('Ada', 'Ada')
    page.rerender(pageOf('teams'))
    await page.settlesOn('Owls', 'Owls')
    expect(server.takeRequests()).toEqual(['/teams/1', '/users/1'])
  })

  test('an optimistic update by keyOf shows in both before the server answers', async () => {
    const page = open(library, pageOf('users'))
    await page.settlesOn('Ada', 'Ada')
    const saving = server.hold('PATCH /users/1')
    await click('Rename')
    await act(() => saving.arrived)
    await waitFor(() => expect(outputs()).toEqual(['New', 'New']))
    saving.release()
    await page.settlesOn('New', 'New')
    expect(server.takeRequests()).toEqual(['/users/1', 'PATCH /users/1'])
  })
})
