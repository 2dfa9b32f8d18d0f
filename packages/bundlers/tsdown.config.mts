import { packageBuild } from '../../scripts/package-build.mts'

const HOSTS = ['vite', 'webpack', 'rspack', 'rollup', 'esbuild', 'next', 'metro']
const LOADED_BY_PATH = ['loader', 'types-loader', 'metro-worker', 'metro-babel', 'register-hooks']

export default {
  ...packageBuild,
  entry: [...HOSTS, 'nuxt', 'jest', 'register', ...LOADED_BY_PATH].map((name) => `src/${name}.ts`),
  deps: {
    onlyBundle: ['uuid', 'fastest-levenshtein', /^@jridgewell\//],
    neverBundle: [/^@babel\//, 'magic-string', 'unplugin', 'typescript', '@rspack/core', ...HOSTS],
  },
}
