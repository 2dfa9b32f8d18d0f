import type { Node, Plan, Reading } from '@query-autokey/core'
import type { Rule, SourceCode } from 'eslint'

/** A diagnostic, with the query and the file that it is about. */
export interface Finding {
  node: Node
  reason: string
  reading: Reading
  plan: Plan
  sourceCode: SourceCode
}

export interface Proposal {
  title: string
  edits: Rule.Fix[]
}

export type Proposer = (finding: Finding) => Proposal | undefined

/** Whether the diagnostic's reason names this code. */
export const mentions = ({ reason }: Finding, code: string): boolean => reason.includes(`\`${code}\``)

/** A name that the file neither declares nor reads, as a value or as a type. */
export function freeName(wanted: string, { sourceCode }: Finding, alsoTaken: string[] = []): string {
  const used = sourceCode.scopeManager.scopes.flatMap(({ variables, references }) =>
    [...variables, ...references.map(({ identifier }) => identifier)].map(({ name }) => name),
  )
  const taken = new Set([...used, ...alsoTaken])
  let name = wanted
  for (let suffix = 2; taken.has(name); suffix++) name = `${wanted}${suffix}`
  return name
}
