// Inputs that the source cannot tell from code: `page.url.searchParams.get('q')` is written as `qs.stringify(x)` is.
// Each names a reader in `runtime/src/reactive/shared.ts`, which adds it to the key only if it turns out to be data.
import { runtimeCallName } from '../find/runtime-calls'
import { type Node, child, ownerOf, parametersOf, parentOf, targetsOf } from '../outline/node'
import {
  type Path,
  calledName,
  calleeOf,
  isHookName,
  lastNameOf,
  pathKey,
  pathOf,
  prefixKeys,
  receiverOf,
  resolveAlias,
} from '../outline/paths'
import { isShadowed } from '../outline/reach'
import { definitionOf, isCode, valueAt } from '../outline/values'
import type { FunctionFacts } from '../read/function-facts'
import { isPlatformGlobal } from '../read/globals'
import { isDataCall, isUnkeyed, kindOfVariable } from '../read/kinds'
import { feedsSecretField, isSecretField } from '../read/secrets'
import { isCredential } from '../read/warnings/likely-names'
import { limits, names } from '../rules'
import type { SourceFile } from '../source-file'
import { type Capture, makeCapture } from '../term'
import { isInput } from './accessors'
import type { Framework } from './framework'
import { openedBy } from './getters'
import { endOf, isCallee, isReadBefore, makerOf } from './state'
import { isTakenApart, usesOf } from './stores'

export interface SharedState {
  reads: Capture[]
  /** The paths that the code may change, or change something under. In a key, they would move as the query runs. */
  changed: Set<string>
}

/** The calls and the writes in `code`, and in the module's private functions that it reaches. */
function stepsOf(code: Node[]): Node[] {
  const units = new Set(code)
  const found: Node[] = []
  const visit = (node: Node, isModuleLevel: boolean): void => {
    if (runtimeCallName(node)) return
    const definition = definitionOf(node)
    if (definition && units.size < limits.localDefinitions) units.add(definition)
    const isStep = ['call', 'assign', 'update', 'for-each'].includes(node.kind)
    if (isStep && !(isModuleLevel && ownerOf(node).kind === 'program')) found.push(node)
    for (const part of node.children) visit(part, isModuleLevel)
  }
  for (const unit of units) visit(unit, !code.includes(unit))
  return found
}

/** What is returned may be a request. It is not by a look-up, by a test in `filter`, or by a helper that is a getter. */
function returnsInput(call: Node): boolean {
  const owner = ownerOf(call)
  const holder = parentOf(owner)
  if (parentOf(call).kind !== 'return' || owner.text === 'async') return false
  const isGetter = (holder.kind === 'declare' || holder.kind === 'method') && parametersOf(owner).length === 0
  return (
    isGetter ||
    names.collectionMethods.has(calledName(call)) ||
    names.predicateMethods.has(calledName(holder))
  )
}

/** Any other call of a method may fetch, or change what it is called on. */
function givesInput(call: Node, framework: Framework): boolean {
  const isDropped = parentOf(call).text === 'void'
  return isDataCall(call) || returnsInput(call) || (!isDropped && isInput(call, framework, limits.hops))
}

const isMethodOfData = (name: string): boolean =>
  [names.dataMethods, names.collectionMethods, names.coarseTimes].some((list) => list.has(name))

/** Whether a method's path starts at an import, or at something of this module that other code can change. */
function isShared(path: Path, framework: Framework, file: SourceFile): boolean {
  const { binding } = path.root
  if (!binding || (framework.guardedField && !path.steps.includes(framework.guardedField))) return false
  const kind = kindOfVariable(path, file)
  // Any other variable is captured anyway.
  if (kind !== 'constant') return kind === 'variable' && binding.exportedAs !== undefined
  if (binding.imported) {
    const depth = path.steps.length - Number(binding.imported.name === '*')
    // `m` in `m.title()` may be a namespace that was exported again, and reading it whole would bundle all of it.
    return depth > 1 || (depth === 1 && (framework.hasStores || isMethodOfData(lastNameOf(path))))
  }
  const maker = makerOf(path)
  const callee = maker?.kind === 'call' || maker?.kind === 'new' ? pathOf(calleeOf(maker)) : undefined
  return callee !== undefined && !isPlatformGlobal(callee.root)
}

/** A composable from outside, which may be a store's definition. Any other name draws `hidden-accessor`. */
function mayGiveStore(call: Node, path: Path): boolean {
  const value = valueAt(path)
  const isOutside = !path.root.binding?.isLocal && path.steps.length === 0 && !(value && isCode(value))
  return isOutside && call.children.length === 1 && isHookName(calledName(call))
}

