import { Script } from 'node:vm'
import { type Program, parseModuleOrComponent } from '@query-autokey/text'
import { type Finding, errorAt, messageOf } from '../findings'
import { type Text, describeEncoding, placeAt } from './text'

export function parseText({ path, code }: Pick<Text, 'path' | 'code'>): Program {
  return parseModuleOrComponent(code, path)
}

/** Throws the parser's error. A file with no query may also be a classic script, which no strict mode binds. */
export function checkSyntax(text: Text): void {
  try {
    parseText(text)
  } catch (error) {
    if (!isClassicScript(text)) throw error
  }
}

function isClassicScript({ path, code }: Text): boolean {
  try {
    return path.endsWith('.js') && Boolean(new Script(code))
  } catch {
    return false
  }
}

export function parseFailure(text: Text, error: unknown): Finding {
  const { pos = 0 } = error as { pos?: number }
  const cause =
    error instanceof RangeError ? 'it nests too deeply' : messageOf(error).replace(/\.? \(\d+:\d+\)$/, '')
  const encoding = text.encoding === 'UTF-8' ? '' : ` ${describeEncoding(text).what}.`
  return errorAt('parse-error', placeAt(text, pos), {
    reason: `This file does not parse: ${cause}.${encoding}`,
    fix: `${encoding ? 'Save it as UTF-8' : 'Mend its syntax'}, or leave it out with --exclude.`,
  })
}
