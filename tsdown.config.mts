import { type UserConfig, defineConfig } from 'tsdown'

function workspacePackage(name: string, config: UserConfig = {}): UserConfig {
  return {
    entry: [`packages/${name}/src/index.ts`],
    outDir: `packages/${name}/dist`,
    format: ['esm', 'cjs'],
    fixedExtension: true,
    dts: true,
    logLevel: 'warn',
    checks: { legacyCjs: false, pluginTimings: false },
    ...config,
  }
}

export default defineConfig([
  workspacePackage('runtime', { platform: 'neutral', target: 'es2020' }),
  // uuid is ESM only, so the CommonJS build needs it inside.
  workspacePackage('babel-plugin', {
    deps: { onlyBundle: ['uuid', 'fastest-levenshtein'], neverBundle: [/^@babel\//] },
  }),
])
