// A host's cache knows nothing of this plugin, and would keep the keys of other options or of an older install.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import type { Settings } from './settings'

/** The Babel plugin is one file with the whole analysis in it. */
export const BABEL_PLUGIN = new URL('../../babel-plugin/dist/index.cjs', import.meta.url)

export const cacheKeyOf = ({ options }: Settings): string =>
  createHash('sha256').update(readFileSync(BABEL_PLUGIN)).update(JSON.stringify(options)).digest('hex')

export function versionWebpackCache({ cache }: { cache?: unknown }, settings: Settings): void {
  const { type, version = '' } = Object(cache) as { type?: string; version?: string }
  if (type === 'filesystem' || type === 'persistent')
    Object.assign(cache as object, { version: `${version}|${cacheKeyOf(settings)}` })
}
