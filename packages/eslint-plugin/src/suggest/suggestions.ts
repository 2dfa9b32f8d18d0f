// A proposer writes an edit that keeps the code's meaning. Whether that edit ends the diagnostic is for the core
// to say, so each is applied to a copy of the text and analysed again.
import { type Code, type Diagnostic, type Plan, planProgram } from '@query-autokey/core'
import catalogue from '@query-autokey/rules/diagnostics.json'
import { lowerProgram, parseModuleOrComponent } from '@query-autokey/text'
import type { Rule, SourceCode } from 'eslint'
import { addToKey } from './add-to-key'
import { moveDeclaration } from './move-declaration'
import type { Proposal, Proposer } from './proposal'
import { readAbove } from './read-above'
import { wrapInUnkeyed } from './wrap-in-unkeyed'

const KEEPING_THE_VALUE: Partial<Record<Code, Proposer>> = {
  'declared-later': moveDeclaration,
  'hidden-input': readAbove,
  'key-completed': addToKey,
  'missing-dependency': addToKey,
}

/** `unkeyed` comes last, and only where the diagnostic's own fix names it. */
function proposersFor(code: Code): Proposer[] {
  const keeping = KEEPING_THE_VALUE[code]
  return [
    ...(keeping ? [keeping] : []),
    ...(catalogue[code].fix.includes('unkeyed()') ? [wrapInUnkeyed] : []),
  ]
}

/** Each proof reads the whole file again, while the user types. */
const MOST_PER_RULE = 20

export const hasSuggestions = (code: Code): boolean => proposersFor(code).length > 0

function applied(text: string, { edits }: Proposal): string {
  return edits
    .toSorted((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1])
    .reduceRight(
      (result, edit) => result.slice(0, edit.range[0]) + edit.text + result.slice(edit.range[1]),
      text,
    )
}

function mends(text: string, { code, reason }: Diagnostic, { file, diagnostics: before }: Plan): boolean {
  const { path, options, isDevelopment } = file
  let program
  try {
    program = parseModuleOrComponent(text, path)
  } catch {
    // ESLint's parser may know syntax that the adapters' does not.
    return false
  }
  const after = planProgram(lowerProgram(program, { code: text, options }), {
    path,
    options,
    isDevelopment,
    code: text,
  }).diagnostics
  const change = (test: (other: Diagnostic) => boolean): number =>
    after.filter(test).length - before.filter(test).length
  return (
    change((other) => other.code === code) < 0 &&
    change((other) => other.reason === reason) < 0 &&
    change((other) => other.code !== code && other.level === 'error') <= 0
  )
}

export function suggestionsFor(
  diagnostic: Diagnostic,
  plan: Plan,
  sourceCode: SourceCode,
): Rule.SuggestionReportDescriptor[] {
  const { code, node, reason } = diagnostic
  const rank = plan.diagnostics.filter((other) => other.code === code).indexOf(diagnostic)
  const reading = plan.readings.find(({ problems }) =>
    problems.some((problem) => problem.node === node && problem.reason === reason),
  )
  if (!node || !reading || rank >= MOST_PER_RULE) return []
  return proposersFor(code)
    .flatMap((propose) => propose({ node, reason, reading, plan, sourceCode }) ?? [])
    .filter((proposal) => mends(applied(sourceCode.text, proposal), diagnostic, plan))
    .map(({ title, edits }) => ({ desc: title, fix: () => edits }))
}
