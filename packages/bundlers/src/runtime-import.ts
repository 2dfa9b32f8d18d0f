import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, isAbsolute, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { RUNTIME_PACKAGE } from '@query-autokey/core'
import { specifierBetween } from './specifier'

/** Node's own search also tries `NODE_PATH`, which `pnpm run` sets and bundlers ignore. */
const isInstalledAbove = (folder: string): boolean =>
  existsSync(join(folder, 'node_modules', RUNTIME_PACKAGE)) ||
  (dirname(folder) !== folder && isInstalledAbove(dirname(folder)))

function isGivenByYarn(file: string): boolean {
  try {
    return Boolean(createRequire(file).resolve(RUNTIME_PACKAGE))
  } catch {
    return false
  }
}

/** How `file` imports the runtime. A linked package that does not depend on this one gets a relative path. */
export function runtimeSpecifierFor(file: string, isCommonJs: boolean): string {
  // A virtual module's host resolves from the root.
  if (!isAbsolute(file)) return RUNTIME_PACKAGE
  if (process.versions.pnp ? isGivenByYarn(file) : isInstalledAbove(dirname(file))) return RUNTIME_PACKAGE
  const runtime = new URL(`../../runtime/dist/index.${isCommonJs ? 'cjs' : 'mjs'}`, import.meta.url)
  return specifierBetween(file, fileURLToPath(runtime))
}
