import type { Options } from '@query-autokey/core'
import type { Plugin, PluginBuild } from 'esbuild'
import { createEsbuildPlugin } from 'unplugin'
import { factory } from './factory'
import { isTextInEsbuild } from './text-imports'

const BUN_RUNTIME =
  "[query-autokey/unsupported-adapter] A plugin of Bun's runtime cannot leave a file alone, and would break your " +
  'CommonJS modules. Fix: Give this plugin to `Bun.build` and run its output, or run `query-autokey eject`.'

/** unplugin tells a transform nothing of an import's attributes, so text imports are kept from it. */
export function esbuildPlugin(options?: Options): Plugin {
  const { name, setup } = createEsbuildPlugin<Options | undefined, false>(factory)(options)
  const forCode = (build: PluginBuild): PluginBuild => ({
    ...build,
    onLoad: (filter, load) =>
      build.onLoad(filter, (module) =>
        isTextInEsbuild(module, build.initialOptions) ? undefined : load(module),
      ),
  })
  return {
    name,
    setup(build) {
      if (!build.initialOptions) throw new Error(BUN_RUNTIME)
      return setup(forCode(build))
    },
  }
}
