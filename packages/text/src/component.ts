import { parseProgram } from './parse'
import type { Program } from './program'
import { scriptOf } from './scripts'

export function parseModuleOrComponent(code: string, filename: string): Program {
  const script = scriptOf(code, filename)
  return parseProgram(script.text, script.filename)
}
