import type * as Oxc from 'oxc-parser'
import { mayNestDeeply } from './nesting'
import { hasFlowPragma, isTypeScriptFile } from './parse-babel'

/** The native parser itself. The package's main entry also builds lists of comments and imports for each file. */
export interface OxcBindings {
  parseSync(
    filename: string,
    code: string,
    options: Oxc.ParserOptions,
  ): { program: string; errors: unknown[] }
}

/** oxc leaves `&nbsp;` in JSX as it is written, where every other parser decodes it. */
const ENTITY = /(?<!&)&#?\w+;/

/** Gives nothing for a text that oxc refuses, or that it would read otherwise than the compilers do. */
export function parseWithOxc(oxc: OxcBindings, code: string, filename: string): Oxc.Program | undefined {
  const isTypeScript = isTypeScriptFile(filename)
  const lang = !isTypeScript ? 'jsx' : filename.endsWith('x') ? 'tsx' : 'ts'
  // A lone surrogate does not survive the way into Rust.
  if ((!isTypeScript && hasFlowPragma(code)) || !code.isWellFormed() || mayNestDeeply(code)) return undefined
  if (lang !== 'ts' && ENTITY.test(code)) return undefined
  const sourceType = /\.c[jt]s$/.test(filename) ? 'unambiguous' : 'module'
  const result = oxc.parseSync(filename, code, { lang, sourceType, preserveParens: false })
  // In JSON, a BigInt or a regular expression has no `value`. The lowering reads their other fields.
  return result.errors.length === 0 ? (JSON.parse(result.program) as { node: Oxc.Program }).node : undefined
}
