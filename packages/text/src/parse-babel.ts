import type { ParserPlugin, parse as Parse } from '@babel/parser'
import type { Program } from '@babel/types'

export const isTypeScriptFile = (filename: string): boolean => /\.([cm]?ts|tsx)$/.test(filename)

/** With this comment, `f<T>(x)` is a call and not two comparisons. */
export const hasFlowPragma = (code: string): boolean => /(\/\/|\*)\s*@(no)?flow\b/.test(code)

/** The syntaxes to try for a file, the likeliest first. */
function dialectsOf(code: string, filename: string): ParserPlugin[][] {
  let languages: ParserPlugin[][] = [['jsx'], ['jsx', 'flow']]
  if (isTypeScriptFile(filename))
    languages = [filename.endsWith('x') ? ['typescript', 'jsx'] : ['typescript']]
  else if (hasFlowPragma(code)) languages.reverse()
  const proposals: ParserPlugin[] = [
    'decoratorAutoAccessors',
    'deferredImportEvaluation',
    'sourcePhaseImports',
    'deprecatedImportAssert',
  ]
  return languages.flatMap((language): ParserPlugin[][] => [
    [...language, ...proposals, 'decorators-legacy'],
    [...language, ...proposals, 'decorators'],
  ])
}

/** Throws the parser's `SyntaxError`, which has a `loc` and a `pos`, when no dialect fits. */
export function parseWithBabel(parse: typeof Parse, code: string, filename: string): Program {
  const errors: unknown[] = []
  for (const plugins of dialectsOf(code, filename)) {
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
