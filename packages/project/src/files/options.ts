import { realpathSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { findOptionsFile, optionsFrom, readJson, readPackageOptions } from '@query-autokey/config'
import { type ResolvedOptions, InvalidOptionError, resolveOptions } from '@query-autokey/core'
import { packageAround } from './workspace'

/** `file` holds the options themselves, or is a `package.json` with their field. */
function readConfig(file: string): unknown {
  const json = readJson(file)
  const isManifest = typeof json === 'object' && json && 'query-autokey' in json
  return optionsFrom(isManifest ? json['query-autokey'] : json, file)
}

function withRealRoot(options: ResolvedOptions): ResolvedOptions {
  const root = resolve(options.root)
  // Files go by their real paths, as they do in bundlers, so the root must too.
  if (statSync(root, { throwIfNoEntry: false })?.isDirectory())
    return { ...options, root: realpathSync(root) }
  throw new InvalidOptionError(`\`root\` is ${root}, which is no folder.`, "Set it to the project's folder.")
}

export const loadOptions = (config: string | undefined): ResolvedOptions =>
  withRealRoot(resolveOptions(config ? readConfig(resolve(config)) : readPackageOptions(process.cwd())))

/** Gives the options of each file. A package with options of its own is built in its own folder. */
export function optionsByFile(shared: ResolvedOptions): (path: string) => ResolvedOptions {
  const sharedFile = findOptionsFile(process.cwd())
  const byHome = new Map<string, ResolvedOptions>()
  const optionsOf = (home: string): ResolvedOptions => {
    const file = ownOptionsFile(home)
    if (file && file !== sharedFile)
      return withRealRoot(resolveOptions({ root: dirname(file), ...readPackageOptions(home) }))
    const framework = file === sharedFile || !sharedFile ? impliedFramework(home) : undefined
    return framework ? { ...shared, framework } : shared
  }
  return (path) => {
    const home = packageAround(dirname(path))
    if (!home) return shared
    const options = byHome.get(home) ?? optionsOf(home)
    byHome.set(home, options)
    return options
  }
}

/** A template's manifest need not be JSON. */
function unlessUnreadable<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch (error) {
    if (error instanceof InvalidOptionError) return undefined
    throw error
  }
}

const ownOptionsFile = (home: string): string | undefined => unlessUnreadable(() => findOptionsFile(home))
const impliedFramework = (home: string): ResolvedOptions['framework'] | undefined =>
  unlessUnreadable(() => readPackageOptions(home).framework)
