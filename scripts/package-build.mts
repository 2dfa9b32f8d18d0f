import type { UserConfig } from 'tsdown'

/** What the builds of all workspace packages have in common. */
export const packageBuild: UserConfig = {
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  fixedExtension: true,
  tsconfig: '../../tsconfig.json',
  dts: true,
  logLevel: 'warn',
  checks: { legacyCjs: false, pluginTimings: false },
}
