import { type Diagnostic, diagnose } from '../../diagnostics'
import { type Node, child, parentOf } from '../../outline/node'
import { pathOf, showPath } from '../../outline/paths'
import { mutationsOf } from '../captures/changes'

/** After `options.queryFn = other`, the key in the options would belong to the first function. */
export function findReplacedFunction(options: Node): Diagnostic[] {
  const declaration = parentOf(options)
  const binding = declaration.kind === 'declare' ? child(declaration, 0).binding : undefined
  return (binding ? mutationsOf(binding) : []).flatMap((mutation) => {
    const path = mutation.kind === 'assign' ? pathOf(child(mutation, 0)) : undefined
    return path?.steps.join('.') === 'queryFn' ? diagnose('opaque-query-fn', path.root, showPath(path)) : []
  })
}
