// Stores, runes and imported state, built by each real compiler for both modes, in Chromium.
// test/hosts/frameworks/src/idioms/run.js has the steps.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { withTab } from '../browser/support/browser'
import { installHost } from '../support/host'
import { runTool } from '../support/tools'
import { serveUsers } from './server'

const MODES = ['development', 'production']
const IDIOMS = Object.entries({
  vue: `importedMethod importedHelper storeToRefs wholeStore spreadStore pickedStore storeInPlace storeInside
    storeMethod storeMethodInPlace storeAction getterList getterFields optionsMethod optionsComputed`,
  svelte: `derivedBy derivedTwice derivedClient raw snapshot searchParams clientByQuery importedMethod importedSet
    importedToken searchHelper derivedField`,
  solid: 'importedMethod importedList',
  angular:
    'computedParams computedTwice computedClient computedMethod computedLocal getter importedMethod combined',
}).flatMap(([framework, names]) => names.split(/\s+/).map((idiom) => [framework, idiom]))

const ID = expect.stringMatching(/^[\da-f-]{36}$/)
const reports = {}

beforeAll(async () => {
  const [host, angular] = [installHost('frameworks'), installHost('angular')]
  const files = {}
  for (const mode of MODES) {
    const { status, stderr } = spawnSync(process.execPath, ['build-idioms.js', mode], {
      cwd: host,
      encoding: 'utf8',
    })
    expect({ status, stderr }).toEqual({ status: 0, stderr: expect.not.stringContaining('query-autokey') })
    const command = ['vite', 'build', '--config', 'vite.idioms.js', '--mode', mode]
    expect(await runTool(angular, command, angular, { NODE_ENV: mode })).not.toContain('query-autokey')
    files[`/${mode}.js`] = join(host, `dist/idioms/${mode}.js`)
    files[`/angular-${mode}.js`] = join(angular, `dist/idioms/${mode}.js`)
  }
  const server = await serveUsers(files)
  await withTab(server.url, async ({ page, problems }) => {
    for (const mode of MODES) {
      await page.goto('/')
      await page.evaluate(`Promise.all([import('/${mode}.js'), import('/angular-${mode}.js')])`)
      for (const [framework, idiom] of IDIOMS) {
        const report = await page.evaluate(`${framework}('${idiom}')`).catch(({ message }) => ({ message }))
        reports[`${mode} ${framework} ${idiom}`] = { ...report, problems: problems.splice(0) }
      }
    }
  }).finally(server.close)
})

test.each(IDIOMS)('%s, %s: only the input refetches, under one key in both modes', (framework, idiom) => {
  const [development, production] = MODES.map((mode) => reports[`${mode} ${framework} ${idiom}`])
  expect(production).toEqual({
    shown: ['1', '1', '2'],
    requests: ['1', '2'],
    keys: [expect.any(Array), expect.any(Array)],
    problems: [],
  })
  expect(development).toEqual(production)
  expect(JSON.stringify(production.keys)).not.toMatch(/SECRET|"_|"\$id"/)
})

test.each([
  ['vue wholeStore', ['search', { id: 1 }]],
  ['vue spreadStore', ['search', { id: 1 }]],
  ['vue storeInPlace', ['load', 1, ID]],
  ['vue storeMethod', ['load', { id: 1 }, ID]],
  ['vue importedHelper', ['load', 1, ID]],
  ['svelte derivedBy', ['load', 1]],
  ['svelte searchParams', ['load', { $$: 'URLSearchParams(1)', value: [['q', '1']] }, ID]],
  ['solid importedList', ['load', [1], ID]],
])('the key of %s', (idiom, key) => {
  expect(reports[`production ${idiom}`].keys[0]).toEqual(key)
})
