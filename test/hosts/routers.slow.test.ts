// Routers cut a module into parts, after or before the plugin has seen it. The apps are in `routers/`.
import { execFileSync } from 'node:child_process'
import { readFileSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { installHost } from '../support/host'
import { NEXT_DEV, VITE_DEV, withServer } from '../support/tools'

let host

beforeAll(() => {
  host = installHost('routers')
})

async function download(url) {
  const response = await fetch(url)
  const text = await response.text()
  if (!response.ok) throw new Error(`${url} answered ${response.status}:\n${text.slice(0, 2000)}`)
  return text
}

describe('in development, a prefetch on the server brings no server code to the browser', () => {
  function expectOnlyClientCode(html, clientFiles) {
    // Only a key that the prefetch shares with the hook lets the server render the greeting.
    expect(html).toContain('<output>Hello, Ada</output>')
    expect(html).toContain('orders 1 false')
    const holding = (text) => Object.keys(clientFiles).filter((name) => clientFiles[name].includes(text))
    expect(holding('Hello, ')).not.toEqual([])
    expect([...holding('only-the-server-knows'), ...holding('readOrders')]).toEqual([])
  }

  afterEach(() => delete process.env.COMPILER)

  test.each([
    ['--turbopack', 'adapter'],
    ['--turbopack', 'swc'],
    ['--webpack', 'adapter'],
  ])("Next's pages router, with %s and the %s", async (flag, compiler) => {
    const output = join(host, 'next/.next')
    rmSync(output, { recursive: true, force: true })
    process.env.COMPILER = compiler
    await withServer(host, [...NEXT_DEV, flag, 'next'], async (url) => {
      const html = await download(url)
      const served = join(output, 'dev/static')
      const scripts = readdirSync(served, { recursive: true }).filter((name) => name.endsWith('.js'))
      expectOnlyClientCode(
        html,
        Object.fromEntries(scripts.map((name) => [name, readFileSync(join(served, name), 'utf8')])),
      )
    })
  })

  test('React Router', () =>
    withServer(host, [...VITE_DEV, 'react-router'], async (url) => {
      const html = await download(url)
      const modules = {}
      const paths = new Set(['/app/home.jsx'])
      for (const path of paths) {
        modules[path] = await download(url + path)
        for (const [, imported] of modules[path].matchAll(/["'](\/app\/[^"']+)["']/g)) paths.add(imported)
      }
      expectOnlyClientCode(html, modules)
    }))
})

describe("with TanStack Router's code splitting, two routes' private functions get different keys", () => {
  function buildAndRun(...settings) {
    const node = (...args) =>
      execFileSync(process.execPath, args, { cwd: join(host, 'tanstack'), encoding: 'utf8', stdio: 'pipe' })
    node('build.js', ...settings)
    return JSON.parse(node('dist/main.cjs'))
  }

  const PAGES = ['/posts/1 /posts/2 /POSTS/3', '/users/1 /users/2 /USERS/3']
  let unsplit

  beforeAll(() => {
    unsplit = buildAndRun('vite', 'adapter', 'unsplit')
    expect(unsplit.shown).toEqual(PAGES)
  })

  test.each([
    ['vite', 'router'],
    ['vite', 'autokey'],
    ['webpack', 'router'],
    ['webpack', 'autokey'],
  ])('under %s with %s listed first, the keys are those of the unsplit app', (bundler, first) => {
    const { shown, requests, keys } = buildAndRun(bundler, 'adapter', first)
    expect(shown).toEqual(PAGES)
    expect(requests).toHaveLength(6)
    expect(keys).toEqual(unsplit.keys)
  })

  // The ids of what stands in `?tsr-split=component` must be those of the file's plain path.
  const inSplitPart = (keys) => keys.filter(([name]) => name === 'get')

  test('under Vite, the Babel plugin sees only the parts, and their `?query`', () => {
    const { shown, requests, keys } = buildAndRun('vite', 'babel', 'router')
    expect(shown).toEqual(PAGES)
    // The component finds what the loader fetched, though they stand in different parts.
    expect(requests).toHaveLength(6)
    expect(inSplitPart(keys)).toEqual(inSplitPart(unsplit.keys))
  })

  test.each(['babel', 'swc'])(
    "webpack's %s-loader hides the `?query`, which leaves one limit",
    (compiler) => {
      const { shown, requests, keys } = buildAndRun('webpack', compiler, 'router')
      // The second query moves with its function to a module that looks like the user's own: see docs/limits.md.
      expect(shown).toEqual([PAGES[0], PAGES[1].replace('/users/2', '/posts/2')])
      expect(requests).toHaveLength(5)
      expect(inSplitPart(keys)).toEqual(inSplitPart(unsplit.keys))
    },
  )
})
