import { dirname, resolve } from 'node:path'
import { packageFolderOf, readPackageOptions } from '@query-autokey/config'
import { type Options, type ResolvedOptions, resolveOptions } from '@query-autokey/core'
import type { Rule } from 'eslint'

/**
 * The options that the build of this file has. An editor lints many packages from one folder and runs for days, so
 * they are found from the file, and read each time. Throws an `InvalidOptionError`.
 */
export function optionsFor({ cwd, physicalFilename, settings }: Rule.RuleContext): ResolvedOptions {
  const folder = dirname(resolve(cwd, physicalFilename))
  const given = (settings['query-autokey'] ?? {}) as Options
  resolveOptions(given)
  const defined = Object.entries(given).filter(([, value]) => value !== undefined)
  const options = resolveOptions({
    root: packageFolderOf(folder) ?? cwd,
    ...readPackageOptions(folder),
    ...Object.fromEntries(defined),
  })
  return { ...options, root: resolve(cwd, options.root) }
}
