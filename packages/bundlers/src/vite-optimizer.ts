// Vite pre-bundles what `optimizeDeps.include` names without the app's plugins, even a linked package.
import type { Plugin as EsbuildPlugin } from 'esbuild'
import type { DepOptimizationOptions, Rolldown } from 'vite'
import { cacheKeyOf } from './caches'
import { compile } from './factory'
import type { Settings } from './settings'
import { DEPENDENCY, SOURCE } from './sources'

/** The search for dependencies runs these plugins too, over the whole app, and keeps none of their output. */
const isScan = (plugins: unknown): boolean =>
  [plugins].flat(Infinity).some((plugin) => String(Object(plugin).name).startsWith('vite:dep-scan'))

function forEsbuild(name: string, { given }: Settings): EsbuildPlugin {
  return {
    name,
    async setup(build) {
      if (isScan(build.initialOptions.plugins)) return
      const { esbuildPlugin } = await import('./esbuild-plugin')
      await esbuildPlugin(given).setup(build)
    },
  }
}

function forRolldown(name: string, settings: Settings, keepsLinks: boolean): Rolldown.Plugin {
  // The scan and the bundling can overlap, so each run gets its plugin as it starts.
  const compiler: Rolldown.Plugin = {
    name: 'query-autokey',
    transform: {
      order: 'pre',
      filter: { id: { include: SOURCE, exclude: keepsLinks ? [] : DEPENDENCY }, code: settings.trigger },
      handler(code, id) {
        return compile(this, code, id, settings)
      },
    },
  }
  return {
    name,
    options: (input) => (isScan(input.plugins) ? null : { ...input, plugins: [compiler, input.plugins] }),
  }
}

export function optimizerOptions(
  settings: Settings,
  { hasRolldown, keepsLinks }: { hasRolldown: boolean; keepsLinks: boolean },
): DepOptimizationOptions {
  // Vite keeps its bundles for as long as the plugins' names stay the same.
  const name = `query-autokey:${cacheKeyOf(settings).slice(0, 12)}`
  return hasRolldown
    ? { rolldownOptions: { plugins: [forRolldown(name, settings, keepsLinks)] } }
    : { esbuildOptions: { plugins: [forEsbuild(name, settings)] } }
}
