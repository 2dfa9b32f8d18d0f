import { mkdirSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { installHost } from '../support/host'
import { shell, succeed } from '../package/support'
import { EXPECTED, runNode, write } from './support/app'
import { withHostApp } from './support/host-app'
import { expectFreshKeys } from './support/upgrade'

let host
beforeAll(() => {
  host = installHost('expo')
})

const FILES = {
  'package.json': { name: 'app', private: true, main: 'index.js', dependencies: { expo: '*' } },
  'app.json': { expo: { name: 'app', slug: 'app' } },
  'index.js': "import 'query-autokey/react'\nimport './src/main'",
}

const metroConfig = (exported) => ({
  'metro.config.js': `
    const withAutokey = require('query-autokey/metro')
    const config = require('expo/metro-config').getDefaultConfig(__dirname)
    config.watchFolders = [__dirname, ${JSON.stringify(join(host, 'node_modules'))}]
    config.resolver.unstable_enablePackageExports = false
    module.exports = ${exported}`,
})

/** Metro keeps its cache in the temporary folder, so each app gets one that lasts for all its builds. */
function bundleCommand(folder) {
  const TMPDIR = join(folder, '.tmp')
  mkdirSync(TMPDIR, { recursive: true })
  const flags = '--platform android --dev false --minify false --max-workers 1 --entry-file index.js'
  return [
    [
      'node',
      join(host, 'node_modules/expo/bin/cli'),
      'export:embed',
      ...flags.split(' '),
      '--bundle-output',
      '.out/app.js',
    ],
    folder,
    { TMPDIR, EXPO_OFFLINE: '1', EXPO_NO_TELEMETRY: '1', CI: 'false' },
  ]
}

function run(folder) {
  succeed(...bundleCommand(folder))
  return JSON.parse(runNode(['.out/app.js'], folder))
}

test('an Expo app gets its keys from the Metro wrapper alone, and never from a stale cache', () =>
  withHostApp(host, { ...FILES, ...metroConfig('config') }, (folder) => {
    expect(() => run(folder)).toThrow(/query-autokey.*no queryKey/)

    write(folder, metroConfig('withAutokey(config)'))
    expect(run(folder)).toEqual(EXPECTED)

    write(folder, metroConfig("withAutokey(config, { ignore: ['field'] })"))
    expect(run(folder).all[3]).toEqual(['countLetters', expect.stringMatching(/^[\da-f-]{36}$/)])
  }))

test("Metro's cache follows an upgrade and package.json", () =>
  withHostApp(host, { ...FILES, ...metroConfig('withAutokey(config)') }, (folder) =>
    expectFreshKeys(folder, () => run(folder), 'babel-plugin'),
  ))

test.each([
  ['alone', 'config'],
  ['beside the wrapper', 'withAutokey(config)'],
])('the Babel plugin, which Jest needs, works %s', (_, exported) => {
  const files = {
    ...FILES,
    ...metroConfig(exported),
    'babel.config.js':
      "module.exports = { presets: ['babel-preset-expo'], plugins: ['query-autokey/babel'] }",
  }
  return withHostApp(host, files, (folder) => expect(run(folder)).toEqual(EXPECTED))
})

test('the build stops when a later wrapper takes the place of this one', () => {
  const files = {
    ...FILES,
    ...metroConfig('{ ...withAutokey(config), transformerPath: config.transformerPath }'),
  }
  return withHostApp(host, files, (folder) => {
    const { status, output } = shell(...bundleCommand(folder))
    expect(output).toMatch(/query-autokey\/metro wrote no keys in .*outermost wrapper/)
    expect(status).not.toBe(0)
  })
})

test("Metro's own command and default worker, as React Native has them, give the same keys", () => {
  const hoisted = join(host, 'node_modules/.pnpm/node_modules')
  const home = realpathSync(join(hoisted, 'metro'))
  const preset = join(hoisted, '@react-native/babel-preset')
  const files = {
    ...FILES,
    'babel.config.json': { presets: [[preset, { enableBabelRuntime: false }]] },
    'metro.config.js': `module.exports = require('query-autokey/metro')({
      watchFolders: [__dirname, ${JSON.stringify(join(host, 'node_modules'))}],
      resolver: { nodeModulesPaths: [${JSON.stringify(hoisted)}] },
      cacheStores: [],
      maxWorkers: 1,
    })`,
  }
  return withHostApp(host, files, (folder) => {
    succeed(
      ['node', join(home, 'src/cli.js'), 'build', 'index.js', '--out', 'out.js', '--minify', 'false'],
      folder,
    )
    expect(JSON.parse(runNode(['out.js'], folder))).toEqual(EXPECTED)
  })
})
