import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { installHost } from '../support/host'
import { NEXT_DEV, runTool, withServer } from '../support/tools'
import { EXPECTED, runNode } from './support/app'
import { withHostApp } from './support/host-app'
import { JEST, NEXT_JEST, RECORDS_KEYS, recordedKeys } from './support/runners'

const nextConfig = (config) => ({
  'next.config.js': `module.exports = require('query-autokey/next')(${config})`,
})

// Routes in JavaScript spare Next its TypeScript set-up.
const PAGES_ROUTER = {
  ...nextConfig('{ experimental: { cpus: 1 } }'),
  'pages/index.jsx': `import { report } from '../src/queries.tsx'
    export default function Page() { return <pre>{encodeURIComponent(report())}</pre> }`,
}

/** A client component in TypeScript, a query outside the app's folder, and a file for a rule of the user's. */
const APP_ROUTER = {
  'app/layout.jsx':
    'export default function Layout({ children }) { return <html><body>{children}</body></html> }',
  'app/page.jsx': `import { Keys } from '../src/keys.tsx'
    export default function Page() { return <Keys /> }`,
  'src/keys.tsx': `'use client'
    import { outside } from '../../outside.js'
    import note from '../note.txt'
    import { report } from './queries'
    export const Keys = () => <pre title={note as string} id={String(outside)}>{encodeURIComponent(report())}</pre>`,
  '../outside.js': `import { queryOptions } from '@tanstack/react-query'
    export const outside = queryOptions({ queryFn: () => getPost(1) }).queryKey`,
  'note.txt': 'kept',
  'shout.js': 'module.exports = (text) => `export default ${JSON.stringify(text.toUpperCase())}`',
}

const RULES = `{ rules: { '*.txt': { loaders: [require.resolve('./shout.js')], as: '*.js' } } }`
const CONFIG_WARNING = /invalid next\.config|unrecognized|unsupported|is configured while/i

const keysIn = (html) => JSON.parse(decodeURIComponent(/<pre[^>]*>(.*?)<\/pre>/.exec(html)[1]))

describe.each([
  ['14', '--turbo', `{ experimental: { turbo: ${RULES} } }`],
  ['15', '--turbopack', `{ turbopack: ${RULES} }`],
])('Next %s', (version, turbopackFlag, turbopackConfig) => {
  let host
  beforeAll(() => {
    host = installHost(`next-${version}`)
  })

  test('builds with webpack, and prints no warning about the config', () =>
    withHostApp(host, PAGES_ROUTER, async (folder) => {
      expect(await runTool(host, ['next', 'build'], folder)).not.toMatch(CONFIG_WARNING)
      expect(keysIn(readFileSync(join(folder, '.next/server/pages/index.html'), 'utf8'))).toEqual(EXPECTED)
    }))

  test("serves with Turbopack, beside the user's own rules", () =>
    withHostApp(host, { ...APP_ROUTER, ...nextConfig(turbopackConfig) }, (folder) =>
      withServer(host, [...NEXT_DEV, turbopackFlag, folder], async (url, output) => {
        const html = await (await fetch(url)).text()
        expect(html).toContain('title="KEPT" id="getPost,1"')
        expect(keysIn(html)).toEqual(EXPECTED)
        expect(output()).not.toMatch(CONFIG_WARNING)
      }),
    ))

  if (version === '15')
    test('runs its tests through next/jest, whose SWC cannot load the Wasm plugin', () =>
      withHostApp(host, { ...PAGES_ROUTER, ...RECORDS_KEYS, ...NEXT_JEST }, async (folder) => {
        await runTool(host, JEST, folder)
        expect(recordedKeys(folder)).toEqual(EXPECTED)
      }))

  if (version === '14')
    test('takes a BigInt literal in its own Babel, which is 7.22', () => {
      const script = `
        const { version, transformSync } = require('next/dist/compiled/babel/core')
        const source = 'useQuery({ queryFn: () => getUser(5n, -0x10n) }).queryKey'
        const { code } = transformSync(source, { sourceType: 'script', plugins: [require('query-autokey/babel')] })
        const useQuery = (options) => options
        console.log(JSON.stringify([version, eval(code)]))`
      expect(JSON.parse(runNode(['--eval', script], host))).toEqual([
        expect.stringMatching(/^7\.22\./),
        ['getUser', { $$: 'bigint', value: '5' }, { $$: 'bigint', value: '-16' }],
      ])
    })
})
