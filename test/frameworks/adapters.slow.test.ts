// Each real adapter, built by its real compiler, in Chromium. test/hosts/frameworks/src/scenarios.js has the steps.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { TraceMap, originalPositionFor } from '@jridgewell/trace-mapping'
import { withTab } from '../browser/support/browser'
import { installHost } from '../support/host'
import { runTool } from '../support/tools'
import { serveUsers } from './server'

const COMMON = ['plain', 'infinite', 'list', 'under', 'marked']
const VUE = [...COMMON, 'late', 'helper', 'object', 'prop', 'toValue', 'computed', 'wholeRef']
const FORMS = {
  'vue-5': VUE,
  // Its query functions get no client.
  'vue-5-62': ['plain', 'helper'],
  'vue-4': VUE,
  solid: [...COMMON, 'late', 'helper', 'object', 'prop'],
  'svelte-6': [...COMMON, 'late', 'helper', 'object', 'prop', 'instance'],
  'svelte-5': [...COMMON, 'prop', 'store'],
  angular: [...COMMON, 'late', 'helper', 'object', 'parameter', 'observable'],
  lit: [...COMMON, 'late', 'helper', 'object'],
  preact: [...COMMON, 'late', 'helper'],
}
const RACES = ['retry', 'invalidateShared', 'invalidateAll', 'invalidateInTheSameTick']

const KEYS = {
  infinite: (id) => ['getUser', id, { $$: 'infinite', value: 0 }],
  under: (id) => ['people', 'getUser', id],
  marked: (id) => ['getUser', id, { $$: 'identity', value: 'users' }],
  object: (id) => ['findUser', { id }],
  instance: (id) => ['findUser', { kind: 'user', id }],
  observable: (id) => ['observeUser', id, { $$: 'via', value: 'lastValueFrom' }],
  wholeRef: (id) => expect.arrayContaining(['findUser', id]),
  late: (id) => expect.arrayContaining([id]),
  helper: (id) => expect.arrayContaining([id]),
}
const keyOf = (form, id) => KEYS[form]?.(id) ?? ['getUser', id]

let host
let server

beforeAll(async () => {
  host = installHost('frameworks')
  const angular = installHost('angular')
  const { NODE_ENV, ...env } = process.env
  const { status, stderr } = spawnSync(process.execPath, ['build.js'], { cwd: host, env, encoding: 'utf8' })
  expect({ status, stderr }).toEqual({ status: 0, stderr: expect.not.stringContaining('query-autokey') })
  expect(await runTool(angular, ['vite', 'build'])).not.toContain('query-autokey')
  const files = [...Object.keys(FORMS), 'react'].map((name) => [
    `/${name}.js`,
    join(name === 'angular' ? angular : host, `dist/${name}.js`),
  ])
  server = await serveUsers(Object.fromEntries(files))
})

afterAll(() => server?.close())

