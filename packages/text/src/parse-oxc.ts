import type * as Oxc from 'oxc-parser'
import { mayNestDeeply } from './nesting'
import { hasFlowPragma, isTypeScriptFile } from './parse-babel'

/** oxc leaves `&nbsp;` in JSX as it is written, where every other parser decodes it. */
const ENTITY = /(?<!&)&#?\w+;/

/** Gives nothing for a text that oxc refuses, or that it would read otherwise than the compilers do. */
export function parseWithOxc(
  parse: typeof Oxc.parseSync,
  code: string,
  filename: string,
): Oxc.Program | undefined {
  const isTypeScript = isTypeScriptFile(filename)
  const lang = !isTypeScript ? 'jsx' : filename.endsWith('x') ? 'tsx' : 'ts'
  // A lone surrogate does not survive the way into Rust.
  if ((!isTypeScript && hasFlowPragma(code)) || !code.isWellFormed() || mayNestDeeply(code)) return undefined
  if (lang !== 'ts' && ENTITY.test(code)) return undefined
  const sourceType = /\.c[jt]s$/.test(filename) ? 'unambiguous' : 'module'
  const result = parse(filename, code, { lang, sourceType, preserveParens: false })
  return result.errors.length === 0 ? result.program : undefined
}
