import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { build as esbuild } from 'esbuild'
import { Linter } from 'eslint'
import 'query-autokey/angular'
import forEsbuild from 'query-autokey/esbuild'
import forEslint from 'query-autokey/eslint'
import 'query-autokey/lit'
import forMetro from 'query-autokey/metro'
import forNuxt from 'query-autokey/nuxt'
import 'query-autokey/preact'
import 'query-autokey/solid'
import 'query-autokey/svelte'
import autokey from 'query-autokey/vite'
import 'query-autokey/vue'
import { type Plugin, type PluginOption, build as vite } from 'vite'
import { hook, project } from '../project'

// A development build calls `$inspect`.
await esbuild({
  entryPoints: ['e5595b2/app.ts'],
  outfile: 'dist/e5595b2.mjs',
  bundle: true,
  format: 'esm',
  platform: 'node',
  define: { 'process.env.NODE_ENV': '"development"' },
  external: ['query-autokey', '@tanstack/react-query'],
  plugins: [forEsbuild()],
})
execFileSync(process.execPath, ['dist/e5595b2.mjs'], { stdio: 'pipe' })

const { folder, read } = project({
  'main.js': 'export const useUser = (id) => useQuery({ queryFn: () => unwrap(getUser(id.value)) })',
})
const options = { lookThrough: ['unwrap'], framework: 'vue' as const }

const nuxt = {
  options: { rootDir: folder, queryAutokey: { lookThrough: ['unwrap'] }, vite: { plugins: [] } },
  hook() {},
}
forNuxt(undefined, nuxt)
assert.equal((await forNuxt.getMeta()).configKey, 'queryAutokey')

const own: Plugin = { name: 'own' }
const all: Plugin[] = autokey(options)
const lists: PluginOption[][] = [
  all,
  [autokey(options)],
  [own, ...autokey(options)],
  [own].concat(autokey(options)),
  autokey(options).map((plugin) => ({ ...plugin, apply: 'build' })),
  nuxt.options.vite.plugins,
]
for (const plugins of lists) {
  const lib = { entry: resolve(folder, 'main.js'), formats: ['es' as const], fileName: () => 'vite.js' }
  const build = { lib, minify: false, rolldownOptions: { external: [/query-autokey|runtime\/dist/] } }
  await vite({ root: folder, configFile: false, logLevel: 'silent', plugins, build })
  assert.equal(read('dist/vite.js').match(/queryKey/g)?.length, 1)
  assert.match(read('dist/vite.js'), /\$live\(\$vue.*"getUser".*"via", "unwrap"/s)
}

const metro = { projectRoot: folder, transformerPath: 'own', resolver: { sourceExts: ['js'] } }
for (const config of [
  { ...forMetro(metro, options) },
  await forMetro(Promise.resolve(metro)),
  forMetro(() => metro)(),
]) {
  assert.deepEqual(config.resolver, metro.resolver)
  assert.ok(existsSync(config.transformerPath))
}

const { recommended } = forEslint.configs
const configs: Linter.Config[] = [
  recommended,
  { ...recommended, files: ['**/*.js'] },
  { plugins: { 'query-autokey': { ...forEslint } }, rules: { ...recommended.rules } },
  { plugins: { 'query-autokey': forEslint }, rules: { 'query-autokey/hidden-input': 'error' } },
]
for (const config of configs) {
  const messages = new Linter().verify(hook('queryFn: () => list(location.search)'), [config], 'a.js')
  assert.deepEqual(
    messages.map(({ ruleId }) => ruleId),
    ['query-autokey/hidden-input'],
  )
}
