import { fileURLToPath } from 'node:url'
import { type Options, resolveOptions } from '@query-autokey/core'
import { cacheKeyOf } from './caches'
import { changeConfig } from './config-forms'
import type { Handover, Output } from './metro-handover'
import { type Settings, settingsFor } from './settings'
import { DEPENDENCY, SOURCE } from './sources'

interface Module {
  path: string
  output: Output[]
  getSource(): Buffer
}

/** The part of Metro's config that is read or changed here. */
interface MetroConfig {
  projectRoot?: string
  cacheVersion?: string
  transformerPath?: string
  transformer?: { queryAutokey?: Handover }
  serializer?: { processModuleFilter?: (module: Module) => boolean }
}

/** A later wrapper of the config can put its own worker in the place of ours. */
function assertCompiled(module: Module, { trigger }: Settings): void {
  const { path, output } = module
  if (DEPENDENCY.test(path) || !SOURCE.test(path)) return
  if (!output.some(({ type, data }) => type === 'js/module' && !data.isAutokeyed)) return
  if (trigger.test(module.getSource().toString()))
    throw new Error(
      `query-autokey/metro wrote no keys in ${path}, because something replaced its \`transformerPath\`. ` +
        'Fix: Make withAutokey the outermost wrapper of the Metro config.',
    )
}

function withWorker(config: MetroConfig, options: Options): MetroConfig {
  const settings = settingsFor(options, { root: config.projectRoot ?? process.cwd(), isDevelopment: false })
  const worker =
    config.transformer?.queryAutokey?.worker ?? config.transformerPath ?? 'metro-transform-worker'
  return {
    ...config,
    cacheVersion: `${config.cacheVersion ?? ''}|${cacheKeyOf(settings)}`,
    transformerPath: fileURLToPath(new URL('metro-worker.cjs', import.meta.url)),
    transformer: { ...config.transformer, queryAutokey: { worker, options: settings.given } },
    serializer: {
      ...config.serializer,
      processModuleFilter(module) {
        assertCompiled(module, settings)
        return config.serializer?.processModuleFilter?.(module) ?? true
      },
    },
  }
}

/**
 * Writes the key of each TanStack query in an Expo or React Native app. Takes a config in any form that Metro
 * does: an object, a promise or a function.
 */
export default function withAutokey<Config extends object>(config: Config, options: Options = {}): Config {
  resolveOptions(options)
  return changeConfig<MetroConfig>(config, (plain) => withWorker(plain, options)) as Config
}
