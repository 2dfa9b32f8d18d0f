// What a query function does with the context that TanStack Query passes to it.
import { selectorOf } from '../../outline/bindings'
import {
  type Node,
  child,
  findDescendant,
  findProperty,
  isFunction,
  keyName,
  parametersOf,
  parentOf,
  targetsOf,
} from '../../outline/node'
import { pathOf, resolveAlias, unwrapMemo } from '../../outline/paths'
import { valueAt } from '../../outline/values'
import { isSkipToken } from './function'

export const contextOf = (fn: Node): Node | undefined => (isFunction(fn) ? parametersOf(fn)[0] : undefined)

/** The `1` in `({ pageParam = 1 }) => …`, which is how versions 3 and 4 give the first page. */
export function defaultPageOf(fn: Node): Node | undefined {
  const context = contextOf(fn)
  const property = context && findProperty(context, 'pageParam')
  return property && child(property, 1).kind === 'default' ? child(child(property, 1), 1) : undefined
}

/** Whether the function may look at its own key, whose elements must then stay where they are. */
export function readsKey(node: Node): boolean {
  if (node.kind === 'conditional')
    return node.children.slice(1).some((branch) => readsKey(unwrapMemo(branch)))
  const path = pathOf(node)
  const resolved = path && resolveAlias(path)
  const fn = resolved ? (resolved.root.binding?.exportedAs ? undefined : valueAt(resolved)) : node
  if (!fn || !isFunction(fn)) return !isSkipToken(node)
  if (findDescendant(fn, ({ text, binding }) => text === 'arguments' && binding?.scope === fn)) return true
  const context = contextOf(fn)
  if (!context) return false
  if (context.kind !== 'variable') return takesKey(context)
  return (context.binding?.references ?? []).some((reference) => {
    const parent = parentOf(reference)
    if (parent.kind === 'declare') return takesKey(child(parent, 0))
    return parent.kind !== 'member' || (keyName(parent) ?? 'queryKey') === 'queryKey'
  })
}

/** Whether the function reads this field of the context. */
export function readsContext(fn: Node, name: string): boolean {
  const context = contextOf(fn)
  return (context ? targetsOf(context) : []).some(({ binding }) => {
    if (!binding) return false
    const [field] = selectorOf(binding).steps
    return binding.references.some((reference) => (field ?? keyName(parentOf(reference))) === name)
  })
}

function takesKey(pattern: Node): boolean {
  if (pattern.kind === 'default') return takesKey(child(pattern, 0))
  return (
    pattern.kind !== 'object-pattern' ||
    pattern.children.some((part) => part.kind === 'spread' || (keyName(part) ?? 'queryKey') === 'queryKey')
  )
}
