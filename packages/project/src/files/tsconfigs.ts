import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { parseProgram } from '@query-autokey/text'
import { type Finding, messageOf, warningAt } from '../findings'
import { placeAt, readText } from './text'

const NAMES = ['tsconfig.json', 'jsconfig.json']

/** JSON with comments and trailing commas is an expression of JavaScript. */
function problemIn(path: string): Finding[] {
  const text = readText(path)
  const code = text.code.replace(/^\ufeff/, ' ')
  if (!code.replace(/\/\*[^]*?\*\/|\/\/.*/g, '').trim()) return []
  try {
    parseProgram(`(${code}\n)`, 'tsconfig.js')
    return []
  } catch (error) {
    const { pos = 1 } = error as { pos?: number }
    const cause = messageOf(error).replace(/\.? \(\d+:\d+\)$/, '')
    return [
      warningAt('broken-tsconfig', placeAt(text, Math.min(pos - 1, code.length)), {
        reason: `This file does not parse: ${cause}. Imports by its \`paths\` are not followed.`,
        fix: 'Mend its syntax.',
      }),
    ]
  }
}

/** The nearest configuration of each of these files, where it does not parse. */
export function findBrokenConfigs(files: string[]): Finding[] {
  const folders = new Set(files.map(dirname))
  const configs = []
  for (const folder of folders) {
    const own = NAMES.map((name) => join(folder, name)).filter(existsSync)
    configs.push(...own)
    if (own.length === 0) folders.add(dirname(folder))
  }
  return configs.flatMap((path) => {
    try {
      return problemIn(path)
    } catch {
      // A folder, or a file that cannot be read, is no configuration to the resolver either.
      return []
    }
  })
}
