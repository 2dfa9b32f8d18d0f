// Finds the function behind a `queryFn` expression, and what it does with the query context.
import { limits } from '../rules'
import { constantValueOf, isReassigned, selectorOf } from '../syntax/bindings'
import {
  type Node,
  bodyOf,
  child,
  contains,
  findDescendant,
  findProperty,
  isFunction,
  keyName,
  parametersOf,
  parentOf,
  targetsOf,
} from '../syntax/node'
import { calledName, isHookName, pathOf, resolveAlias, unwrapMemo } from '../syntax/paths'
import { valueAt } from '../syntax/values'
import { type ArgumentScope, readArgument } from './arguments'
import type { Fetch } from './fetch'
import { isSkipToken } from './traits'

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

/** Where the function picks an element out of its own key, which it cannot know when the key is generated. */
export function findKeyElement(fn: Node): Node | undefined {
  const context = contextOf(fn)
  if (!context) return undefined
  return findDescendant(fn, (node) => {
    const isTakenApart =
      node.kind === 'property' &&
      keyName(node) === 'queryKey' &&
      child(node, 1).kind === 'array-pattern' &&
      contains(context, node)
    if (isTakenApart) return true
    const isIndexed = node.kind === 'member' && /^\d+$/.test(keyName(node) ?? '')
    const isUnpacked = node.kind === 'declare' && child(node, 0).kind === 'array-pattern'
    const path = isIndexed || isUnpacked ? pathOf(child(node, isIndexed ? 0 : 1)) : undefined
    const binding = path?.root.binding
    return (
      !!binding &&
      contains(context, binding.identifier) &&
      [...selectorOf(binding).steps, ...path.steps].join() === 'queryKey'
    )
  })
}

/** Whether the function reads the context's `meta`, which is no part of a key. */
export function readsMeta(fn: Node): boolean {
  const context = contextOf(fn)
  return (context ? targetsOf(context) : []).some(({ binding }) => {
    if (!binding) return false
    const [field] = selectorOf(binding).steps
    return binding.references.some((reference) => (field ?? keyName(parentOf(reference))) === 'meta')
  })
}

function takesKey(pattern: Node): boolean {
  if (pattern.kind === 'default') return takesKey(child(pattern, 0))
  return (
    pattern.kind !== 'object-pattern' ||
    pattern.children.some((part) => part.kind === 'spread' || (keyName(part) ?? 'queryKey') === 'queryKey')
  )
}

/** Whether the function does nothing but return the result of `fetch`. */
export function passesThrough(fn: Node, fetch: Fetch, scope: ArgumentScope): boolean {
  if (!isFunction(fn)) return true
  const statements = bodyOf(fn).children
  const last = statements.at(-1)
  if (last?.kind !== 'return' || fn.text.endsWith('*') || fetch.call?.kind !== 'call') return false
  const hasDefaults = targetsOf(child(fn, 1)).some(
    ({ binding }) =>
      binding &&
      selectorOf(binding).expressions.some((expression) =>
        findDescendant(expression, ({ kind }) => kind === 'variable'),
      ),
  )
  if (hasDefaults) return false

  const carriers = new Set<Node>()
  let result: Node | undefined = child(last, 0)
  while (result && result !== fetch.call && !carriers.has(result)) {
    carriers.add(result)
    result = result.kind === 'await' ? child(result, 0) : constantValueOf(result.binding)
  }
  if (result !== fetch.call) return false
  carriers.add(result)
  return statements.slice(0, -1).every((statement) => {
    if (statement.kind !== 'declare') return false
    if (carriers.has(child(statement, 1))) return true
    const isSimple = targetsOf(child(statement, 0)).every(
      ({ binding }) => binding && !isReassigned(binding) && selectorOf(binding).isExact,
    )
    return isSimple && readArgument(child(statement, 1), scope).value !== undefined
  })
}
