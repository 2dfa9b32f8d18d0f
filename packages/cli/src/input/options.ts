import { realpathSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { optionsFrom, readJson, readPackageOptions } from '@query-autokey/config'
import { type ResolvedOptions, InvalidOptionError, resolveOptions } from '@query-autokey/core'

/** `file` holds the options themselves, or is a `package.json` with their field. */
function readConfig(file: string): unknown {
  const json = readJson(file)
  const isManifest = typeof json === 'object' && json && 'query-autokey' in json
  return optionsFrom(isManifest ? json['query-autokey'] : json, file)
}

export function loadOptions(config: string | undefined): ResolvedOptions {
  const options = resolveOptions(config ? readConfig(resolve(config)) : readPackageOptions(process.cwd()))
  const root = resolve(options.root)
  // Files go by their real paths, as they do in bundlers, so the root must too.
  if (statSync(root, { throwIfNoEntry: false })?.isDirectory())
    return { ...options, root: realpathSync(root) }
  throw new InvalidOptionError(`\`root\` is ${root}, which is no folder.`, "Set it to the project's folder.")
}
