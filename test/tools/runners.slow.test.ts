import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { installHost } from '../support/host'
import { runTool } from '../support/tools'
import { EXPECTED } from './support/app'
import { linkInto, withHostApp } from './support/host-app'
import { testRegister } from './support/register'
import { JEST, RECORDS_KEYS, keyedJest, recordedKeys, swcJest } from './support/runners'

let host
beforeAll(() => {
  host = installHost('runners')
})

describe('Jest 29 with @swc/core 1.15', () => {
  test("query-autokey/jest gives the build's keys", () =>
    withHostApp(host, { ...RECORDS_KEYS, ...keyedJest('@swc/jest') }, async (folder) => {
      await runTool(host, JEST, folder)
      expect(recordedKeys(folder)).toEqual(EXPECTED)
    }))

  test('the Wasm plugin names the version that it needs, and the route for Jest', () =>
    withHostApp(host, { ...RECORDS_KEYS, ...swcJest() }, (folder) =>
      expect(runTool(host, JEST, folder)).rejects.toThrow(/@swc\/core 1\.16.*query-autokey\/jest/),
    ))
})

// The host installs these programs for one platform.
const onLinux = process.platform === 'linux' && process.arch === 'x64' ? describe : describe.skip

onLinux.each(['22', '26'])('query-autokey/register on Node %s', (version) => {
  const withProject = (files, use) =>
    withHostApp(host, files, (folder) => {
      linkInto(folder, 'tsx', join(host, 'node_modules/tsx'))
      return use(folder)
    })
  const node = () => join(host, `node_modules/node-${version}/bin/node`)
  const { printed, project, REGISTER } = testRegister(node, withProject)

  test('serves the TypeScript that Node strips itself, and the imports of a required ES module', () => {
    const key = '(id: number) => queryOptions({ queryFn: () => getUser(id) }).queryKey'
    const files = {
      'esm.mts': `import { queryOptions } from '@tanstack/react-query'\nexport const key = ${key}`,
      'common.cts': `const { queryOptions } = require('@tanstack/react-query')\nexports.key = ${key}`,
      'barrel.mjs': "export * from './esm.mts'",
      'main.cjs':
        "console.log(JSON.stringify(['./barrel.mjs', './common.cts'].map((name) => require(name).key(7))))",
    }
    return withProject(project('module', files), (folder) => {
      expect(printed(folder, ['--no-warnings', ...REGISTER, 'main.cjs'])).toEqual(
        Array(2).fill(['getUser', 7]),
      )
    })
  })
})

onLinux('Bun', () => {
  const bun = (script) =>
    withHostApp(host, { 'script.js': `import autokey from 'query-autokey/esbuild'\n${script}` }, (folder) =>
      spawnSync(join(host, 'node_modules/@oven/bun-linux-x64/bin/bun'), ['--no-install', 'script.js'], {
        cwd: folder,
        encoding: 'utf8',
      }),
    )

  test('Bun.build takes the esbuild adapter', async () => {
    const { stdout } = await bun(`
      await Bun.build({ entrypoints: ['src/main.ts'], outdir: 'dist', target: 'bun', plugins: [autokey()] })
      await import('./dist/main.js')`)
    expect(JSON.parse(stdout)).toEqual(EXPECTED)
  })

  test("its runtime's plugin() is refused with a fix", async () => {
    expect((await bun('Bun.plugin(autokey())')).stderr).toMatch(/unsupported-adapter.*Fix: .*Bun\.build/)
  })
})
