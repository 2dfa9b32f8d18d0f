import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { withTab } from '../browser/support/browser'
import { installHost } from '../support/host'
import { runTool } from '../support/tools'
import { serveUsers } from './server'

const APPS = {
  nuxt: { build: ['nuxt', 'build'], entry: '.output/server/index.mjs' },
  sveltekit: { build: ['vite', 'build'], entry: 'build/index.js' },
}

/** Neither server takes port 0 and tells which it got. */
async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  return port
}

describe.each(Object.entries(APPS))('%s, built for production', (name, app) => {
  let folder, server, exit, url

  beforeAll(async () => {
    folder = installHost(name)
    expect(await runTool(folder, app.build)).not.toContain('[query-autokey')
    const port = await freePort()
    url = `http://127.0.0.1:${port}`
    const env = { ...process.env, NODE_ENV: 'production', HOST: '127.0.0.1', PORT: port, ORIGIN: url }
    server = spawn(process.execPath, [app.entry], { cwd: folder, env, stdio: ['ignore', 'pipe', 'inherit'] })
    exit = once(server, 'exit')
    await Promise.race([once(server.stdout, 'data'), exit])
  })

  afterAll(async () => {
    server?.kill()
    await exit
  })

  test('renders on the server, and hydrates with no second request', async () => {
    const api = await serveUsers()
    try {
      await withTab(url, async ({ page, problems }) => {
        const html = await (await page.goto(`/?api=${api.url}`)).text()
        expect(html).toContain('User 1')
        await page.locator('[data-hydrated=true]').waitFor()
        await page.getByRole('button', { name: 'Next' }).click()
        await page.getByText('User 2').waitFor()
        await page.getByRole('button', { name: 'Back' }).click()
        await page.getByText('User 1').waitFor()
        expect(api.requests).toEqual([1, 2])
        expect(JSON.parse(await page.locator('output').textContent())).toEqual(
          [1, 2].map((id) => ['getUser', api.url, id]),
        )
        expect(problems.filter((problem) => problem !== `a request to ${api.url}`)).toEqual([])
      })
    } finally {
      await api.close()
    }
  })

  if (name !== 'sveltekit') return

  test("the search page is the manual's recipe", () => {
    const manual = readFileSync(join(__dirname, '../../docs/frameworks.md'), 'utf8')
    const blocks = [...manual.matchAll(/```js\n\/\/ (\+page\.\w+)\n([^]*?)```/g)]
    const unindented = (text) => text.replace(/^ +/gm, '')
    expect(blocks).toHaveLength(2)
    for (const [, file, code] of blocks)
      expect(unindented(readFileSync(join(folder, 'src/routes/search', file), 'utf8'))).toContain(
        unindented(code),
      )
  })

  test("a search follows the query string, and what `load` fetched with its own fetch is the page's", () =>
    withTab(url, async ({ page, problems, newRequests }) => {
      expect(await (await page.goto('/search?name=A')).text()).toContain('Ada, Alan')
      await page.getByText('2 found').waitFor()
      expect(await newRequests()).toEqual(['GET /api/search?name=A&count'])

      await page.getByRole('link', { name: 'G' }).click()
      await page.getByText('Grace').waitFor()
      await page.getByText('1 found').waitFor()
      expect(await newRequests()).toEqual(['GET /api/search?name=G', 'GET /api/search?name=G&count'])

      await page.goBack()
      await page.getByText('Ada, Alan').waitFor()
      await page.getByText('2 found').waitFor()
      expect(await newRequests()).toEqual([])
      expect(problems).toEqual([])
    }))
})
