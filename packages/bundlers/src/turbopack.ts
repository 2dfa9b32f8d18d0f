// Where Turbopack's rules stand in Next's config, and what they may say, depends on the version of Next.
import { readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import type { Options } from '@query-autokey/core'
import { cacheKeyOf } from './caches'
import { isBefore, versionOf } from './host-version'
import type { LoaderOptions } from './loader'
import { settingsFor } from './settings'
import { EXTENSIONS } from './sources'

interface Turbopack {
  rules?: Record<string, unknown>
}

export interface TurbopackConfig {
  turbopack?: Turbopack
  experimental?: { turbo?: Turbopack }
}

interface Loader {
  loader: string
  options: LoaderOptions
}

const TYPES_LOADER = fileURLToPath(new URL('types-loader.cjs', import.meta.url))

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

function withConditionalRule(turbopack: Turbopack | undefined, loader: Loader): Turbopack {
  const { [GLOB]: ownRules = [], ...otherRules } = turbopack?.rules ?? {}
  const rule = {
    condition: { all: [{ not: 'foreign' }, ...contentConditions(loader.options)] },
    loaders: [withCacheKey(loader)],
  }
  // Loaders run from the last to the first.
  return { ...turbopack, rules: { ...otherRules, [GLOB]: [ownRules, rule].flat() } }
}

/** Before Next 16 a glob has one rule, so this one takes a spelling that is free. */
function withPlainRule(turbopack: Turbopack | undefined, loaders: (Loader | string)[]): Turbopack {
  const rules = turbopack?.rules ?? {}
  // Only a real file's path starts with a dot. Next 14 would also send its embedded files, and fail to read them.
  let glob = `{.,..}/**/${GLOB}`
  while (glob in rules) glob = glob.replace(/}$/, ',js}')
  return { ...turbopack, rules: { ...rules, [glob]: { foreign: false, default: { loaders } } } }
}

/** Turbopack's cache on disk follows a loader's options, and not its code. */
function withCacheKey({ loader, options }: Loader): Loader {
  const cacheKey = cacheKeyOf(settingsFor(options, { root: process.cwd(), isDevelopment: false }))
  return { loader, options: { ...options, cacheKey } }
}

export function withTurbopackLoader<Config extends TurbopackConfig>(config: Config, loader: Loader): Config {
  const version = versionOf('next')
  if (!isBefore(version, 16)) return { ...config, turbopack: withConditionalRule(config.turbopack, loader) }
  // Until Next 16, this variable is set whenever Turbopack runs.
  if (!process.env.TURBOPACK) return config
  if (isBefore(version, 14, 2))
    throw new Error(
      `query-autokey/next cannot write keys under the Turbopack of Next ${version}. ` +
        'Fix: Run Next without --turbo, or upgrade to Next 14.2 or later.',
    )
  const loaders = [...(isBefore(version, 15) ? [TYPES_LOADER] : []), withCacheKey(loader)]
  const { turbo } = config.experimental ?? {}
  if (isBefore(version, 15, 3))
    return { ...config, experimental: { ...config.experimental, turbo: withPlainRule(turbo, loaders) } }
  // Next lets each setting in `turbopack` replace that of the older place.
  return { ...config, turbopack: withPlainRule({ ...turbo, ...config.turbopack }, loaders) }
}
