import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'

/**
 * Somebody else's code in what is published.
 * @typedef {object} Component
 * @property {string} name With its version, if it has one.
 * @property {string} licence An SPDX expression.
 * @property {string} authors
 * @property {Record<string, string>} files The licence files that it came with, by name.
 */

/** @param {string} folder */
export function licenceFilesIn(folder) {
  const names = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|copyright|notice)/i.test(entry.name))
    .map(({ name }) => name)
  return Object.fromEntries(names.sort().map((name) => [name, readFileSync(join(folder, name), 'utf8')]))
}
