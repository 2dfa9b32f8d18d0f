import { type Node, makeNode } from '@query-autokey/core'
import { type Text, reachedStatements } from './parts'
import { lowerStatements } from './statement'
import { type Program, statementsOf } from './tree'

/** Given the `text` that was parsed, it leaves out what no query reaches. The plan is the same either way. */
export function lowerProgram(program: Program, text?: Text): Node {
  const statements = statementsOf(program)
  const wanted = text ? reachedStatements(statements, text) : statements
  return makeNode('program', '', lowerStatements(wanted, 0), program)
}
