/** @jest-environment ./test/app/support/environment.mjs */
// Each build has a folder of its own, so these also show that a key does not depend on the checkout.
import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { createAsyncStoragePersister } from '@tanstack/query-async-storage-persister'
import * as library from '@tanstack/react-query'
import { PersistQueryClientProvider } from '@tanstack/react-query-persist-client'
import { render, waitFor } from '@testing-library/react'
import { build, load } from './support/build'
import { newClient, outputs, settle } from './support/page'
import { startServer } from './support/server'

const server = startServer()
const DASHBOARD = ['Ada', 'Bo Cy', 'Owls', 'Dig Rest', 'Weed Reap']
const REQUESTS = ['/teams/1', '/todos?owner=1', '/todos?page=2', '/users/1', '/users/2', '/users/3']

const builds = {}
beforeAll(() => Object.assign(builds, { babel: build('babel'), swc: build('swc') }))

test.each([
  ['swc', 'babel'],
  ['babel', 'swc'],
])('a server compiled by %s hydrates a client compiled by %s with no second request', async (back, front) => {
  const program = join(builds[back], 'render-on-server.js')
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [program], { env: process.env })
  expect(stderr).toBe('')
  expect(server.takeRequests()).toEqual(REQUESTS)

  const { html, state } = JSON.parse(stdout)
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = html
  expect(outputs()).toEqual(DASHBOARD)

  const { Document } = load(builds[front], 'document')
  const client = newClient(library)
  render(<Document client={client} state={state} />, { container, hydrate: true })
  await settle(client, DASHBOARD)
  expect(server.takeRequests()).toEqual([])
})

describe.each([
  ['babel', 'babel'],
  ['swc', 'swc'],
  ['babel', 'swc'],
])('a cache persisted by a %s build, then rebuilt by %s', (first, second) => {
  /** One visit: restores the cache, waits for `texts` to be shown and saved, and gives the requests. */
  async function visit(root, texts) {
    const { Dashboard } = load(root, 'dashboard')
    const client = newClient(library)
    const key = expect.getState().currentTestName
    const persister = createAsyncStoragePersister({ storage: localStorage, key, throttleTime: 0 })
    const { unmount } = render(
      <PersistQueryClientProvider client={client} persistOptions={{ persister }}>
        <Dashboard id={1} />
      </PersistQueryClientProvider>,
    )
    await settle(client, texts)
    await waitFor(() => {
      const { queries } = JSON.parse(localStorage.getItem(key)).clientState
      expect(queries).toHaveLength(client.getQueryCache().getAll().length)
    })
    unmount()
    return server.takeRequests()
  }

  const rebuild = (...edits) => build(second, { edits: { 'dashboard.tsx': edits } })

  beforeEach(async () => {
    expect(await visit(builds[first], DASHBOARD)).toEqual(REQUESTS)
  })

  test('is restored with no request after unrelated edits', async () => {
    const root = rebuild(
      ['enum Status {', 'export const added = queryOptions({ queryFn: async () => 1 })\n\nenum Status {'],
      ["Done = 'done',", "Done = 'done',\n  Late = 'late',"],
      ['<main>', '<main><h1>Welcome back</h1>'],
      ['const todos = await request<Todo[]>', '// A comment.\nconst rows: Todo[] =\n await request'],
      ['todos.filter((todo) => todo.status', 'rows.filter((row) => row.status'],
      ['friends', 'colleagues'],
      ['loadTeam(id) })', 'loadTeam(id), retry: 0 })'],
      ['\n', '\r\n'],
    )
    expect(await visit(root, DASHBOARD)).toEqual([])
  })

  test('is not read by a query function whose logic changed', async () => {
    const root = rebuild(['=== Status.Open', '=== Status.Done'])
    expect(await visit(root, DASHBOARD.with(3, 'Weed'))).toEqual(['/todos?owner=1'])
  })

  test('is not read by a query whose private helper changed', async () => {
    const root = rebuild(['`/teams/${id}`', '`/teams/${id + 1}`'])
    expect(await visit(root, DASHBOARD.with(2, 'Bats'))).toEqual(['/teams/2'])
  })
})
