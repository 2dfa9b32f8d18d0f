import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../support/compile'

/** Both libraries have this file at one path, and so one id for its query. */
const SOURCE = `
  import { queryOptions } from '@tanstack/react-query'
  import { keyOf } from 'query-autokey'
  import { load } from './api'
  export const summary = queryOptions({ queryFn: async () => [await load()] })
  export const all = queryOptions({ queryFn: load })
  export const stale = keyOf(load)`

const CONFIG = `
  import autokey from 'query-autokey/rollup'
  export default { entry: ['src/index.ts'], dts: false, fixedExtension: true, logLevel: 'warn', plugins: [autokey()],
    deps: { neverBundle: [/^@tanstack|^query-autokey/] } }`

const APP = `
  import { QueryClient } from '@tanstack/react-query'
  import * as billing from './billing/dist/index.mjs'
  import * as shipping from './shipping/dist/index.mjs'
  const client = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity, gcTime: Infinity } } })
  const data = []
  for (const query of [billing.summary, shipping.summary, billing.all, shipping.all]) data.push(await client.fetchQuery(query))
  await client.invalidateQueries({ queryKey: billing.stale })
  const stale = client.getQueryCache().findAll({ stale: true }).map(({ state }) => state.data)
  console.log(JSON.stringify({ data, stale }))`

function runApp(optionsOf) {
  mkdirSync(join(__dirname, '.cache'), { recursive: true })
  const app = mkdtempSync(join(__dirname, '.cache/libraries-'))
  try {
    for (const name of ['billing', 'shipping']) {
      const cwd = join(app, name)
      mkdirSync(join(cwd, 'src'), { recursive: true })
      writeFileSync(
        join(cwd, 'package.json'),
        JSON.stringify({ name, type: 'module', 'query-autokey': optionsOf(name) }),
      )
      writeFileSync(join(cwd, 'tsdown.config.mjs'), CONFIG)
      writeFileSync(join(cwd, 'src/index.ts'), SOURCE)
      writeFileSync(join(cwd, 'src/api.ts'), `export const load = async () => '${name}'`)
      execFileSync(process.execPath, [join(root, 'node_modules/tsdown/dist/run.mjs')], { cwd, stdio: 'pipe' })
    }
    writeFileSync(join(app, 'main.mjs'), APP)
    return JSON.parse(execFileSync(process.execPath, ['main.mjs'], { cwd: app, encoding: 'utf8' }))
  } finally {
    rmSync(app, { recursive: true, force: true })
  }
}

test('two libraries that tsdown builds apart keep their data apart by a namespace, and only so', () => {
  expect(runApp((namespace) => ({ namespace }))).toEqual({
    data: [['billing'], ['shipping'], 'billing', 'shipping'],
    stale: ['billing'],
  })
  expect(runApp(() => ({})).data).toEqual([['billing'], ['billing'], 'billing', 'billing'])
})
