import { resolve } from 'node:path'
import { readPackageOptions } from '@query-autokey/config'
import { type Options, type ResolvedOptions, resolveOptions, triggerPattern } from '@query-autokey/core'
import { realPathOf } from './sources'

export interface Host {
  root: string
  isDevelopment: boolean
}

export interface Settings {
  options: ResolvedOptions
  /** The same before defaults are filled in, for a plugin that is started elsewhere. */
  given: Options
  isDevelopment: boolean
  /** Source text that does not match holds no query. */
  trigger: RegExp
}

/** Each option given in the build's config replaces the one in `package.json`. */
export function settingsFor(given: Options, { root, isDevelopment }: Host): Settings {
  const defined = Object.entries(given).filter(([, value]) => value !== undefined)
  const merged = { root, ...readPackageOptions(resolve(root)), ...Object.fromEntries(defined) }
  const options = resolveOptions(merged)
  const realRoot = realPathOf(resolve(options.root))
  return {
    options: { ...options, root: realRoot },
    given: { ...merged, root: realRoot },
    isDevelopment,
    trigger: triggerPattern(options),
  }
}
