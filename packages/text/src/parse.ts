import { createRequire } from 'node:module'
import type * as Parser from '@babel/parser'
import type { Program } from '@babel/types'

type ParserPlugin = Parser.ParserPlugin

// `import` would first scan this large CommonJS file for its exports, which takes three times as long as loading it.
const { parse } = createRequire(import.meta.url)('@babel/parser') as typeof Parser

/** The syntaxes to try for a file, the likeliest first. */
function dialectsOf(filename: string): ParserPlugin[][] {
  let languages: ParserPlugin[][] = [['jsx'], ['jsx', 'flow']]
  if (/\.[cm]?ts$/.test(filename)) languages = [['typescript']]
  if (filename.endsWith('.tsx')) languages = [['typescript', 'jsx']]
  return languages.flatMap((language): ParserPlugin[][] => [
    [...language, 'decorators-legacy'],
    [...language, 'decorators', 'decoratorAutoAccessors'],
  ])
}

/** Throws the parser's `SyntaxError`, which has a `loc`, when no dialect fits. */
export function parseProgram(code: string, filename: string): Program {
  const errors: unknown[] = []
  for (const plugins of dialectsOf(filename)) {
    try {
      const sourceType = /\.c[jt]s$/.test(filename) ? 'unambiguous' : 'module'
      const lenient = { allowReturnOutsideFunction: true, allowUndeclaredExports: true }
      return parse(code, { sourceType, plugins, attachComment: false, ...lenient }).program
    } catch (error) {
      errors.push(error)
    }
  }
  throw errors[0]
}
