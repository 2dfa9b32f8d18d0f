import { fileURLToPath } from 'node:url'
import { type Options, resolveOptions } from '@query-autokey/core'
import { type CacheConfig, versionWebpackCache } from './caches'
import { changeConfig } from './config-forms'
import { settingsFor } from './settings'
import { DEPENDENCY, SOURCE } from './sources'
import { type TurbopackConfig, withTurbopackLoader } from './turbopack'

interface WebpackConfig extends CacheConfig {
  context?: string
  module: { rules: unknown[] }
}

/** The part of Next's config that is changed here. */
interface NextConfig extends TurbopackConfig {
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null
}

function withLoader(config: NextConfig, options: Options): NextConfig {
  const loader = {
    loader: fileURLToPath(new URL('loader.cjs', import.meta.url)),
    // Turbopack refuses `undefined`.
    options: JSON.parse(JSON.stringify(options)) as Options,
  }
  return {
    ...withTurbopackLoader(config, loader),
    webpack(webpackConfig, context) {
      const configured = config.webpack?.(webpackConfig, context) ?? webpackConfig
      configured.module.rules.push({ test: SOURCE, exclude: DEPENDENCY, enforce: 'pre', use: [loader] })
      versionWebpackCache(
        configured,
        settingsFor(options, { root: configured.context ?? '', isDevelopment: false }),
      )
      return configured
    },
  }
}

/**
 * Writes the key of each TanStack query, under Turbopack and webpack. Takes a config in any form that Next does:
 * an object, a promise or a function.
 */
export default function withAutokey<Config extends object>(
  config: Config = {} as Config,
  options: Options = {},
): Config {
  resolveOptions(options)
  return changeConfig<NextConfig>(config, (plain) => withLoader(plain, options)) as Config
}
