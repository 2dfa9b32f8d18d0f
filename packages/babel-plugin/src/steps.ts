// The steps before emitting, for every host that has a Babel syntax tree: the plugin, the adapters and the command.
import type { Program } from '@babel/types'
import type { Source } from './file'
import type { ResolvedOptions } from './options'
import { type Plan, planFile } from './plan/file'
import { outlineOf } from './syntax/outline'

export type { Edit } from './plan/edits'
export type { Node } from './syntax/node'
export type { Plan, ResolvedOptions, Source }
export { type Diagnostic, describe } from './diagnostics'
export { escapeLineSeparators, escapeTemplate, isIdentifierName, isIndex } from './emit/code'
export { relativePath } from './files'
export { type Options, InvalidOptionError, resolveOptions } from './options'
export { positionOf, report } from './report'
export { RUNTIME_PACKAGE } from './rules'
export type { Term } from './term'
export { triggerWords, wordFinder } from './trigger'

export function planProgram(program: Program, source: Source): Plan {
  return planFile({ ...source, outline: outlineOf(program), summaries: new Map(), digests: new Map() })
}
