import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './commands.mjs'

const STAMPS = join(root, 'node_modules', '.cache', 'query-autokey')

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesUnder(path) {
  if (!existsSync(join(root, path))) return []
  if (!statSync(join(root, path)).isDirectory()) return [path]
  const names = readdirSync(join(root, path)).filter((name) => name !== 'node_modules')
  return names.sort().flatMap((name) => filesUnder(join(path, name)))
}

/** @typedef {{ inputs: string[], outputs: string[] }} Files Relative to the repository. */

/** @param {string[]} inputs */
function digestOf(inputs) {
  const hash = createHash('sha256')
  for (const file of inputs.flatMap(filesUnder))
    hash.update(`${file}\0`).update(readFileSync(join(root, file)))
  return hash.digest('hex')
}

/**
 * Whether a step's outputs exist, and its inputs have the content that they had when it last finished.
 * @param {string} name
 * @param {Files} files
 */
export function isFresh(name, { inputs, outputs }) {
  const stamp = join(STAMPS, name)
  const isBuilt = outputs.every((output) => existsSync(join(root, output)))
  return isBuilt && existsSync(stamp) && readFileSync(stamp, 'utf8') === digestOf(inputs)
}

/**
 * @param {string} name
 * @param {Files} files
 * @param {() => void} step
 */
export function unlessFresh(name, files, step) {
  if (isFresh(name, files)) return
  const digest = digestOf(files.inputs)
  rmSync(join(STAMPS, name), { force: true })
  step()
  mkdirSync(STAMPS, { recursive: true })
  writeFileSync(join(STAMPS, name), digest)
}
