import { type Diagnostic, diagnose } from '../../diagnostics'
import { sourcesOf } from '../../outline/bindings'
import { type Binding, type Node, child, isFunction, parentOf } from '../../outline/node'
import { calledName, isHookName, lastNameOf, pathOf, showPath } from '../../outline/paths'
import { valueAt } from '../../outline/values'
import { limits, names } from '../../rules'
import type { Capture } from '../../term'
import { spellingOf } from '../globals'
import { isNamedLikeCode } from './likely-names'

/** `origin` after `const origin = typeof window === 'undefined' ? inside : ''`. */
export function findSideDependence({ path }: Capture): Diagnostic[] {
  // A client is opaque, and so alike on both sides.
  if (isNamedLikeCode(lastNameOf(path))) return []
  const seen = new Set<Binding>()
  const value = valueAt(path)
  const pending = value && path.steps.length > 0 ? [value] : [path.root]
  for (const node of pending) {
    const test = sideTestAt(node)
    if (test) return [diagnose('server-or-browser', path.root, showPath(path), test)]
    const name = calledName(node)
    if (isHookName(name) && name !== 'useMemo' && name !== 'useState') continue
    const read = pathOf(node)
    const field = read && read.steps.length > 0 ? valueAt(read) : undefined
    // A function in a key is opaque, so only one that is called counts.
    const isIdle = isFunction(node) && parentOf(node).kind === 'property'
    if (field && pending.length <= limits.localDefinitions) pending.push(field)
    else if (!isIdle) for (const part of node.children) pending.push(part)
    const { binding } = node
    if (!binding || seen.has(binding) || seen.size > limits.hops) continue
    seen.add(binding)
    pending.push(...sourcesOf(binding), ...binding.assignments.flatMap(conditionsAround))
  }
  return []
}

function sideTestAt(node: Node): string | undefined {
  if (node.kind === 'unary' && node.text === 'typeof') {
    const tested = pathOf(child(node, 0))
    const isBrowserOnly = tested && !tested.root.binding && names.browserGlobals.has(lastNameOf(tested))
    return isBrowserOnly ? `typeof ${showPath(tested)}` : undefined
  }
  const imported = node.binding?.imported?.name
  const spelled = imported ?? (node.kind === 'member' ? spellingOf(node).join('.') : '')
  return names.sideFlags.has(spelled) ? spelled : undefined
}

/** The tests that decide whether an assignment runs. */
function conditionsAround(assignment: Node): Node[] {
  const tests: Node[] = []
  for (let node = assignment; node.parent && !isFunction(node); node = node.parent)
    if (node.kind === 'if') tests.push(child(node, 0))
  return tests
}
