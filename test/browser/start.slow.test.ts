import { join } from 'node:path'
import { installHost } from '../support/host'
import { runTool, VITE_DEV, VITE_PREVIEW, withServer } from '../support/tools'
import { linkInto, withHostApp } from '../tools/support/host-app'
import { withTab } from './support/browser'

const FILES = {
  'package.json': { name: 'app', private: true, type: 'module' },
  'vite.config.js': `import { tanstackStart } from '@tanstack/react-start/plugin/vite'
    import react from '@vitejs/plugin-react'
    import autokey from 'query-autokey/vite'
    export default { plugins: [tanstackStart(), react(), autokey()] }`,
  'src/router.tsx': `import { QueryClient } from '@tanstack/react-query'
    import { createRouter } from '@tanstack/react-router'
    import { setupRouterSsrQueryIntegration } from '@tanstack/react-router-ssr-query'
    import { requireKeys } from 'query-autokey'
    import { routeTree } from './routeTree.gen'
    export function getRouter() {
      const queryClient = new QueryClient({ defaultOptions: { queries: { ...requireKeys, staleTime: Infinity } } })
      const router = createRouter({ routeTree, context: { queryClient } })
      setupRouterSsrQueryIntegration({ router, queryClient })
      return router
    }`,
  'src/server-functions.ts': `import { createServerFn } from '@tanstack/react-start'
    export const getUser = createServerFn()
      .validator((id: string) => id)
      .handler(({ data }) => ({ name: 'User ' + data }))`,
  'src/routes/__root.tsx': `import { Outlet, Scripts, createRootRoute } from '@tanstack/react-router'
    export const Route = createRootRoute({
      component: () => (
        <html><head><link rel="icon" href="data:," /></head><body><Outlet /><Scripts /></body></html>
      ),
    })`,
  // Start moves the component into a module of its own, away from the loader.
  'src/routes/users.$id.tsx': `import { useQuery, useQueryClient } from '@tanstack/react-query'
    import { Link, createFileRoute } from '@tanstack/react-router'
    import { useEffect, useState } from 'react'
    import { getUser } from '../server-functions'
    export const Route = createFileRoute('/users/$id')({
      loader: ({ context, params }) =>
        context.queryClient.prefetchQuery({ queryFn: () => getUser({ data: params.id }) }),
      component: User,
    })
    function User() {
      const { id } = Route.useParams()
      const { data } = useQuery({ queryFn: () => getUser({ data: id }) })
      const client = useQueryClient()
      const [keys, setKeys] = useState('')
      useEffect(() => setKeys(JSON.stringify(client.getQueryCache().getAll().map((query) => query.queryKey))), [id])
      return <main><h1>{data?.name}</h1><Link to="/users/$id" params={{ id: '2' }}>Next</Link>{keys && <pre>{keys}</pre>}</main>
    }`,
}

const keyOfUser = (data) => ['getUser', { data }]

async function checkApp(url, serverOutput) {
  const html = await (await fetch(`${url}/users/1`)).text()
  expect(html + serverOutput()).toContain('<h1>User 1</h1>')
  await withTab(url, async ({ page, problems }) => {
    const calls = []
    page.on('request', (request) => request.url().includes('/_serverFn/') && calls.push(request.url()))
    const keysWith = async (text) => JSON.parse(await page.locator('pre', { hasText: text }).textContent())

    await page.goto('/users/1')
    expect(await keysWith('"1"')).toEqual([keyOfUser('1')])
    expect(calls).toEqual([])

    await page.getByRole('link').click()
    await page.getByRole('heading', { name: 'User 2' }).waitFor()
    expect(await keysWith('"2"')).toEqual([keyOfUser('1'), keyOfUser('2')])
    expect(calls).toHaveLength(1)
    expect(problems).toEqual([])
  })
}

describe("in TanStack Start, a loader's prefetch fills the component's hook", () => {
  let host
  beforeAll(() => {
    host = installHost('start')
  })

  const withStartApp = (use) =>
    withHostApp(host, FILES, (folder) => {
      linkInto(folder, 'vite', join(host, 'node_modules/vite'))
      return use(folder)
    })

  test('in a production build', () =>
    withStartApp(async (folder) => {
      await runTool(folder, ['vite', 'build'])
      await withServer(folder, VITE_PREVIEW, checkApp)
    }))

  test('in the dev server', () => withStartApp((folder) => withServer(folder, VITE_DEV, checkApp)))
})
