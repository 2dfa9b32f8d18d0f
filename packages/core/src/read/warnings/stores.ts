import { runtimeCallName } from '../../find/runtime-calls'
import { sourcesOf } from '../../outline/bindings'
import { contains } from '../../outline/node'
import { type Path, calleeOf, pathKey, pathOf } from '../../outline/paths'
import { isShadowed } from '../../outline/reach'
import type { SourceFile } from '../../source-file'
import type { FunctionFacts } from '../function-facts'
import { isDataCall, kindOfVariable } from '../kinds'

/** `store.toParams` in `search(store.toParams())`. Only a running app can tell whether `store` changes under one key. */
export function findStoreMethods({ fn, anchor, fetch }: FunctionFacts, file: SourceFile): Path[] {
  const found = new Map<string, Path>()
  const pending = new Set(fetch?.arguments)
  for (const node of pending) {
    if (node.kind === 'await' || runtimeCallName(node)) continue
    const path = node.kind === 'call' && !isDataCall(node) ? pathOf(calleeOf(node)) : undefined
    const binding = path?.root.binding
    const isMethod = path && binding && path.steps.length > (binding.imported?.name === '*' ? 1 : 0)
    const isInSight = isMethod && !isShadowed(path.root, anchor) && !found.has(pathKey(path))
    if (isInSight && ['constant', 'variable'].includes(kindOfVariable(path, file)))
      found.set(pathKey(path), path)
    const sources = node.binding && contains(fn, node.binding.scope) ? sourcesOf(node.binding) : []
    for (const next of [...node.children, ...sources]) pending.add(next)
  }
  return [...found.values()]
}
