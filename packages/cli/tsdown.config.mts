import { packageBuild } from '../../scripts/package-build.mts'

// The published package depends on these three. Every other library goes into the bundle.
export default {
  ...packageBuild,
  format: ['esm'],
  dts: false,
  deps: { onlyBundle: false, neverBundle: [/^@babel\//, 'magic-string', 'oxc-resolver'] },
}
