import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { runTool } from '../support/tools'
import { bundle, runBundle, runNode, withApp } from './support/app'
import { linkInto } from './support/host-app'
import { VITEST, vitest } from './support/runners'
import { expectFreshKeys } from './support/upgrade'

jest.setTimeout(300_000)

const expectFilled = (cache) => expect(readdirSync(cache)).not.toEqual([])

test.each(['webpack', 'rspack', 'rspack-1'])('the cache of %s keeps no old key', (tool) =>
  withApp({}, async (folder) => {
    const build = (options) => {
      expect(bundle(tool, folder, { cache: true, options }).errors).toEqual([])
      expectFilled(join(folder, 'cache'))
      return runBundle(folder)
    }
    await expectFreshKeys(folder, build)
    expect(build({ ignore: ['field'] }).all[3]).not.toContain('name')
  }),
)

test("Vitest's cache on disk keeps no old key", () => {
  const spec = `
    import { writeFileSync } from 'node:fs'
    import { report } from './src/queries'
    test('records the keys', () => writeFileSync('keys.json', report()))`
  const config = vitest({ experimental: { fsModuleCache: true, fsModuleCachePath: 'cache' } })
  return withApp({ ...config, 'keys.test.ts': spec }, (folder) =>
    expectFreshKeys(folder, async () => {
      await runTool(folder, VITEST)
      expectFilled(join(folder, 'cache'))
      return JSON.parse(readFileSync(join(folder, 'keys.json'), 'utf8'))
    }),
  )
})

test("Vite's optimizer keeps no old key of a linked package", () => {
  const files = {
    'src/package.json': { name: 'linked', main: 'index.ts' },
    'src/index.ts': "export * from './queries'",
    'vite.config.mjs': `import autokey from 'query-autokey/vite'
      export default { plugins: [autokey()], optimizeDeps: { include: ['linked'] } }`,
    'node_modules/.vite/package.json': { type: 'module' },
    'print.mjs': "import { report } from './node_modules/.vite/deps/linked.js'\nconsole.log(report())",
  }
  return withApp(files, (folder) => {
    linkInto(folder, 'linked', join(folder, 'src'))
    return expectFreshKeys(folder, async () => {
      await runTool(folder, ['vite', 'optimize'])
      return JSON.parse(runNode(['print.mjs'], folder))
    })
  })
})
