import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { withTab } from '../browser/support/browser'
import { resolveBuilt } from '../support/compile'
import { installHost } from '../support/host'
import { serveUsers } from './server'

const BUILD = `
  require(${JSON.stringify(resolveBuilt('esbuild'))}).build({
    entryPoints: ['clients/main.ts'],
    outfile: 'dist/clients.js',
    bundle: true,
    format: 'esm',
    minify: true,
    plugins: [require(${JSON.stringify(resolveBuilt('query-autokey/esbuild'))})({ clients: ['inject'] })],
  })`

test('two Angular components share the request of an injected service, and a typed update by keyOf', async () => {
  const host = installHost('angular')
  const run = (...args) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: host, encoding: 'utf8' })
    expect({ status, output: stdout + stderr }).toEqual({ status: 0, output: '' })
  }
  run('node_modules/typescript/bin/tsc', '--project', 'clients')
  run('--input-type=commonjs', '-e', BUILD)
  const server = await serveUsers({ '/clients.js': join(host, 'dist/clients.js') })
  try {
    await withTab(server.url, async ({ page, problems }) => {
      await page.goto('/')
      await page.evaluate("import('/clients.js')")
      await page.getByRole('heading', { name: '1', exact: true }).waitFor()
      await page.getByRole('button', { name: '1', exact: true }).click()
      await page.getByRole('heading', { name: '11' }).waitFor()
      await page.getByRole('button', { name: '11' }).waitFor()
      expect({ requests: server.requests, problems }).toEqual({ requests: [1], problems: [] })
    })
  } finally {
    await server.close()
  }
})
