import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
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

test.each(Object.entries(APPS))(
  '%s renders on the server, and hydrates with no second request',
  async (name, app) => {
    const folder = installHost(name)
    expect(await runTool(folder, app.build)).not.toContain('[query-autokey')
    const api = await serveUsers()
    const port = await freePort()
    const env = { ...process.env, NODE_ENV: 'production', HOST: '127.0.0.1', PORT: port }
    const server = spawn(process.execPath, [app.entry], {
      cwd: folder,
      env,
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    const exit = once(server, 'exit')
    try {
      await Promise.race([once(server.stdout, 'data'), exit])
      await withTab(`http://127.0.0.1:${port}`, async ({ page, problems }) => {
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
      server.kill()
      await Promise.all([exit, api.close()])
    }
  },
)
