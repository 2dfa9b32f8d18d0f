import { readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { root } from '../support/compile'
import { runTool } from '../support/tools'
import { EXPECTED, withApp, write } from './support/app'
import { expectFreshKeys } from './support/upgrade'

jest.setTimeout(600_000)

const PAGES = {
  'app/layout.jsx': 'export default ({ children }) => <html><body>{children}</body></html>',
  'app/page.jsx': `'use client'
    import { report } from '../src/queries'
    export default () => <pre>{encodeURIComponent(report())}</pre>`,
}

const BASE = 'typescript: { ignoreBuildErrors: true }, experimental: { cpus: 1 }'
const withAdapter = (config) => ({
  'next.config.js': `module.exports = require('query-autokey/next')(${config})`,
})

function prerenderedKeys(folder) {
  const html = readFileSync(join(folder, '.next/server/app/index.html'), 'utf8')
  return JSON.parse(decodeURIComponent(/<pre>(.*?)<\/pre>/.exec(html)[1]))
}

const SECRET = `import { queryOptions } from '@tanstack/react-query'
import { getUser } from './api'
export const me = (accessToken) => queryOptions({ queryFn: () => getUser(accessToken) })`

describe.each([
  ['Turbopack', '--turbopack'],
  ['webpack', '--webpack'],
])('Next with %s', (host, flag) => {
  test('gives the same keys through the adapter, and shows its warnings', () => {
    const files = {
      ...PAGES,
      ...withAdapter(`async () => ({ ${BASE}, reactCompiler: true })`),
      'app/layout.jsx': `import '../src/secret'\n${PAGES['app/layout.jsx']}`,
      'src/secret.ts': SECRET,
    }
    return withApp(files, async (folder) => {
      expect(await runTool(folder, ['next', 'build', flag])).toMatch(
        /src\/secret\.ts:3:\d+: warning: .*secret-in-key/,
      )
      expect(prerenderedKeys(folder)).toEqual(EXPECTED)
    })
  })

  test('keeps no old key in its cache', () =>
    withApp({ ...PAGES, ...withAdapter(`{ ${BASE} }`) }, (folder) =>
      expectFreshKeys(folder, async () => {
        await runTool(folder, ['next', 'build', flag])
        return prerenderedKeys(folder)
      }),
    ))

  test('gives the same keys through swcPlugins', () =>
    withApp(PAGES, async (folder) => {
      // Turbopack names files from its own root, which here is the checkout.
      const options = host === 'Turbopack' ? { root: relative(root, folder) } : {}
      const plugins = JSON.stringify([['query-autokey/swc', options]])
      write(folder, {
        'next.config.js': `module.exports = { ${BASE.replace('cpus: 1', `cpus: 1, swcPlugins: ${plugins}`)} }`,
      })
      await runTool(folder, ['next', 'build', flag])
      expect(prerenderedKeys(folder)).toEqual(EXPECTED)
    }))
})

test("built from another folder, Turbopack sees that the app's package.json has gained options", () =>
  withApp({ ...PAGES, ...withAdapter(`{ ${BASE} }`) }, async (folder) => {
    const build = () => runTool(folder, ['next', 'build', folder], dirname(folder))
    await build()
    write(folder, { 'package.json': { name: 'app', 'query-autokey': { ignore: ['field'] } } })
    await build()
    expect(prerenderedKeys(folder).all[3]).toEqual(['countLetters', expect.stringMatching(/^[\da-f-]{36}$/)])
  }))

test("built from another folder, Next fails on an error in a target that the app's package.json names", () => {
  const files = {
    ...PAGES,
    ...withAdapter(`{ ${BASE} }`),
    'package.json': { 'query-autokey': { targets: [{ name: 'useData' }] } },
    'app/page.jsx': `export default ({ load }) => useData([], load)`,
  }
  return withApp(files, (folder) =>
    expect(runTool(folder, ['next', 'build', folder], dirname(folder))).rejects.toThrow(
      /\bapp\/page\.jsx:1:\d+: error: .*opaque-query-fn/,
    ),
  )
})
