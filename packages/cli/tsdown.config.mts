import { fileURLToPath } from 'node:url'
import { packageBuild } from '../../scripts/package-build.mts'

// The published package depends on these two and the parser. Every other library goes into the bundle.
export default {
  ...packageBuild,
  format: ['esm'],
  dts: false,
  alias: { '@babel/parser': fileURLToPath(new URL('src/input/babel-parser.ts', import.meta.url)) },
  deps: { onlyBundle: false, neverBundle: ['magic-string', 'oxc-resolver'] },
}
