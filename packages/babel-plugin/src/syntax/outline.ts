import type { Program } from '@babel/types'
import { foldEnums } from './enums'
import { lowerProgram } from './lower-statement'
import { resolveModules } from './modules'
import { qualifyNamespaceMembers } from './namespaces'
import { type Outline, resolveScopes } from './scope'

export function outlineOf(program: Program): Outline {
  const outline = resolveScopes(lowerProgram(program))
  resolveModules(outline)
  foldEnums(outline, qualifyNamespaceMembers(outline))
  return outline
}
