// The outline's nodes, with names for their parts.
import { type Node, argumentsOf, calledName, calleeOf, child, keyName } from '@query-autokey/core'

export interface Call {
  callee: Node
  args: Node[]
  /** The last name of what is called, whatever its import's alias. */
  name: string
  /** For `receiver.method()`. */
  method: string | undefined
  receiver: Node | undefined
}

export function asMember(node: Node): { object: Node; key: Node; name: string | undefined } | undefined {
  return node.kind === 'member'
    ? { object: child(node, 0), key: child(node, 1), name: keyName(node) }
    : undefined
}

/** A call, or a `new`. */
export function asCall(node: Node): Call | undefined {
  if (node.kind !== 'call' && node.kind !== 'new') return undefined
  const callee = calleeOf(node)
  const member = asMember(callee)
  return {
    callee,
    args: argumentsOf(node),
    name: calledName(node),
    method: member?.name,
    receiver: member?.object,
  }
}

export function asProperty(node: Node | undefined): { name: string | undefined; value: Node } | undefined {
  return node?.kind === 'property' ? { name: keyName(node), value: child(node, 1) } : undefined
}

/** A `declare`, an `assign`, or the `default` of a pattern. */
export function asAssignment(node: Node): { target: Node; value: Node } | undefined {
  const isOne = node.kind === 'declare' || node.kind === 'assign' || node.kind === 'default'
  return isOne ? { target: child(node, 0), value: child(node, 1) } : undefined
}

export function asBinary(node: Node): { operator: string; left: Node; right: Node } | undefined {
  const isOne = node.kind === 'binary' || node.kind === 'logical'
  return isOne ? { operator: node.text, left: child(node, 0), right: child(node, 1) } : undefined
}

export function asLoop(node: Node): { item: Node; list: Node } | undefined {
  return node.kind === 'for-each' ? { item: child(node, 0), list: child(node, 1) } : undefined
}

/** Of a `spread`, an `await`, a `unary`, a `return` or an `export`. */
export const operandOf = (node: Node): Node => child(node, 0)

export function descendantsOf(root: Node): Node[] {
  const all = [root]
  for (const { children } of all) for (const part of children) all.push(part)
  return all
}

export function ancestorsOf(node: Node): Node[] {
  const all = []
  for (let outer = node.parent; outer; outer = outer.parent) all.push(outer)
  return all
}

/** Remembers what is computed from each object. */
export function memoised<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>()
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key))
    return known.get(key) as V
  }
}

/** A key factory may have thousands. */
export const membersOf = memoised((object: Node) => ({
  named: new Map(
    object.children.flatMap((it) => (it.kind === 'property' ? [[keyName(it), it] as const] : [])),
  ),
  spreads: object.children.filter(({ kind }) => kind === 'spread'),
}))

export function valueOf(object: Node, name: string): Node | undefined {
  return object.kind === 'object' ? asProperty(membersOf(object).named.get(name))?.value : undefined
}
