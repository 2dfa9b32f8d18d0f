import { type Binding, type Node, child, isFunction, keyName } from './node'

/** How a pattern reaches one of its variables: `{ a: { b } }` gives `['a', 'b']` for `b`. */
export interface Selector {
  steps: string[]
  /** The variable is exactly that property path: no default, rest, position or computed key is involved. */
  isExact: boolean
  /** The defaults and computed keys on the way. */
  expressions: Node[]
  /** The whole pattern. */
  pattern: Node
}

export function selectorOf({ identifier, declaration }: Binding): Selector {
  const selector: Selector = { steps: [], isExact: true, expressions: [], pattern: identifier }
  for (let node = identifier; node.parent && node.parent !== declaration; node = node.parent) {
    const { parent } = node
    const name = parent.kind === 'property' ? keyName(parent) : undefined
    if (name !== undefined) selector.steps.unshift(name)
    else if (parent.kind !== 'object-pattern') selector.isExact = false
    if (parent.kind === 'property' && name === undefined) selector.expressions.push(child(parent, 0))
    if (parent.kind === 'default') selector.expressions.push(child(parent, 1))
    if (parent.kind === 'array-pattern') selector.steps.unshift(String(parent.children.indexOf(node)))
    selector.pattern = parent
  }
  return selector
}

export const isReassigned = (binding: Binding): boolean => binding.assignments.length > 0

/** The expression on the right of its declaration, even when a pattern takes it apart. */
export function initialiserOf({ declaration }: Binding): Node | undefined {
  if (isFunction(declaration)) return declaration
  const initialiser = child(declaration, 1)
  return declaration.kind === 'declare' && initialiser.kind !== 'none' ? initialiser : undefined
}

/** The one expression that a variable always stands for. */
export function constantValueOf(binding: Binding | undefined): Node | undefined {
  if (!binding || isReassigned(binding) || binding.identifier.parent !== binding.declaration) return undefined
  return initialiserOf(binding)
}

/** Every expression that its value can come from. */
export function sourcesOf(binding: Binding): Node[] {
  const initialiser = initialiserOf(binding)
  const assigned = binding.assignments
    .filter((write) => write !== binding.declaration && (write.kind === 'assign' || write.kind === 'declare'))
    .map((write) => child(write, 1))
  return [...(initialiser ? [initialiser] : []), ...assigned, ...selectorOf(binding).expressions]
}

/** Its value can differ between two evaluations of a query. */
export const isVariable = (binding: Binding): boolean =>
  !binding.imported && (binding.isLocal || (isReassigned(binding) && binding.kind !== 'class'))
