// Puts options into the `query-autokey` field of a package.json, and keeps the rest of its text.
import { join } from 'node:path'
import { findOptionsFile } from '@query-autokey/config'
import { type Node, type Options, child, endOf, findProperty, startOf } from '@query-autokey/core'
import { type Text, packageAround, parseModule, readManifest, readText } from '@query-autokey/project'

const FIELD = 'query-autokey'

/** The one that the adapters read for the package at `home`, or would once it has the field. */
export function optionsManifestFor(home: string): Text | undefined {
  const top = packageAround(process.cwd()) ?? packageAround(home)
  const path = findOptionsFile(home) ?? (top && join(top, 'package.json'))
  return path ? readText(path) : undefined
}

/** The file is a manifest, or holds the options themselves. */
export function optionsIn(path: string): Options {
  const json = readManifest(path)
  return Object(FIELD in json || path.endsWith('package.json') ? json[FIELD] : json) as Options
}

/** `undefined` when the text is not a JSON object. */
export function withOptions(manifest: Text, options: Options): string | undefined {
  const { code } = manifest
  const mark = code.startsWith('\ufeff') ? 1 : 0
  let object: Node
  try {
    const expression = { ...manifest, path: 'package.js', code: `(${code.slice(mark)})` }
    object = child(parseModule(expression).outline.program, 0)
  } catch {
    return undefined
  }
  if (object.kind !== 'object') return undefined
  // The parenthesis took the place of the byte-order mark, if there was one.
  const shift = mark - 1
  const [, lineEnd = '', indentation = ''] = /(\r?\n)([ \t]+)"/.exec(code) ?? []
  const value = JSON.stringify({ ...optionsIn(manifest.path), ...options }, undefined, indentation).replace(
    /\n/g,
    lineEnd + indentation,
  )
  const field = findProperty(object, FIELD)
  if (field) {
    const { source } = child(field, 1)
    return code.slice(0, startOf(source) + shift) + value + code.slice(endOf(source) + shift)
  }
  const last = object.children.at(-1)
  const at = (last ? endOf(last.source) : startOf(object.source) + 1) + shift
  return `${code.slice(0, at)}${last ? ',' : ''}${lineEnd}${indentation}"${FIELD}":${lineEnd && ' '}${value}${code.slice(at)}`
}
