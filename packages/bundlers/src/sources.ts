import { realpathSync } from 'node:fs'

export const EXTENSIONS = ['js', 'jsx', 'ts', 'tsx', 'mjs', 'cjs', 'mts', 'cts']

/** Vue and Svelte files are read so that a keyless query in them gets its error. */
export const SOURCE = new RegExp(`\\.(?:${EXTENSIONS.join('|')}|vue|svelte)(?:\\?|$)`)

export const DEPENDENCY = /[\\/]node_modules[\\/]/

/** A virtual module has no real path, and keeps its own. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return path
  }
}

/** An id is a path, and may end with a query. */
export const pathOf = (id: string): string => id.replace(/\?.*/, '')

/** A linked package counts as the user's own, because it really lies outside `node_modules`. */
export const isOwnModule = (id: string): boolean =>
  !id.startsWith('\0') && !DEPENDENCY.test(realPathOf(pathOf(id)))
