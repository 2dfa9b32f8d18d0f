// A builder is shaped by more than its initialiser: `if (isOpen) rows = rows.eq('open', true)`, `rows.limit(n)`.
import {
  type Binding,
  type Node,
  child,
  contains,
  isStatement,
  methodOf,
  ownerOf,
  parentOf,
} from '../../outline/node'
import { runnersOf } from '../../outline/reach'
import { holdsFunction } from '../../outline/values'

export const changesOf = (binding: Binding): Node[] => [...binding.assignments, ...mutationsOf(binding)]

const mutations = new WeakMap<Binding, Node[]>()

/** The assignments to a variable's properties, and the calls of its methods whose results are dropped. */
export function mutationsOf(binding: Binding): Node[] {
  const found =
    mutations.get(binding) ?? binding.references.flatMap((reference) => mutationAt(reference) ?? [])
  mutations.set(binding, found)
  return found
}

/** The mutations that put a function into it, whose captures its value cannot show. */
export const functionsAddedTo = (binding: Binding): Node[] =>
  mutationsOf(binding).filter((mutation) => mutation.children.some(holdsFunction))

function mutationAt(reference: Node): Node | undefined {
  const leads = (node: Node, kind: Node['kind']): boolean =>
    parentOf(node).kind === kind && child(parentOf(node), 0) === node
  if (!leads(reference, 'member')) return undefined
  let chain = reference
  while (leads(chain, 'member') || leads(chain, 'call')) chain = parentOf(chain)
  if (leads(chain, 'assign')) return parentOf(chain)
  return chain.kind === 'call' && isDropped(chain) ? chain : undefined
}

export function isDropped(node: Node): boolean {
  const parent = parentOf(node)
  if (parent.kind === 'logical' || parent.kind === 'conditional')
    return child(parent, 0) !== node && isDropped(parent)
  return isStatement(node) || (parent.kind === 'return' && methodOf(parentOf(ownerOf(node))) === 'forEach')
}

/**
 * The whole statements that make these changes before the query, so that their conditions and loops count too.
 * A change in an event handler or an effect comes after the key, and is left out.
 */
export function statementsAround(changes: Node[], binding: Binding, anchor: Node): Node[] {
  const statements = new Set<Node>()
  for (const change of changes) {
    if (change.last >= anchor.order || !runnersOf(change).includes(ownerOf(binding.identifier))) continue
    let statement = change
    while (statement.parent && !contains(statement.parent, anchor)) statement = statement.parent
    statements.add(statement)
  }
  return [...statements].sort((a, b) => a.order - b.order)
}
