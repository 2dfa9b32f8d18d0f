import { createRequire } from 'node:module'
import type * as Babel from '@babel/parser'
import { statementsOf } from '@query-autokey/lower'
import { parseWithBabel } from './parse-babel'
import { type OxcBindings, parseWithOxc } from './parse-oxc'
import type { Program } from './program'

// Each parser is loaded by the first file that needs it. Most projects never need Babel's.
const load = createRequire(import.meta.url)
let oxc: OxcBindings | null | undefined

/** A platform may have no binary of oxc, or an install may leave it out. Babel's parser gives the same keys. */
function loadOxc(): OxcBindings | null {
  try {
    return load('oxc-parser/src-js/bindings') as OxcBindings
  } catch {
    return null
  }
}

/** Throws Babel's `SyntaxError`, which has a `loc` and a `pos`, when neither parser accepts the text. */
export function parseProgram(code: string, filename: string): Program {
  if (oxc === undefined) oxc = loadOxc()
  const program = oxc && parseWithOxc(oxc, code, filename)
  if (program) return { ...program, body: statementsOf(program) }
  return parseWithBabel((load('@babel/parser') as typeof Babel).parse, code, filename)
}
