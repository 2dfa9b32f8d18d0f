// Finds the function behind a `queryFn` expression.
import { constantValueOf } from '../../outline/bindings'
import { type Node, child } from '../../outline/node'
import {
  calledName,
  importAt,
  isHookName,
  lastNameOf,
  pathOf,
  resolveAlias,
  unwrapMemo,
} from '../../outline/paths'
import { limits } from '../../rules'

/** Sees through `useCallback`, local constants and a choice with `skipToken`. */
export function resolveFunction(start: Node): Node {
  let node = start
  for (let hops = 0; hops < limits.hops; hops++) {
    const next = stepInto(node)
    if (next === node) break
    node = next
  }
  return node
}

function stepInto(node: Node): Node {
  if (node.kind === 'conditional') {
    if (isSkipToken(child(node, 2))) return child(node, 1)
    return isSkipToken(child(node, 1)) ? child(node, 2) : node
  }
  if (node.kind === 'logical' && node.text !== '&&' && isSkipToken(child(node, 1))) {
    const left = child(node, 0)
    return left.kind === 'logical' && left.text === '&&' ? child(left, 1) : left
  }
  const constant = node.binding?.isLocal && !node.binding.imported ? constantValueOf(node.binding) : undefined
  if (!constant) return unwrapMemo(node)
  // What any other hook returns depends on more than its arguments, so it is a service.
  const value = unwrapMemo(constant)
  return isHookName(calledName(value)) || value.kind === 'await' ? node : value
}

export function isSkipToken(node: Node): boolean {
  const written = pathOf(node)
  if (!written) return false
  const path = resolveAlias(written)
  return (path.root.binding ? importAt(path)?.name : lastNameOf(path)) === 'skipToken'
}