describe.each(Object.entries(FORMS))('%s', (adapter, forms) => {
  const reports = {}

  beforeAll(() =>
    withTab(server.url, async ({ page }) => {
      await page.goto('/')
      await page.evaluate(`import('/${adapter}.js')`)
      const run = async (scenario, form, extra) => {
        const args = JSON.stringify([scenario, form, extra])
        reports[`${scenario} ${form}`] = await page.evaluate(`run(...${args})`).catch((error) => ({ error }))
      }
      for (const form of [...forms, 'written'])
        for (const scenario of ['follow', ...RACES]) await run(scenario, form)
      await run('reach', 'plain')
      await run(
        'hydrate',
        'plain',
        await page.evaluate(`import('/react.js').then((app) => app.dehydrateInReact(1))`),
      )
    }),
  )

  test.each(forms)('%s: a changed input refetches, and nothing else does', (form) => {
    expect(reports[`follow ${form}`]).toEqual({
      shown: ['2'],
      cache: [1, 2].map((id) => ({ key: keyOf(form, id), id })),
      requests: [1, 2],
    })
  })

  test.each(forms)('%s: no race stores wrong data, and each component shows its own user', (form) => {
    const shown = { retry: ['2', '1'], invalidateShared: ['1', '2'] }
    // Version 4 gives a function no client, and so no way to hand an entry to the observer that stays.
    const staysEmpty = adapter === 'vue-4' && form === 'helper'
    for (const race of RACES) {
      const { cache, shown: actual, error } = reports[`${race} ${form}`]
      expect({ race, error, cache }).toEqual({
        race,
        cache: [1, 2].map((id) => ({
          key: keyOf(form, id),
          id: staysEmpty && race === 'retry' && id === 1 ? null : id,
        })),
      })
      if (!staysEmpty) expect({ race, shown: actual }).toEqual({ race, shown: shown[race] ?? ['2'] })
    }
  })

  test('a written key is left alone, and does lose a race', () => {
    expect(reports['follow written'].cache.map(({ key }) => key)).toEqual([1, 2].map((id) => ['written', id]))
    expect(RACES.flatMap((race) => reports[`${race} written`].cache)).toContainEqual({
      key: ['written', 1],
      id: 2,
    })
  })

  test('keyOf updates one entry at once, and invalidates that one alone', () => {
    expect(reports['reach plain']).toMatchObject({
      optimistic: ['1', 'optimistic'],
      shown: ['1', '2'],
      requests: [1, 2, 2],
    })
  })

  test('a cache that React dehydrated hydrates it', () => {
    expect(reports['hydrate plain']).toMatchObject({ shown: ['1'], requests: [] })
  })
})

test.each([
  ['vue-5', 'vue/User.vue'],
  ['svelte-6', 'svelte/User.svelte'],
  ['svelte-6', 'svelte/filter.svelte.ts'],
])('the source map of %s leads to the true lines of %s', (adapter, source) => {
  const callsIn = (file) =>
    readFileSync(join(host, file), 'utf8')
      .split('\n')
      .map((text, index) => ({ line: index + 1, column: text.indexOf('findUser(') }))
      .filter(({ column }) => column >= 0)
  const map = new TraceMap(readFileSync(join(host, `dist/${adapter}.js.map`), 'utf8'))
  const found = callsIn(`dist/${adapter}.js`)
    .map((place) => originalPositionFor(map, place))
    .filter((place) => place.source === `../src/${source}`)
  expect(found).not.toEqual([])
  expect(found.map(({ line }) => line)).toEqual(callsIn(`src/${source}`).map(({ line }) => line))
})

test("after Analog's compiler, a key has the id that the command gives", () => {
  const folder = join(host, '../angular')
  const command = join(folder, 'node_modules/query-autokey/packages/cli/dist/index.mjs')
  const idsIn = (text) => new Set(text.match(/(?<!#)[\da-f]{8}-[\da-f-]{27}/g))
  const listed = idsIn(
    spawnSync(process.execPath, [command, 'list', 'src'], { cwd: folder, encoding: 'utf8' }).stdout,
  )
  expect(listed.size).toBe(2)
  expect(idsIn(readFileSync(join(folder, 'dist/angular.js'), 'utf8'))).toEqual(listed)
})

test("among Nuxt's plugins, the Vite adapter takes a file that imports nothing for Vue's", () => {
  const compile = (name) => `
    import queryAutokey from 'query-autokey/vite'
    import { build } from 'vite'
    const plugins = [{ name: '${name}' }, queryAutokey()]
    const lib = { entry: '../nuxt/app/composables/useUser.ts', formats: ['es'] }
    const options = { write: false, minify: false, lib, rollupOptions: { external: [/query-autokey/] } }
    const [{ output }] = await build({ configFile: false, logLevel: 'silent', plugins, build: options })
    console.log(output[0].code)`
  const outputBeside = (name) =>
    spawnSync(process.execPath, ['--input-type=module', '-e', compile(name)], { cwd: host, encoding: 'utf8' })
      .stdout
  expect(outputBeside('nuxt:imports-transform')).toContain('$live($vue')
  expect(outputBeside('other')).toContain('queryKey: $key(')
})
