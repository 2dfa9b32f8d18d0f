import { sourcesOf } from '../../outline/bindings'
import { type Binding, type Node, isFunction, ownerOf } from '../../outline/node'
import { calledName, calleeOf, isHookName, pathOf } from '../../outline/paths'
import { runnersOf } from '../../outline/reach'
import { limits, names } from '../../rules'
import type { Capture } from '../../term'
import { globalNamesOf } from '../globals'

export function isUnstable({ path }: Capture, anchor: Node): boolean {
  const runners = runnersOf(anchor)
  const seen = new Set<Binding>()
  const pending = [path.root]
  for (const node of pending) {
    const { binding } = node
    const name = calledName(node)
    if (isFunction(node) || isHookName(name) || names.coarseTimes.has(name)) continue
    if (isRandomOrClock(node)) return true
    for (const part of node.children) pending.push(part)
    if (!binding?.isLocal || seen.has(binding) || seen.size > limits.hops) continue
    seen.add(binding)
    // What a `useMemo` callback declares is made once, as is what an outer function declares.
    const owner = ownerOf(binding.identifier)
    if (runners.includes(owner) && calledName(owner.parent) !== 'useMemo') pending.push(...sourcesOf(binding))
  }
  return false
}

function isRandomOrClock(node: Node): boolean {
  const path = node.kind === 'call' || node.kind === 'new' ? pathOf(calleeOf(node)) : undefined
  if (!path || path.root.binding?.isLocal) return false
  const name = path.steps.length === 0 ? calledName(node) : globalNamesOf(path).join('.')
  return names.randomSources.has(name) || (names.clockFactories.has(name) && node.children.length === 1)
}
