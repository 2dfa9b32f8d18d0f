import { basename } from 'node:path'
import type { UserConfig } from 'tsdown'

/**
 * Published types come from the package being built and from the core. A file that is not listed here costs a
 * TypeScript program of its own, even a JSON file.
 */
const TYPED = [`packages/${basename(process.cwd())}/src`, 'packages/core/src', 'packages/rules/*.json']

/** What the builds of all workspace packages have in common. */
export const packageBuild: UserConfig = {
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  fixedExtension: true,
  tsconfig: '../../tsconfig.json',
  // The options' types come from another workspace package, which only an eager build reads.
  dts: { eager: true, tsconfigRaw: { include: TYPED } },
  logLevel: 'warn',
  checks: { legacyCjs: false, pluginTimings: false },
}
