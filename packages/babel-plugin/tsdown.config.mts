import { packageBuild } from '../../scripts/package-build.mts'

// uuid is ESM only, so the CommonJS build needs it inside.
export default {
  ...packageBuild,
  deps: { onlyBundle: ['uuid', 'fastest-levenshtein'], neverBundle: [/^@babel\//] },
}
