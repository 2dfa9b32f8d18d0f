// Runs the specs that ra-core ships, where they are installed, with the plugin that `PLUGIN` names set up as
// a user would.
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

const { resolve } = createRequire(import.meta.url)
const here = import.meta.dirname
const source = join(dirname(resolve('ra-core')), '../src')

const transformers = {
  babel: [
    resolve('babel-jest'),
    {
      configFile: false,
      babelrc: false,
      presets: [
        [resolve('@babel/preset-env'), { targets: { node: 'current' } }],
        [resolve('@babel/preset-react'), { runtime: 'automatic' }],
        resolve('@babel/preset-typescript'),
      ],
      plugins: [resolve('query-autokey/babel')],
    },
  ],
  swc: [
    resolve('@swc/jest'),
    {
      swcrc: false,
      jsc: {
        target: 'es2022',
        transform: { react: { runtime: 'automatic' } },
        experimental: {
          plugins: [[resolve('query-autokey/swc'), {}]],
          cacheRoot: join(here, '../../../node_modules/.cache/swc'),
        },
      },
    },
  ],
}

export default {
  rootDir: here,
  roots: [here, source],
  testRegex: [
    'dataProvider/useGet\\w+\\.spec\\.tsx$',
    'auth/\\w+\\.spec\\.tsx?$',
    'plugin-is-on\\.spec\\.tsx$',
  ],
  testEnvironment: join(here, '../support/environment.mjs'),
  setupFilesAfterEnv: [join(here, 'setup.ts')],
  resolver: join(here, 'resolver.cjs'),
  transform: { '\\.tsx?$': transformers[process.env.PLUGIN] },
  // By default Jest neither finds, runs nor compiles anything under node_modules.
  haste: { retainAllFiles: true },
  testPathIgnorePatterns: [],
  transformIgnorePatterns: [],
  // Jest's cache cannot tell that a plugin was rebuilt.
  cache: false,
  testTimeout: 60_000,
}
