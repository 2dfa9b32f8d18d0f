import type { Program } from '@babel/types'
import { parseProgram } from '@query-autokey/bundlers/text/parse'
import { type Finding, errorAt, messageOf } from '../findings'
import { type Text, describeEncoding, placeAt } from './text'

const SCRIPT = /<!--[^]*?-->|(<script(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?>)([^]*?)<\/script\s*>/g
const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ')

/** Of a Vue or Svelte component only the scripts are parsed. Blanking the rest keeps their positions. */
function parseComponent(code: string): Program {
  let scripts = ''
  let language = 'js'
  for (const { index, 1: tag, 2: body = '' } of code.matchAll(SCRIPT)) {
    if (!tag || /\btype=["'][^"']*json/.test(tag)) continue
    language = /\blang=["']?(tsx?)\b/.exec(tag)?.[1] ?? language
    scripts += blank(code.slice(scripts.length, index + tag.length)) + body
  }
  return parseProgram(scripts, `component.${language}`)
}

export function parseText({ path, code }: Pick<Text, 'path' | 'code'>): Program {
  return /\.(vue|svelte)$/.test(path) ? parseComponent(code) : parseProgram(code, path)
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
