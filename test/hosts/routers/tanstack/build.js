// node build.js <bundler> <compiler> <the plugin that is listed first: router or autokey; or unsplit>
// Builds the app in the working directory, for production. These tools do not load inside Jest.
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { promisify } from 'node:util'

const [bundler, compiler, first] = process.argv.slice(2)
const require = createRequire(import.meta.url)
process.env.NODE_ENV = 'production'

async function plugins() {
  const { tanstackRouter } = await import(`@tanstack/router-plugin/${bundler}`)
  const router = tanstackRouter({
    target: 'react',
    autoCodeSplitting: first !== 'unsplit',
    disableTypes: true,
  })
  if (compiler === 'babel' && bundler === 'vite') {
    // Version 5 still runs Babel, and gives it the module's `?query` in the file name.
    const { default: react } = await import('@vitejs/plugin-react')
    return [router, react({ babel: { plugins: ['query-autokey/babel'] } })]
  }
  if (compiler !== 'adapter') return [router]
  const autokey = (await import(`query-autokey/${bundler}`)).default()
  return first === 'router' ? [router, autokey] : [autokey, router]
}

const babelLoader = (...plugins) => ({
  loader: 'babel-loader',
  options: { configFile: false, plugins, presets: [['@babel/preset-react', { runtime: 'automatic' }]] },
})
const LOADERS = {
  adapter: babelLoader(),
  babel: babelLoader('query-autokey/babel'),
  swc: {
    loader: 'swc-loader',
    options: {
      swcrc: false,
      jsc: {
        target: 'es2022',
        parser: { syntax: 'ecmascript', jsx: true },
        transform: { react: { runtime: 'automatic' } },
        experimental: { plugins: [['query-autokey/swc', {}]], cacheRoot: resolve('../node_modules/.cache') },
      },
    },
  },
}

const BUNDLERS = {
  async vite() {
    const { build } = await import('vite')
    await build({
      configFile: false,
      logLevel: 'warn',
      plugins: await plugins(),
      build: {
        ssr: 'src/main.jsx',
        rolldownOptions: {
          output: { format: 'cjs', entryFileNames: 'main.cjs', chunkFileNames: '[hash].cjs' },
        },
      },
    })
  },
  async webpack() {
    const stats = await promisify(require('webpack'))({
      entry: './src/main.jsx',
      mode: 'production',
      target: 'node',
      // Node loads the libraries, which saves bundling them for each case.
      externals: /^(?:react|@tanstack\/|query-autokey)/,
      externalsType: 'commonjs',
      optimization: { minimize: false },
      output: { filename: '[name].cjs', clean: true },
      resolve: { extensions: ['.jsx', '.js'] },
      module: { rules: [{ test: /\.jsx?$/, resolve: { fullySpecified: false }, use: LOADERS[compiler] }] },
      plugins: await plugins(),
    })
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'))
  },
}

await BUNDLERS[bundler]()
