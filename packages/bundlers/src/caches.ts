// A host's cache knows nothing of this plugin, and would keep the keys of other options or of an older install.
import { createHash } from 'node:crypto'
import { readFileSync, readdirSync } from 'node:fs'
import type { Settings } from './settings'

/** The Babel plugin is one file with the whole analysis in it. */
export const BABEL_PLUGIN = new URL('../../babel-plugin/dist/index.cjs', import.meta.url)

const ADAPTERS = new URL('../dist/', import.meta.url)

let installDigest: string | undefined

/** The code itself is hashed, since two builds can carry one version number. */
function digestInstall(): string {
  const names = readdirSync(ADAPTERS).filter((name) => /\.[cm]js$/.test(name))
  const files = [BABEL_PLUGIN, ...names.sort().map((name) => new URL(name, ADAPTERS))]
  return files.reduce((hash, file) => hash.update(readFileSync(file)), createHash('sha256')).digest('hex')
}

export const cacheKeyOf = ({ options }: Settings): string =>
  createHash('sha256')
    .update((installDigest ??= digestInstall()))
    .update(JSON.stringify(options))
    .digest('hex')

export interface CacheConfig {
  cache?: unknown
  /** Before Rspack 2, the cache on disk is `experiments.cache`. */
  experiments?: object
}

export function versionWebpackCache({ cache, experiments }: CacheConfig, settings: Settings): void {
  for (const candidate of [cache, Object(experiments).cache as unknown]) {
    const { type, version = '' } = Object(candidate) as { type?: string; version?: string }
    if (type === 'filesystem' || type === 'persistent')
      Object.assign(candidate as object, { version: `${version}|${cacheKeyOf(settings)}` })
  }
}

interface VitestContext {
  experimental_defineCacheKeyGenerator?: (generate: () => string) => void
}

/** The hook by which a Vite plugin takes part in the key of Vitest's `fsModuleCache`. */
export const vitestCacheHook = (settings: () => Settings): object => ({
  configureVitest: (context: VitestContext) =>
    context.experimental_defineCacheKeyGenerator?.(() => cacheKeyOf(settings())),
})
