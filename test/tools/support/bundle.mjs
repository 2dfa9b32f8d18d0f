// Bundles an app with one real tool, and prints the tool's own warnings and errors as JSON.
// It is a program of its own because these tools do not load inside Jest.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'

const {
  tool,
  folder,
  options,
  mode = 'production',
  keepsLinks = false,
  cache = false,
} = JSON.parse(process.argv[2])
const require = createRequire(import.meta.url)
const requireAsApp = createRequire(join(folder, 'package.json'))
const entry = join(folder, 'src/main.ts')
const output = join(folder, 'dist/main.cjs')
const extensions = ['.tsx', '.ts', '.mjs', '.js']
const warnings = []
const errors = []

/** The ES module of the app's own copy, which a test may have changed. */
async function adapter(name) {
  const file = requireAsApp.resolve(`query-autokey/${name}`).replace(/cjs$/, 'mjs')
  return (await import(pathToFileURL(file))).default(options)
}

const babel = (...plugins) => ({
  babelrc: false,
  configFile: false,
  plugins,
  presets: [
    require.resolve('@babel/preset-typescript'),
    [require.resolve('@babel/preset-react'), { runtime: 'automatic' }],
  ],
})
const babelLoader = (...plugins) => ({ loader: require.resolve('babel-loader'), options: babel(...plugins) })
const swcLoader = (...plugins) => ({
  loader: 'builtin:swc-loader',
  options: {
    jsc: {
      parser: { syntax: 'typescript', tsx: true },
      transform: { react: { runtime: 'automatic' } },
      experimental: { plugins, cacheRoot: join(import.meta.dirname, '../node_modules/.cache/swc') },
    },
  },
})
const collectWarning = ({ plugin, message }) => plugin && warnings.push(message)

const CACHE = join(folder, 'cache')
const PERSISTENT = { type: 'persistent', storage: { type: 'filesystem', directory: CACHE } }

async function webpackLike(compile, loader, plugins, cacheConfig) {
  const compiler = compile({
    context: folder,
    entry,
    mode,
    target: 'node',
    devtool: 'source-map',
    ...(cache ? cacheConfig : { cache: false }),
    optimization: { minimize: false },
    output: { path: join(folder, 'dist'), filename: 'main.cjs' },
    resolve: { extensions, symlinks: !keepsLinks },
    module: {
      rules: [
        { test: /\.tsx?$/, resourceQuery: { not: [/raw/] }, use: [loader] },
        { resourceQuery: /raw/, type: 'asset/source' },
      ],
    },
    plugins,
  })
  const stats = (await promisify(compiler.run).call(compiler)).toJson({
    all: false,
    warnings: true,
    errors: true,
  })
  await promisify(compiler.close).call(compiler)
  warnings.push(...stats.warnings.map(({ message }) => message))
  errors.push(...stats.errors.map(({ message }) => message))
}

const TOOLS = {
  async vite() {
    process.env.NODE_ENV = mode
    const { build } = await import('vite')
    await build({
      root: folder,
      mode,
      logLevel: 'silent',
      plugins: [await adapter('vite')],
      resolve: { preserveSymlinks: keepsLinks },
      ssr: { noExternal: true },
      build: {
        ssr: entry,
        sourcemap: true,
        rolldownOptions: { onwarn: collectWarning, output: { format: 'cjs', entryFileNames: 'main.cjs' } },
      },
    })
  },
  async rollup() {
    // Rollup has no root but the working directory.
    process.chdir(folder)
    process.env.NODE_ENV = mode
    const { rollup } = await import('rollup')
    const { babel: babelPlugin } = await import('@rollup/plugin-babel')
    const { nodeResolve } = await import('@rollup/plugin-node-resolve')
    const bundle = await rollup({
      input: entry,
      external: [/^react/],
      preserveSymlinks: keepsLinks,
      onwarn: collectWarning,
      // Listed last, and still the first to see the source.
      plugins: [
        nodeResolve({ extensions }),
        babelPlugin({ ...babel(), extensions: ['.ts', '.tsx'], babelHelpers: 'bundled' }),
        await adapter('rollup'),
      ],
    })
    await bundle.write({ file: output, format: 'cjs', sourcemap: true })
  },
  async esbuild() {
    const { build } = await import('esbuild')
    const result = await build({
      absWorkingDir: folder,
      entryPoints: [entry],
      outfile: output,
      bundle: true,
      platform: 'node',
      jsx: 'automatic',
      sourcemap: true,
      logLevel: 'silent',
      preserveSymlinks: keepsLinks,
      define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
      plugins: [await adapter('esbuild')],
    })
    warnings.push(...result.warnings.map(({ text }) => text))
  },
  // webpack configs are mostly CommonJS.
  webpack: () =>
    webpackLike(require('webpack'), babelLoader(), [requireAsApp('query-autokey/webpack')(options)], {
      cache: { type: 'filesystem', cacheDirectory: CACHE },
    }),
  rspack: async () =>
    webpackLike((await import('@rspack/core')).rspack, swcLoader(), [await adapter('rspack')], {
      cache: PERSISTENT,
    }),
  'rspack-1': async () =>
    webpackLike(require('rspack-1').rspack, swcLoader(), [await adapter('rspack')], {
      cache: true,
      experiments: { cache: PERSISTENT },
    }),
  'babel-loader'() {
    process.chdir(folder)
    return webpackLike(require('webpack'), babelLoader('query-autokey/babel'), [])
  },
  async 'rspack-swc-loader'() {
    process.chdir(folder)
    return webpackLike((await import('@rspack/core')).rspack, swcLoader(['query-autokey/swc', {}]), [])
  },
}

try {
  await TOOLS[tool]()
} catch (error) {
  errors.push(error.message)
}
console.log(JSON.stringify({ warnings, errors }))
