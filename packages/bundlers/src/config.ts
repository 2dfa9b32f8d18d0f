import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { InvalidOptionError, type Options, resolveOptions } from '@query-autokey/babel-plugin/options'

export function readJson(file: string): unknown {
  try {
    return JSON.parse(readFileSync(file, 'utf8').replace(/^\ufeff/, ''))
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error)
    throw new InvalidOptionError(
      `The options in ${file} cannot be read: ${reason}.`,
      'Make it a JSON file in UTF-8.',
    )
  }
}

/** Checks options that came from `file`, and makes their `root` relative to its folder. */
export function optionsFrom(raw: unknown, file: string): Options {
  resolveOptions(raw)
  const options = (raw ?? {}) as Options
  return options.root === undefined ? options : { ...options, root: resolve(dirname(file), options.root) }
}

/** The `query-autokey` field of the nearest `package.json` that has one, from `folder` upwards. */
export function readPackageOptions(folder: string): Options {
  const file = join(folder, 'package.json')
  const manifest = existsSync(file) ? readJson(file) : undefined
  if (typeof manifest === 'object' && manifest && 'query-autokey' in manifest)
    return optionsFrom(manifest['query-autokey'], file)
  return dirname(folder) === folder ? {} : readPackageOptions(dirname(folder))
}
