import { readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { type Options, resolveOptions } from '@query-autokey/core'
import { settingsFor } from './settings'
import { DEPENDENCY, EXTENSIONS, SOURCE } from './sources'

interface WebpackConfig {
  module: { rules: unknown[] }
}

/** The part of Next's config that is changed here. */
interface NextConfig {
  turbopack?: { rules?: Record<string, unknown> }
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null
}

const GLOB = `*.{${EXTENSIONS.join(',')}}`

/**
 * Turbopack hands the loader only the files that match. The pattern depends on `package.json`, and a config is
 * not told its folder, so `next build apps/web` goes without and leaves the filtering to the loader.
 */
function contentConditions(options: Options): { content: RegExp }[] {
  const root = process.cwd()
  if (!readdirSync(root).some((name) => name.startsWith('next.config.'))) return []
  return [{ content: settingsFor(options, { root, isDevelopment: false }).trigger }]
}

function withLoader(config: NextConfig, options: Options): NextConfig {
  const loader = {
    loader: fileURLToPath(new URL('loader.cjs', import.meta.url)),
    // Turbopack refuses `undefined`.
    options: JSON.parse(JSON.stringify(options)) as Options,
  }
  const { [GLOB]: ownRules = [], ...otherRules } = config.turbopack?.rules ?? {}
  const rule = { condition: { all: [{ not: 'foreign' }, ...contentConditions(options)] }, loaders: [loader] }
  return {
    ...config,
    // Loaders run from the last to the first.
    turbopack: { ...config.turbopack, rules: { ...otherRules, [GLOB]: [ownRules, rule].flat() } },
    webpack(webpackConfig, context) {
      const configured = config.webpack?.(webpackConfig, context) ?? webpackConfig
      configured.module.rules.push({ test: SOURCE, exclude: DEPENDENCY, enforce: 'pre', use: [loader] })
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
  const wrap = (inner: object): object => withAutokey(inner, options)
  if (typeof config === 'function')
    return ((...args: unknown[]) => wrap(Reflect.apply(config, undefined, args) as object)) as Config
  return (config instanceof Promise ? config.then(wrap) : withLoader(config, options)) as Config
}
