import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { resolve } from 'node:path'
import { buildSync, build as esbuild, type Plugin as EsbuildPlugin } from 'esbuild'
import { transformSync as babel } from '@babel/core'
import { rspack } from '@rspack/core'
import { transformSync as swc } from '@swc/core'
import type { NextConfig } from 'next'
import forBabel from 'query-autokey/babel'
import forEsbuild from 'query-autokey/esbuild'
import withAutokey from 'query-autokey/next'
import forRollup from 'query-autokey/rollup'
import forRspack from 'query-autokey/rspack'
import autokey from 'query-autokey/vite'
import forWebpack from 'query-autokey/webpack'
import { type Plugin as RollupPlugin, rollup } from 'rollup'
import { type Plugin, build as vite } from 'vite'
import webpack from 'webpack'
import { project } from '../project'

const external = ['query-autokey', '@tanstack/react-query']
await esbuild({
  entryPoints: ['f67085e/app.ts'],
  outfile: 'dist/f67085e.mjs',
  bundle: true,
  format: 'esm',
  platform: 'node',
  external,
  plugins: [forEsbuild()],
})
execFileSync(process.execPath, ['dist/f67085e.mjs'], { stdio: 'pipe' })

const code = `import { useFeed } from 'feeds'
  export const useUser = (id, token) => useQuery({ queryFn: () => getUser(id, token) })
  export const useNews = (tag) => useFeed({ queryFn: ({ pageParam }) => list(tag, pageParam), initialPageParam: 0 })
  export const useMine = (id) => useQuery({ queryKey: ['mine'], queryFn: () => getUser(id) })`
const { folder, read } = project({ 'main.js': code })
const entry = resolve(folder, 'main.js')

type Options = NonNullable<Parameters<typeof autokey>[0]>
const options: Options = {
  root: folder,
  targets: [{ name: 'useFeed', from: 'feeds', infinite: true }],
  ignore: ['token'],
  writtenKeys: 'keep',
  runtime: false,
  diagnostics: { 'missing-dependency': 'off', 'secret-in-key': 'error', 'hidden-input': 'warn' },
}

function assertKeys(output = '') {
  const { text } = buildSync({ stdin: { contents: output }, minifyWhitespace: true, write: false })
    .outputFiles[0]
  assert.deepEqual(text.match(/queryKey:\[.*?\]/g), [
    'queryKey:["getUser",id]',
    'queryKey:["list",tag,{$$:"infinite",value:0}]',
    'queryKey:["mine"]',
  ])
}

for (const plugin of [forBabel, 'query-autokey/babel'])
  assertKeys(babel(code, { filename: entry, configFile: false, plugins: [[plugin, options]] })?.code ?? '')
const cacheRoot = resolve('../../../node_modules/.cache/swc')
assertKeys(
  swc(code, {
    filename: entry,
    swcrc: false,
    jsc: { target: 'es2022', experimental: { plugins: [['query-autokey/swc', { ...options }]], cacheRoot } },
  }).code,
)

const one: Plugin = autokey(options)
assert.equal(one.name, 'query-autokey')
const changed = autokey(options)
changed.apply = 'build'
const lists: Plugin[][] = [
  [one],
  [changed],
  [{ ...autokey(options), apply: 'build' }],
  [{ apply: 'build', ...autokey({ ...options }) }],
]
for (const plugins of lists) {
  const lib = { entry, formats: ['es' as const], fileName: () => 'vite.js' }
  const build = { lib, minify: false, rolldownOptions: { external: ['feeds'] } }
  await vite({ root: folder, configFile: false, logLevel: 'silent', plugins, build })
  assertKeys(read('dist/vite.js'))
}

const rollupPlugins: RollupPlugin[] = [forRollup(options), { ...forRollup(options), name: 'keys' }]
for (const plugin of rollupPlugins) {
  const bundle = await rollup({ input: entry, external: ['feeds'], plugins: [plugin] })
  assertKeys((await bundle.generate({})).output[0].code)
}

const esbuildPlugins: EsbuildPlugin[] = [forEsbuild(options), { ...forEsbuild(options), name: 'keys' }]
for (const plugin of esbuildPlugins)
  assertKeys((await esbuild({ entryPoints: [entry], write: false, plugins: [plugin] })).outputFiles[0].text)

const configFor = (filename: string) => ({
  context: folder,
  entry,
  mode: 'none' as const,
  externals: { feeds: 'feeds' },
  output: { path: resolve(folder, 'dist'), filename },
})
await new Promise((done) => webpack({ ...configFor('webpack.js'), plugins: [forWebpack(options)] }, done))
assertKeys(read('dist/webpack.js'))
await new Promise((done) => rspack({ ...configFor('rspack.js'), plugins: [forRspack(options)] }, done))
assertKeys(read('dist/rspack.js'))

const own: NextConfig = { reactStrictMode: true, turbopack: { rules: { '*.svg': { loaders: ['svg'] } } } }
const nextConfigs: NextConfig[] = [
  { ...withAutokey(own, options), basePath: '/app' },
  await withAutokey(Promise.resolve(own), options),
  withAutokey((phase: string) => ({ ...own, distDir: phase }), options)('build'),
]
for (const [index, config] of nextConfigs.entries()) {
  assert.equal(config.reactStrictMode, true)
  assert.ok(config.turbopack?.rules?.['*.svg'])
  const changed = config.webpack?.(
    { ...configFor(`next-${index}.js`), module: { rules: [] }, plugins: [] },
    {} as never,
  )
  await new Promise((done) => webpack(changed, done))
  assertKeys(read(`dist/next-${index}.js`))
}
assert.equal(typeof withAutokey<NextConfig>().webpack, 'function')
