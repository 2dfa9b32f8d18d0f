import type { UserConfig } from 'tsdown'

/** What the builds of all workspace packages have in common. */
export const packageBuild: UserConfig = {
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  fixedExtension: true,
  tsconfig: '../../tsconfig.json',
  // The options' types come from another workspace package, which only an eager build reads.
  dts: { eager: true },
  logLevel: 'warn',
  checks: { legacyCjs: false, pluginTimings: false },
}
