// Whether a variable can be read at another place than where it is written.
import { type Node, contains, isFunction, methodOf, ownerOf, parentOf } from './node'
import { calledName } from './paths'
import { lookUp } from './scope'

/** The functions whose run evaluates `node`. A callback of `useMemo` or `map` runs within its caller. */
export function runnersOf(node: Node): Node[] {
  const owners = [ownerOf(node)]
  for (const owner of owners) {
    const call = parentOf(owner)
    const method = call.kind === 'call' ? methodOf(call) : undefined
    const isImmediate =
      calledName(call) === 'useMemo' || method === 'map' || method === 'flatMap' || method === 'forEach'
    if (isFunction(owner) && isImmediate) owners.push(ownerOf(owner))
  }
  return owners
}

/** True for `id` in `useQuery({ queryFn: () => get(id) }); const id = 1`. */
export function isSetLater(reference: Node, anchor: Node): boolean {
  const { binding } = reference
  if (!binding || binding.kind === 'this' || binding.kind === 'import') return false
  const runners = runnersOf(anchor)
  // An initialiser such as `connect(tenant)` has read the variable before the query.
  const moment = runners.includes(ownerOf(reference)) ? Math.min(reference.order, anchor.order) : anchor.order
  const isLate = (write: Node): boolean =>
    write.last >= moment && !(write.kind === 'for-each' && contains(write, anchor))
  if (binding.assignments.some((write) => runners.includes(ownerOf(write)) && isLate(write))) return true
  if (binding.kind === 'function' || !runners.includes(ownerOf(binding.identifier))) return false
  return (binding.kind === 'parameter' ? binding.identifier : binding.declaration).last >= anchor.order
}

/** Whether reading the variable itself can throw where the key is built. */
export function mayBeUninitialised({ binding, text }: Node, anchor: Node): boolean {
  if (!binding || text === 'this' || binding.imported) return true
  return (
    binding.kind !== 'function' &&
    binding.kind !== 'parameter' &&
    binding.kind !== 'this' &&
    binding.declaration.last >= anchor.order
  )
}

export const isShadowed = (reference: Node, anchor: Node): boolean =>
  lookUp(reference.text, anchor) !== reference.binding

/** A helper can capture a variable that another hides at the query. From this block, it is still in sight. */
export function readerBlockOf(reference: Node, anchor: Node): Node | undefined {
  for (let block = anchor.parent; block; block = block.parent) {
    const hasStatements = block.kind === 'program' || (block.kind === 'block' && block.source !== undefined)
    if (hasStatements && !isShadowed(reference, block)) return block
  }
  return undefined
}
