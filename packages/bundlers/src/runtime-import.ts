import { createRequire } from 'node:module'
import { dirname, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { RUNTIME_PACKAGE } from '@query-autokey/core'

/** How `file` imports the runtime. A linked package that does not depend on this one gets a relative path. */
export function runtimeSpecifierFor(file: string, isCommonJs: boolean): string {
  try {
    createRequire(file).resolve(RUNTIME_PACKAGE)
    return RUNTIME_PACKAGE
  } catch (error) {
    // Any other error means that the module is virtual, and its host resolves from the root.
    if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') return RUNTIME_PACKAGE
    const runtime = new URL(`../../runtime/dist/index.${isCommonJs ? 'cjs' : 'mjs'}`, import.meta.url)
    return `./${relative(dirname(file), fileURLToPath(runtime)).replaceAll(sep, '/')}`
  }
}
