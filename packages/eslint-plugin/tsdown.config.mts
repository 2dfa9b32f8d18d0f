import { packageBuild } from '../../scripts/package-build.mts'

export default {
  ...packageBuild,
  deps: {
    onlyBundle: ['uuid', 'fastest-levenshtein'],
    neverBundle: [/^@babel\//, 'eslint', 'magic-string', 'oxc-parser'],
  },
}