export function findSharedState(
  code: Node[],
  mainCall: Node | undefined,
  anchor: Node,
  file: SourceFile,
): SharedState {
  const { framework } = file
  const reads = new Map<string, Capture>()
  const changed = new Set<string>()
  if (!framework || !file.options.runtime) return { reads: [], changed }

  const change = (path: Path): void => prefixKeys(path).forEach((key) => changed.add(key))
  const inSight = (path: Path): Path | undefined =>
    [path, resolveAlias(path)].find(({ root }) => !root.binding?.isLocal || !isShadowed(root, anchor))
  const read = (reader: string, path: Path | undefined, node: Node, method = ''): void => {
    if (!path || isUnkeyed(path, file)) return
    const capture = reads.get(reader + pathKey(path)) ?? { ...makeCapture(path, 'receiver', method), reader }
    const name =
      path.steps.findLast((step) => step !== framework.field) ?? path.root.binding?.imported?.name ?? ''
    capture.isSecret ||= isSecretField(name) || isCredential(name) || feedsSecretField(node)
    reads.set(reader + pathKey(path), capture)
  }
  const readStore = (call: Node, root: Node): void => {
    for (const { node, steps } of usesOf(call)) {
      const parent = parentOf(node)
      const path = isCallee(node) ? receiverOf({ root, steps }) : { root, steps }
      const isWritten = ['assign', 'update'].includes(parent.kind) && child(parent, 0) === node
      if (isWritten || (isCallee(node) && !givesInput(parent, framework))) change(path)
      else if (isCallee(node) && steps.length === 1) read('$shared', path, node, steps[0])
      else read('$fromStore', path, node)
    }
  }

  for (const step of stepsOf(code)) {
    for (const { path, isList } of openedBy(step))
      read(isList ? '$getters' : '$getter', inSight(path), path.root)
    const written = pathOf(calleeOf(step))
    if (step.kind !== 'call') {
      for (const target of targetsOf(child(step, 0))) {
        const path = pathOf(target)
        if (path) change(path)
      }
    } else if (written && written.steps.length > 0) {
      const receiver = receiverOf(written)
      if (step === mainCall || !givesInput(step, framework)) change(receiver)
      else if (isShared(resolveAlias(written), framework, file))
        read('$shared', inSight(receiver), step, lastNameOf(written))
    } else if (written && framework.hasStores && mayGiveStore(step, written) && !isReadBefore(step, anchor)) {
      readStore(step, written.root)
    }
  }
  return { reads: [...reads.values()].filter(({ path }) => !changed.has(pathKey(path))), changed }
}

/** After `const { sdk, isBusy } = storeToRefs(auth)`, a function that sets `isBusy.value` changes all of `auth`. */
function isChangedThroughRefs(path: Path, changed: Set<string>, assigned: Set<string>): boolean {
  const node = endOf(path)
  if (!isTakenApart(node)) return false
  const refs = targetsOf(child(parentOf(parentOf(node)), 0))
  return changed.has(pathKey(path)) || refs.some((root) => assigned.has(pathKey({ root, steps: ['value'] })))
}

/** Says how each of `keyed` counts should it be a store, and gives the shared reads that they lack. */
export function markStores(
  keyed: Capture[],
  { fn, anchor, fetch, followed }: FunctionFacts,
  file: SourceFile,
): SharedState {
  if (!file.framework) return { reads: [], changed: new Set() }
  const code = [fn, ...followed.flatMap(({ sources }) => sources)]
  const { reads, changed } = findSharedState(code, fetch?.call, anchor, file)
  for (const capture of file.framework.hasStores ? keyed : []) {
    const { path, use } = capture
    capture.opensStore = use === 'receiver' && !changed.has(pathKey(path)) && !isReadBefore(path.root, anchor)
    // It only stands for a client that was taken from it, and may hold that client's token.
    capture.isSecret ||= isTakenApart(endOf(path))
  }
  const held = new Set(keyed.filter(({ use }) => use === 'value').map(({ path }) => pathKey(path)))
  return {
    reads: reads.filter(({ reader, path }) => reader !== '$shared' || !held.has(pathKey(path))),
    changed,
  }
}

export function withSharedState(
  captures: Capture[],
  { reads, changed }: SharedState,
  { assigned }: FunctionFacts,
  { framework }: SourceFile,
): Capture[] {
  return [
    ...reads,
    ...captures.filter(({ path }) => !framework || !isChangedThroughRefs(path, changed, assigned)),
  ]
}
