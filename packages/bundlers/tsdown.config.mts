import { packageBuild } from '../../scripts/package-build.mts'

const HOSTS = ['vite', 'webpack', 'rspack', 'rollup', 'esbuild', 'next', 'metro']

export default {
  ...packageBuild,
  entry: [...HOSTS, 'nuxt', 'loader', 'types-loader', 'metro-worker', 'metro-babel'].map(
    (name) => `src/${name}.ts`,
  ),
  deps: {
    onlyBundle: ['uuid', 'fastest-levenshtein'],
    neverBundle: [/^@babel\//, 'magic-string', 'unplugin', 'typescript', '@rspack/core', ...HOSTS],
  },
}
