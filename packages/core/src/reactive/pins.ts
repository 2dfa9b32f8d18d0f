// Chooses the inputs that a query function can read from its key's own copy. The runtime guards the others.
import { runtimeCallName } from '../find/runtime-calls'
import type { Site } from '../find/sites'
import {
  type Node,
  child,
  contains,
  findDescendant,
  isFunction,
  keyName,
  ownerOf,
  parentOf,
} from '../outline/node'
import { type Path, pathKey, prefixKeys } from '../outline/paths'
import { definitionOf } from '../outline/values'
import type { Capture } from '../term'
import type { Framework } from './framework'
import { readsBox } from './state'

/** A path, and each expression of the query function that reads it. */
export interface Pin {
  key: string
  reads: Node[]
}

/** The `queryFn` expression, if it can move into a function and be evaluated again for each key. */
export function regionOf({ fn, anchor, isWrapped }: Site): Node | undefined {
  const suspends = (node: Node): boolean =>
    (node.kind === 'await' || node.kind === 'yield') && ownerOf(node) === ownerOf(anchor)
  // A `function` may be a method, and a variable a shorthand property: neither is an expression to wrap.
  const isMovable = fn.kind !== 'function' && fn.kind !== 'variable' && !findDescendant(fn, suspends)
  return isMovable && !isWrapped && parentOf(parentOf(fn)) === anchor ? fn : undefined
}

function variablesIn(node: Node): Node[] {
  return node.kind === 'variable' ? [node] : node.children.flatMap(variablesIn)
}

/** `user`, `user.value` and `user.value.id`, for the `user` of the last. */
function chainFrom(root: Node): { nodes: Node[]; path: Path } {
  const nodes = [root]
  const steps: string[] = []
  for (let node = root; parentOf(node).kind === 'member' && child(parentOf(node), 0) === node;) {
    node = parentOf(node)
    const step = keyName(node)
    if (step === undefined) break
    nodes.push(node)
    steps.push(step)
  }
  return { nodes, path: { root, steps } }
}

/** Whether a call can stand for the first `length` nodes of the chain, and mean the same. */
function canReplace(nodes: Node[], length: number): boolean {
  const leads = (node: Node, kinds: string[]): boolean =>
    kinds.includes(parentOf(node).kind) && child(parentOf(node), 0) === node
  const [node, last] = [nodes[length - 1], nodes.at(-1)] as [Node, Node]
  const parent = parentOf(node)
  const isWritten = leads(last, ['assign', 'update', 'for-each']) || parentOf(last).text === 'delete'
  const cutsChain = leads(node, ['member']) && nodes.slice(0, length).some(({ text }) => text === '?.')
  const isShorthand = parent.kind === 'property' && node.kind === 'variable' && keyName(parent) === node.text
  return !isWritten && !cutsChain && !isShorthand && !leads(node, ['call', 'new', 'tagged', 'jsx'])
}

/** `followed` is the code outside `region` that the function runs, and that would go on reading live values. */
export function findPins(region: Node, captures: Capture[], followed: Node[], framework: Framework): Pin[] {
  const isRewritten = (node: Node): boolean =>
    runtimeCallName(node) === 'keyOf' || (node.kind === 'property' && keyName(node) === 'queryFn')
  if (findDescendant(region, isRewritten)) return []

  const references = variablesIn(region)
  const rootKey = (root: Node): string => pathKey({ root, steps: [] })
  const elsewhere = followed.flatMap(variablesIn)
  const readElsewhere = new Set(elsewhere.map(rootKey))
  const reachesModule = [...references, ...elsewhere]
    .flatMap((reference) => definitionOf(reference) ?? [])
    .some((definition) => findDescendant(definition, isFunction))
  const uses = new Map(captures.map(({ path, use }) => [pathKey(path), use]))
  const pins = new Map<string, Node[]>()
  for (const { path, use } of captures) {
    const { root } = path
    const isLocal = root.binding?.isLocal ?? false
    const isPlainField = root.text === 'this' && !framework.followsPlainState && !framework.keyFollows
    const isData =
      use !== 'service' && use !== 'receiver' && (isLocal || path.steps.length > 0 || !root.binding)
    const isWorthIt = readsBox(path, framework) || (isData && !isPlainField)
    const isShared = readElsewhere.has(rootKey(root)) || (!isLocal && reachesModule)
    if (isWorthIt && !isShared && contains(region, root)) pins.set(pathKey(path), [])
  }

  for (const reference of references) {
    const { nodes, path } = chainFrom(reference)
    const keys = prefixKeys(path)
    const length = keys.findLastIndex((key) => uses.has(key)) + 1
    const key = keys[length - 1] ?? ''
    if (length > 0 && canReplace(nodes, length)) pins.get(key)?.push(nodes[length - 1] as Node)
    else pins.delete(key)
    // `const { id } = props` reads `props.id` with no expression of its own.
    const whole = pathKey(path)
    if (uses.get(whole) === 'truth' || uses.get(whole) === 'falsy') continue
    for (const other of pins.keys()) if (other.startsWith(`${whole}.`)) pins.delete(other)
  }
  return [...pins].flatMap(([key, reads]) => (reads.length > 0 ? { key, reads } : []))
}
