import { parseProgram } from './parse'
import type { Program } from './program'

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

export function parseModuleOrComponent(code: string, filename: string): Program {
  return /\.(vue|svelte)$/.test(filename) ? parseComponent(code) : parseProgram(code, filename)
}
