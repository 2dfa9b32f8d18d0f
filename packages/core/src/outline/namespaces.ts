import { type Binding, type Node, child, keyName, makeNode, parentOf } from './node'
import type { Outline } from './scope'

/** What each namespace exports, over all of its declarations. */
export type Members = Map<Binding, Map<string, Binding>>

/** Turns `node` into `replacement` where it stands. */
export function rewrite(node: Node, { kind, text, children }: Node): void {
  Object.assign(node, { kind, text, children, binding: undefined })
  for (const part of children) Object.assign(part, { parent: node, order: node.order, last: node.last })
}

/** Reads a namespace's exported `k` as `N.k`, as SWC has done before a plugin runs. */
export function qualifyNamespaceMembers({ namespaces, references }: Outline): Members {
  const members: Members = new Map()
  for (const namespace of namespaces) {
    const { binding } = child(namespace, 0)
    if (!binding) continue
    const exported = members.get(binding) ?? new Map<string, Binding>()
    members.set(binding, exported)
    for (const statement of child(namespace, 1).children) {
      const member = statement.kind === 'export' ? child(statement, 0).binding : undefined
      if (member) exported.set(statement.text, member)
    }
  }
  if (members.size > 0) for (const reference of references) qualify(reference, members)
  return members
}

function qualify(reference: Node, members: Members): void {
  const { text, binding } = reference
  for (let scope = parentOf(reference); scope.parent; scope = scope.parent) {
    const isOwnScope = scope === binding?.scope
    const name = child(scope.parent, 0)
    const namespace = scope.parent.kind === 'namespace' ? name.binding : undefined
    if (namespace && members.get(namespace)?.has(text)) {
      // A function or class keeps its local name in the block that declares it.
      if (isOwnScope && (binding.kind === 'function' || binding.kind === 'class')) return
      const object = makeNode('variable', name.text, [], reference.source)
      object.binding = namespace
      return rewrite(reference, makeNode('member', '', [object, makeNode('string', text)]))
    }
    if (isOwnScope || namespace?.name === text) return
  }
}

/** The binding that `x` or `N.M.x` stands for. */
export function memberBindingOf(node: Node, members: Members): Binding | undefined {
  if (node.kind !== 'member') return node.binding
  const namespace = memberBindingOf(child(node, 0), members)
  return namespace && members.get(namespace)?.get(keyName(node) ?? '')
}
