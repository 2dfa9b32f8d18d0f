import { resolve } from 'node:path'
import { type Options, RUNTIME_PACKAGE } from '@query-autokey/core'
import type { DepOptimizationOptions, Plugin, PluginOption, UserConfig } from 'vite'
import { factory } from './factory'
import { isBefore, versionOf } from './host-version'
import { settingsFor } from './settings'
import { withFrameworks } from './vite-frameworks'
import { optimizerOptions } from './vite-optimizer'

/** The factory's hooks are Vite's as they stand. unplugin would add nothing here but the time to load it. */
function compiler(options: Options | undefined): Plugin {
  const { name, enforce, transform, vite } = factory(options, { framework: 'vite', versions: {} })
  return { name, enforce, transform, ...vite } as Plugin
}

/** A build bundles each worker with plugins of its own. They are a list before Vite 5, and a function since. */
function serveWorkers({ worker = {} }: UserConfig, options: Options | undefined): UserConfig['worker'] {
  const own = worker.plugins as PluginOption[] | (() => PluginOption[]) | undefined
  const plugins = (): PluginOption[] => {
    const listed = (typeof own === 'function' ? own() : own) ?? []
    const added = compiler(options)
    const isListed = listed.flat(2).some((plugin) => Object(plugin).name === added.name)
    return isListed ? listed : [added, ...listed]
  }
  return Object.assign({}, worker, { plugins: isBefore(versionOf('vite'), 5) ? plugins() : plugins })
}

function mainPlugin(options: Options): Plugin {
  let forOptimizer: () => DepOptimizationOptions
  return {
    ...compiler(options),
    config(config) {
      config.worker = serveWorkers(config, options)
      const settings = settingsFor(options, { root: resolve(config.root ?? ''), isDevelopment: true })
      // Before Vite 7, this hook has no context.
      const hasRolldown = 'rolldownVersion' in Object(this?.meta)
      const keepsLinks = config.resolve?.preserveSymlinks ?? false
      forOptimizer = () => optimizerOptions(settings, { hasRolldown, keepsLinks })
      // Vite's scanner cannot see an import that a plugin adds, and would reload the page on meeting it.
      const optimizeDeps = { ...forOptimizer(), include: [RUNTIME_PACKAGE] }
      const hasServerOptimizer = config.ssr?.optimizeDeps && isBefore(versionOf('vite'), 6)
      return { optimizeDeps, ...(hasServerOptimizer && { ssr: { optimizeDeps: forOptimizer() } }) }
    },
    configEnvironment: (name) => (name === 'client' ? null : { optimizeDeps: forOptimizer() }),
  }
}

/**
 * Configs treat the adapter as one plugin and as a list, so it is a list that has its first plugin's fields. Vite takes
 * the items of a list, so a field that is set on this one is passed on.
 */
function asPluginAndList(plugins: [Plugin, ...Plugin[]]): Plugin & Plugin[] {
  const [first] = plugins
  return new Proxy(Object.assign(plugins, first), {
    set(list, name, value) {
      const isField = typeof name === 'string' && !/^(\d+|length)$/.test(name)
      if (isField) Reflect.set(first, name, value)
      return Reflect.set(list, name, value)
    },
  })
}

/** Writes the key of each TanStack query. List it in `plugins`. */
export default function queryAutokey(options?: Options): Plugin & Plugin[] {
  return asPluginAndList(withFrameworks(mainPlugin, options))
}
