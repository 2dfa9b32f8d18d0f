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

/**
 * Runs `step` unless its outputs exist and its inputs have the content that they had when it last finished.
 * @param {string} name
 * @param {{ inputs: string[], outputs: string[] }} files Relative to the repository.
 * @param {() => void} step
 */
export function unlessFresh(name, { inputs, outputs }, step) {
  const hash = createHash('sha256')
  for (const file of inputs.flatMap(filesUnder))
    hash.update(`${file}\0`).update(readFileSync(join(root, file)))
  const digest = hash.digest('hex')
  const stamp = join(STAMPS, name)
  const isBuilt = outputs.every((output) => existsSync(join(root, output)))
  if (isBuilt && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return
  rmSync(stamp, { force: true })
  step()
  mkdirSync(STAMPS, { recursive: true })
  writeFileSync(stamp, digest)
}
