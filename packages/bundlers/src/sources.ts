import { realpathSync } from 'node:fs'
import { createRequire } from 'node:module'

export const EXTENSIONS = ['js', 'jsx', 'ts', 'tsx', 'mjs', 'cjs', 'mts', 'cts']

/** Of a component, only the scripts are read. */
export const SOURCE = new RegExp(`\\.(?:${EXTENSIONS.join('|')}|vue|svelte|astro)(?:\\?|$)`)

export const DEPENDENCY = /[\\/]node_modules[\\/]/

/** Yarn Plug'n'Play shows a workspace that has peer dependencies under a path of its own making. */
function outsideYarn(path: string): string {
  if (!process.versions.pnp) return path
  const yarn = createRequire(import.meta.url)('pnpapi') as { resolveVirtual(path: string): string | null }
  return yarn.resolveVirtual(path) ?? path
}

/** A virtual module has no real path, and keeps its own. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(outsideYarn(path))
  } catch {
    return path
  }
}

/** An id is a path, and may end with a query. */
export const pathOf = (id: string): string => id.replace(/\?.*/, '')

/** A linked package counts as the user's own, because it really lies outside `node_modules`. */
export const isOwnModule = (id: string): boolean =>
  !id.startsWith('\0') && !DEPENDENCY.test(realPathOf(pathOf(id)))
