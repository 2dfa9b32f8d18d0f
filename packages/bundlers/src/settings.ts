import { resolve } from 'node:path'
import { type Options, type ResolvedOptions, resolveOptions } from '@query-autokey/babel-plugin/options'
import { triggerPattern } from '@query-autokey/babel-plugin/trigger'
import { readPackageOptions } from './config'
import { realPathOf } from './sources'

export interface Host {
  root: string
  isDevelopment: boolean
}

export interface Settings {
  options: ResolvedOptions
  isDevelopment: boolean
  /** Source text that does not match holds no query. */
  trigger: RegExp
}

/** Each option given in the build's config replaces the one in `package.json`. */
export function settingsFor(given: Options, { root, isDevelopment }: Host): Settings {
  const defined = Object.entries(given).filter(([, value]) => value !== undefined)
  const options = resolveOptions({
    root,
    ...readPackageOptions(resolve(root)),
    ...Object.fromEntries(defined),
  })
  return {
    options: { ...options, root: realPathOf(resolve(options.root)) },
    isDevelopment,
    trigger: triggerPattern(options),
  }
}
