// What a query function does with a Pinia store.
import { selectorOf } from '../outline/bindings'
import { runtimeCallName } from '../find/runtime-calls'
import { type Node, child, isStatement, keyName, parentOf, targetsOf } from '../outline/node'
import { calledName, isAccessorStep } from '../outline/paths'

/** Where a value that came from a store ends up, and the fields that lead to it. */
export interface StoreUse {
  node: Node
  steps: string[]
}

/** `auth` in `storeToRefs(auth)`. */
export const isTakenApart = (node: Node): boolean =>
  calledName(parentOf(node)) === 'storeToRefs' && child(parentOf(node), 1) === node

/** Follows `useFilters()` through fields and variables: `const { range } = useFilters()` and `range.from` give one use. */
export function usesOf(node: Node, steps: string[] = [], hops = 4): StoreUse[] {
  const parent = parentOf(node)
  const step = parent.kind === 'member' && child(parent, 0) === node ? keyName(parent) : undefined
  if (step !== undefined) return usesOf(parent, isAccessorStep(step) ? steps : [...steps, step], hops)
  if (isStatement(node) || runtimeCallName(parent) === 'unkeyed') return []
  if (isTakenApart(node))
    return usesOf(parent, steps, hops).map((use) => ({
      ...use,
      steps: use.steps.filter((name, index) => index !== steps.length + 1 || name !== 'value'),
    }))
  if (parent.kind !== 'declare' || hops === 0) return [{ node, steps }]
  return targetsOf(child(parent, 0)).flatMap(({ binding }) =>
    binding
      ? binding.references.flatMap((use) => usesOf(use, [...steps, ...selectorOf(binding).steps], hops - 1))
      : [],
  )
}
