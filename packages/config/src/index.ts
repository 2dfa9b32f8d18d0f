import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { type Options, InvalidOptionError, resolveOptions } from '@query-autokey/core'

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

export function packageFolderOf(folder: string): string | undefined {
  if (existsSync(join(folder, 'package.json'))) return folder
  return dirname(folder) === folder ? undefined : packageFolderOf(dirname(folder))
}

const fieldOf = (file: string): unknown =>
  (readJson(file) as Record<string, unknown> | null)?.['query-autokey']

/** The nearest `package.json` that has a `query-autokey` field, from `folder` upwards. */
export function findOptionsFile(folder: string): string | undefined {
  const file = join(folder, 'package.json')
  if (existsSync(file) && fieldOf(file) !== undefined) return file
  return dirname(folder) === folder ? undefined : findOptionsFile(dirname(folder))
}

/** Nuxt's files import nothing, so the command and ESLint could not otherwise tell that they are Vue's. */
function impliedOptions(folder: string): Options {
  const isNuxt = ['ts', 'js', 'mjs'].some((extension) => existsSync(join(folder, `nuxt.config.${extension}`)))
  if (isNuxt) return { framework: 'vue' }
  const isTop = existsSync(join(folder, 'package.json')) || dirname(folder) === folder
  return isTop ? {} : impliedOptions(dirname(folder))
}

export function readPackageOptions(folder: string): Options {
  const file = findOptionsFile(folder)
  return { ...impliedOptions(folder), ...(file && optionsFrom(fieldOf(file), file)) }
}
