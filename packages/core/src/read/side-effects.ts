// Whether code in a query function can touch neither its request nor its result.
import { constantValueOf, initialiserOf, selectorOf } from '../outline/bindings'
import {
  type Binding,
  type Node,
  argumentsOf,
  child,
  contains,
  isGlobal,
  isStatement,
  ownerOf,
  parentOf,
  targetsOf,
} from '../outline/node'
import { calledName, calleeOf, isHookName, pathOf } from '../outline/paths'
import { holdsFunction, valueAt } from '../outline/values'
import { wordsOf } from '../outline/words'
import { limits, names } from '../rules'
import { isDropped } from './captures/changes'
import { isPlumbing } from './kinds'

export interface EffectScope {
  fn: Node
  anchor: Node
  mainCall: Node | undefined
  /** `toast` and `onDone` may be taken at their word. Not where a generated key depends on the answer. */
  trustsNames: boolean
}

/** `guard` for `isLive` in `if (isLive) setRows(rows)`, and `feed` for `seen` in `setSeen([...seen, row])`. */
export function sideEffectOf(start: Node, scope: EffectScope): 'guard' | 'feed' | undefined {
  let effect: 'guard' | 'feed' | undefined
  const pending = new Set([start])
  for (const reference of pending) {
    if (pending.size > limits.hops) return undefined
    if (isInEffect(reference, scope)) {
      effect = 'feed'
      continue
    }
    const outermost = outermostOf(reference, scope)
    const parent = parentOf(outermost)
    if (isTest(outermost) && parent.children.slice(1).every((branch) => isEffect(branch, scope)))
      effect ??= 'guard'
    else if (parent.kind !== 'declare' || child(parent, 1) !== outermost) return undefined
    else
      for (const { binding } of targetsOf(child(parent, 0)))
        for (const use of binding?.references ?? []) pending.add(use)
  }
  return effect
}

const passesNothingOn = (node: Node, { anchor, mainCall }: EffectScope): boolean =>
  node === mainCall || node.kind === 'await' || contains(node, anchor)

function isInEffect(reference: Node, scope: EffectScope): boolean {
  for (let node: Node | undefined = reference; node && !passesNothingOn(node, scope); node = node.parent) {
    if (node.kind === 'assign') return isEffect(node, scope)
    if (node.kind === 'call' && isEffect(node, scope)) return true
  }
  return false
}

function isTest(node: Node): boolean {
  const parent = parentOf(node)
  const isChoice = (parent.kind === 'logical' || parent.kind === 'conditional') && isDropped(parent)
  return child(parent, 0) === node && (parent.kind === 'if' || isChoice)
}

/** The whole test or initialiser that holds `node`, with the callbacks in it. */
function outermostOf(start: Node, scope: EffectScope): Node {
  let node = start
  while (node.parent && !isTest(node) && !passesNothingOn(node.parent, scope)) {
    const { kind } = node.parent
    if (kind === 'declare' || kind === 'assign' || (isStatement(node) && node.kind !== 'return')) break
    node = node.parent
  }
  return node
}

export function isEffect(node: Node, scope: EffectScope): boolean {
  switch (node.kind) {
    case 'none':
      return true
    case 'block':
      return node.children.every((part) => isEffect(part, scope))
    case 'if':
    case 'logical':
    case 'conditional':
      return node.children.slice(1).every((part) => isEffect(part, scope))
    case 'declare':
      return targetsOf(child(node, 0)).every(({ binding }) => binding?.scope === node.parent)
    case 'assign': {
      const root = pathOf(child(node, 0))?.root
      if (!root || !isStatement(node) || isInner(root, scope)) return false
      return names.refFactories.has(calledName(constantValueOf(root.binding))) || comesLast(node, root, scope)
    }
    case 'call':
      return isEffectCall(node, scope)
    default:
      return false
  }
}

export const isInner = ({ binding }: Node, { anchor }: EffectScope): boolean =>
  binding !== undefined && binding.isLocal && !contains(binding.scope, anchor)

const isAfterFetch = (node: Node, { fn, mainCall }: EffectScope): boolean =>
  mainCall !== undefined && contains(fn, mainCall) && contains(fn, node) && node.order > mainCall.last

/** It stands after the fetch, and the function does not look at `root` again. */
const comesLast = (node: Node, root: Node, scope: EffectScope): boolean =>
  isAfterFetch(node, scope) &&
  !root.binding?.references.some((other) => other.order > node.last && contains(scope.fn, other))

function isEffectCall(call: Node, scope: EffectScope): boolean {
  const path = pathOf(calleeOf(call))
  if (!path || call === scope.mainCall || isInner(path.root, scope)) return false
  const { root, steps } = path
  const { binding } = root
  if (isGlobal(root, 'console') || (binding && steps.length === 0 && isPlumbing(binding))) return true
  const spelled = scope.trustsNames || !binding?.isLocal ? [root.text, ...steps] : steps
  const isNamedSo = spelled.flatMap(wordsOf).some((word) => names.effectWords.has(word))
  if (!isDropped(call))
    return isNamedSo && parentOf(call).kind === 'return' && ownerOf(call) !== scope.fn && scope.trustsNames
  if (isNamedSo || /^on[A-Z]/.test(spelled.at(-1) ?? '')) return true
  if (binding && (isPlumbing(binding) || isPairedSetter(binding))) return true
  // `sortInPlace(rows)` shapes the result. What a caller or a hook gave is taken to leave its arguments alone.
  const mayChange = (argument: Node): boolean => {
    const inner = pathOf(argument)?.root
    return inner !== undefined && isInner(inner, scope) && inner.binding?.scope.kind !== 'catch'
  }
  if (binding?.isLocal ? holdsFunction(valueAt(path)) : argumentsOf(call).some(mayChange)) return false
  return steps.length === 0 ? isAfterFetch(call, scope) : comesLast(call, root, scope)
}

/** The second of `const [value, setValue] = useAnything()`. */
export const isPairedSetter = (binding: Binding): boolean =>
  isHookName(calledName(initialiserOf(binding))) && selectorOf(binding).steps.join() === '1'

/** Those that this code mentions, and that are declared around the query. */
export function pairedSettersIn(node: Node, anchor: Node): Binding[] {
  const { binding } = node
  if (!binding) return node.children.flatMap((part) => pairedSettersIn(part, anchor))
  return contains(binding.scope, anchor) && isPairedSetter(binding) ? [binding] : []
}
