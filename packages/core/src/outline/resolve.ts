import { foldEnums } from './enums'
import { resolveModules } from './modules'
import { qualifyNamespaceMembers } from './namespaces'
import type { Node } from './node'
import { type Outline, resolveScopes } from './scope'

/** Resolves the names, imports and enums of a lowered program. Any parser's tree comes in by this door. */
export function outlineOf(program: Node): Outline {
  const outline = resolveScopes(program)
  resolveModules(outline)
  foldEnums(outline, qualifyNamespaceMembers(outline))
  return outline
}
