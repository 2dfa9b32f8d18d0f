// Whether code gives the same value whenever a written key is the same.
import { initialiserOf, isVariable, sourcesOf } from '../../outline/bindings'
import {
  type Binding,
  type Node,
  argumentsOf,
  child,
  contains,
  findDescendant,
  ownerOf,
  parentOf,
  targetsOf,
} from '../../outline/node'
import { type Path, calledName, calleeOf, isHookName, pathOf, receiverOf } from '../../outline/paths'
import { runnersOf } from '../../outline/reach'
import { definitionOf } from '../../outline/values'
import { wordsOf } from '../../outline/words'
import { limits, names } from '../../rules'
import type { SourceFile } from '../../source-file'
import { changesOf, isDropped, mutationsOf, statementsAround } from '../captures/changes'
import { isBrowserState, isPlatformGlobal } from '../globals'
import { isImportedField, isUnkeyed } from '../kinds'
import { isNamedLikeConstant } from '../warnings/likely-names'
import { sourceNameOf } from '../warnings/unstable'

export interface DerivationScope {
  file: SourceFile
  anchor: Node
  /** The query function. What it does to a local comes after the key. */
  fn: Node
  isHeld: (path: Path) => boolean
}

/** True for `params` after `const params = toParams(time, tags)`, when the key holds `time` and `tags`. */
export function isMadeFromHeld(start: Binding, scope: DerivationScope): boolean {
  const seen = new Set([start])
  const code = codeBehind(start, scope)
  const isSettled = (path: Path, unit: Node): boolean => {
    const { binding } = path.root
    if (isUnkeyed(path, scope.file) || scope.isHeld(path)) return true
    if (!binding) return isPlatformGlobal(path.root) && !isBrowserState(path, true)
    if (!binding.isLocal || binding.imported) {
      const definition = definitionOf(path.root)
      if (definition) code?.add(definition)
      return isFixed(path, binding, scope.file)
    }
    if (contains(unit, binding.scope) || seen.has(binding)) return true
    seen.add(binding)
    const more = codeBehind(binding, scope)
    for (const node of more ?? []) code?.add(node)
    return more !== undefined
  }
  if (!code) return false
  for (const unit of code)
    if (code.size > limits.hops || !readsOnly(unit, (path) => isSettled(path, unit))) return false
  return true
}

/** All the code that gives a local its value. Nothing for a parameter, or where a handler or an effect changes it. */
function codeBehind(binding: Binding, { anchor, fn }: DerivationScope): Set<Node> | undefined {
  if (binding.kind !== 'variable' && binding.kind !== 'function') return undefined
  if (!initialiserOf(binding) && binding.assignments.length === 0) return undefined
  if (aliasesOf(binding).some((alias) => mutationsOf(alias).length > 0 || callsGiven(alias).length > 0))
    return undefined
  const changes = changesOf(binding).filter((change) => !contains(fn, change))
  if (changes.some((change) => statementsAround([change], binding, anchor).length === 0)) return undefined
  const statements = statementsAround([...changes, ...callsGiven(binding)], binding, anchor)
  return new Set([...sourcesOf(binding), ...statements])
}

/** `Object.assign(params, more)` may change what it is given, since nothing uses its result. */
function callsGiven({ references, identifier }: Binding): Node[] {
  const isChange = (call: Node): boolean =>
    call.kind === 'call' && isDropped(call) && runnersOf(call).includes(ownerOf(identifier))
  return references.map(parentOf).filter(isChange)
}

/** `headers` for `params`, after `const { headers } = params`. */
function aliasesOf(start: Binding): Binding[] {
  const found = new Set([start])
  for (const { references } of found) {
    for (const reference of found.size <= limits.hops ? references : []) {
      let read = reference
      while (parentOf(read).kind === 'member' && child(parentOf(read), 0) === read) read = parentOf(read)
      const targets = parentOf(read).kind === 'declare' ? targetsOf(child(parentOf(read), 0)) : []
      for (const { binding } of targets) if (binding) found.add(binding)
    }
  }
  return [...found].slice(1)
}

function isFixed(path: Path, binding: Binding, file: SourceFile): boolean {
  // SWC has turned a namespace's declarations into assignments.
  const mayBeChanged = !binding.imported && binding.kind !== 'namespace' && mutationsOf(binding).length > 0
  return !isVariable(binding) && !isImportedField(path, file) && !mayBeChanged
}

/** Whether all that this code reads passes the test, and none of its calls has an input out of sight. */
function readsOnly(node: Node, test: (path: Path) => boolean): boolean {
  const all = (parts: Node[]): boolean => parts.every((part) => readsOnly(part, test))
  const path = pathOf(node)
  if (path) return test(path)
  switch (node.kind) {
    case 'await':
    case 'yield':
    case 'too-deep':
      return false
    case 'meta':
      return node.text !== 'super'
    case 'assign':
      return all(node.text === '=' && child(node, 0).kind === 'variable' ? [child(node, 1)] : node.children)
    case 'call':
    case 'new':
    case 'tagged': {
      const name = calledName(node)
      // A dependency list names what the callback reads anyway, only less narrowly.
      if (name === 'useMemo' || name === 'useCallback') return all([child(node, 1)])
      const callee = pathOf(calleeOf(node))
      if (isHookName(name) || names.stateReaders.has(name) || sourceNameOf(node)) return false
      if (!callee) return all(node.children)
      const isAutoImported = !callee.root.binding && callee.steps.length === 0
      return (
        !readsState(node, callee) && (isAutoImported || test(receiverOf(callee))) && all(argumentsOf(node))
      )
    }
    default:
      return all(node.children)
  }
}

/** `getOrg()` and `readFilters(PAGE)` are given no variable, so they have theirs from elsewhere, as `store.get(id)` has. */
function readsState(call: Node, callee: Path): boolean {
  const { root, steps } = callee
  const { binding } = root
  if (binding?.isLocal && !binding.imported) return false
  const isObject = steps.length > 0 && binding?.imported?.name !== '*' && !isNamedLikeConstant(callee)
  if (isPlatformGlobal(root)) return isObject
  if (isObject && names.collectionMethods.has(wordsOf(calledName(call))[0] ?? '')) return true
  const getsVariable = argumentsOf(call).some((argument) =>
    findDescendant(argument, (node) => node.binding?.isLocal ?? false),
  )
  return !getsVariable && !definitionOf(root) && !names.dataMethods.has(calledName(call))
}
