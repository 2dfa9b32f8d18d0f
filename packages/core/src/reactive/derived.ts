import { resultsOf } from '../find/flow'
import { constantValueOf } from '../outline/bindings'
import { type Node, argumentsOf, child, keyName } from '../outline/node'
import { valueAt } from '../outline/values'
import { pathOf } from '../outline/paths'
import { limits } from '../rules'
import type { Framework } from './framework'
import { isMadeBy } from './state'

/** What options may be, through `() => options`, `computed(() => options)`, `derived(id, () => options)` and so on. */
export function derivedValuesOf(start: Node, framework: Framework): Node[] {
  const found: Node[] = []
  const pending = [start]
  for (const [hops, node] of pending.entries()) {
    const next = hops < limits.localDefinitions ? (resultsOf(node) ?? sourcesOf(node, framework)) : undefined
    if (next) pending.push(...next)
    else found.push(node)
  }
  return found
}

function sourcesOf(node: Node, framework: Framework): Node[] | undefined {
  const isRead =
    (node.kind === 'call' && node.children.length === 1) ||
    (node.kind === 'member' && keyName(node) === framework.field)
  const path = pathOf(isRead ? child(node, 0) : node)
  const value = path ? valueAt(path) : node
  if (!value || !isMadeBy(framework.derivers, value)) return undefined
  const args = argumentsOf(value)
  return [args.find((argument) => resultsOf(argument)) ?? child(value, 1)]
}

/** Vue's way to skip a query is `queryFn: computed(() => (id.value ? fn : skipToken))`. */
export function derivedFunctionOf(queryFn: Node, framework: Framework): Node {
  const value = constantValueOf(queryFn.binding) ?? queryFn
  const body = child(child(value, 1), 2)
  const isSimple =
    framework.keyFollows && isMadeBy(framework.derivers, value) && child(body, 0).kind === 'return'
  return isSimple ? child(child(body, 0), 0) : queryFn
}
