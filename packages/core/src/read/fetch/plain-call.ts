import { constantValueOf, isReassigned, selectorOf } from '../../outline/bindings'
import { type Node, bodyOf, child, findDescendant, isFunction, methodOf, targetsOf } from '../../outline/node'
import { pathOf, resolveAlias } from '../../outline/paths'
import { type Argument, type ArgumentScope, readArgument } from '../captures/arguments'
import type { FunctionFacts } from '../function-facts'
import type { Fetch } from './call'

/** `() => getUser(id)` is plain. `() => getUser(id).then(pick)` and `() => getUser(id.trim())` are not. */
export function isPlainCall({ fn, fetch }: FunctionFacts, read: Argument[], scope: ArgumentScope): boolean {
  if (!fetch?.origin || fetch.name === undefined || fetch.unit !== fn) return false
  if (!read.every(({ value, needsId }) => value && !needsId) || !passesThrough(fn, fetch, scope)) return false
  // `api.get.bind(other)` runs on another receiver than its path says.
  const bound =
    fn.kind === 'call' && !fetch.call && methodOf(fn) === 'bind' ? pathOf(child(fn, 1)) : undefined
  return (
    !bound ||
    bound.root.text === 'undefined' ||
    resolveAlias(bound).root.binding === fetch.origin.path.root.binding
  )
}

/** Whether the function does nothing but return the result of `fetch`. */
function passesThrough(fn: Node, fetch: Fetch, scope: ArgumentScope): boolean {
  if (!isFunction(fn)) return fetch.call === undefined || fetch.call === fn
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
    const inner: Node | undefined = fetch.via.find(({ call }) => call === result)?.inner
    result = result.kind === 'await' ? child(result, 0) : (inner ?? constantValueOf(result.binding))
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
