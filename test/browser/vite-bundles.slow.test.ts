// Vite makes two kinds of bundle without the app's plugins: workers, and what it pre-bundles in development.
import { join } from 'node:path'
import { installHost } from '../support/host'
import { runTool, VITE_DEV, VITE_PREVIEW, withServer } from '../support/tools'
import { write } from '../tools/support/app'
import { linkInto, withHostApp } from '../tools/support/host-app'
import { withTab } from './support/browser'

const query = (name) =>
  `globalThis.useQuery = (options) => options.queryKey ?? null
  export const key = (id, page) => useQuery({ queryFn: () => ${name}(id, page) })`

const config = (options = '') => ({
  'vite.config.mjs': `import autokey from 'query-autokey/vite'
    export default { plugins: [autokey(${options})], optimizeDeps: { include: ['linked'] } }`,
})

const FILES = {
  ...config(),
  'index.html': '<link rel="icon" href="data:,"><script type="module" src="/page.js"></script>',
  'page.js': `import { key } from 'linked'
    new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = ({ data }) => {
      document.body.innerHTML = '<pre>' + JSON.stringify([key(1, 2), data]) + '</pre>'
    }`,
  'worker.js': `${query('inWorker')}\npostMessage(key(3, 4))`,
  'linked/package.json': { name: 'linked', type: 'module', main: 'index.js' },
  'linked/index.js': query('inLinked'),
}

const keysAt = (url) =>
  withTab(url, async ({ page, problems }) => {
    await page.goto('/')
    const keys = JSON.parse(await page.locator('pre').textContent())
    expect(problems).toEqual([])
    return keys
  })

let host
beforeAll(() => {
  host = installHost('vite-older')
})

describe.each([4, 5, 7, 8])('Vite %i', (version) => {
  const withViteApp = (use) =>
    withHostApp(host, FILES, (folder) => {
      const vite =
        version === 8
          ? join(__dirname, '../tools/node_modules/vite')
          : join(host, `node_modules/vite-${version}`)
      linkInto(folder, 'vite', vite)
      linkInto(folder, 'linked', join(folder, 'linked'))
      return use(folder)
    })
  const KEYS = [
    ['inLinked', 1, 2],
    ['inWorker', 3, 4],
  ]

  test('writes the keys of a worker in a build', () =>
    withViteApp(async (folder) => {
      await runTool(folder, ['vite', 'build'])
      expect(await withServer(folder, VITE_PREVIEW, keysAt)).toEqual(KEYS)
    }))

  test('writes the keys of a pre-bundled linked package, and again when the options change', () =>
    withViteApp(async (folder) => {
      expect(await withServer(folder, VITE_DEV, keysAt)).toEqual(KEYS)
      write(folder, config("{ ignore: ['page'] }"))
      expect(await withServer(folder, VITE_DEV, keysAt)).toEqual(KEYS.map((key) => key.slice(0, 2)))
    }))
})
