import { type Node, makeNode } from '@query-autokey/core'
import { lowerStatements } from './statement'
import { type Program, statementsOf } from './tree'

export function lowerProgram(program: Program): Node {
  return makeNode('program', '', lowerStatements(statementsOf(program), 0), program)
}
