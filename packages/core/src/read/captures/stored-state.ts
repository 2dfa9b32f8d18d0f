import { initialiserOf, selectorOf, sourcesOf } from '../../outline/bindings'
import type { Binding, Node } from '../../outline/node'
import { calledName, calleeOf, isHookName, pathKey, pathOf, pathsIn } from '../../outline/paths'
import { limits } from '../../rules'
import type { Capture } from '../../term'
import { type EffectScope, isEffect, pairedSettersIn } from '../side-effects'
import { missesResult } from './follow-ups'
import { pathsWhereAll } from './merge'

/**
 * The paths of the state that the function sets, and that shapes neither its request nor its result: `seen` in
 * `setSeen([...seen, row])`. In a key, it would move with each fetch and so cause the next.
 */
export function findStoredState(
  captures: Capture[],
  localCalls: Node[],
  code: Node[],
  scope: EffectScope,
): Set<string> {
  const setters = localCalls.flatMap(
    (call) => (isEffect(call, scope) && pathOf(calleeOf(call))?.root.binding) || [],
  )
  // `.then(setSeen)` calls it too.
  setters.push(...code.flatMap((unit) => pairedSettersIn(unit, scope.anchor)))
  if (setters.length === 0) return new Set()
  const stores = new Set(setters.flatMap((setter) => storeOf(setter) ?? []))
  const unused = pathsWhereAll(captures, ({ path }) => missesResult(path.root, code, scope))
  const stored = captures.filter(
    ({ path, use }) => use !== 'service' && unused.has(pathKey(path)) && comesFrom(stores, path.root),
  )
  return new Set(stored.map(({ path }) => pathKey(path)))
}

/** What a value shares with its setter: the call of `useState`, or the name of a store's hook. */
function storeOf(binding: Binding): string | undefined {
  const hook = calledName(initialiserOf(binding))
  if (!isHookName(hook)) return undefined
  return /^\d/.test(selectorOf(binding).steps[0] ?? '') ? String(binding.declaration.order) : hook
}

/** It is such state, or is computed from it. */
function comesFrom(stores: Set<string>, start: Node): boolean {
  const pending = new Set([start.binding])
  for (const binding of pending) {
    if (!binding?.isLocal || pending.size > limits.hops) continue
    if (stores.has(storeOf(binding) ?? '')) return true
    for (const source of sourcesOf(binding)) for (const { root } of pathsIn(source)) pending.add(root.binding)
  }
  return false
}
