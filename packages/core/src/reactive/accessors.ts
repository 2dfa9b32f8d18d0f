// Turns each read of an accessor into a step of a path, so that the rest of the analysis takes `id()`, `toValue(id)`
// and `id.value` alike. `page.set(2)` and `setPage(2)` become assignments to that path.
import { initialiserOf, selectorOf } from '../outline/bindings'
import {
  type Node,
  argumentsOf,
  child,
  isStatement,
  makeNode,
  methodOf,
  parentOf,
  targetsOf,
} from '../outline/node'
import { type Path, calledName, isHookName, pathOf, receiverOf, resolveAlias } from '../outline/paths'
import { isCode, valueAt } from '../outline/values'
import { isDataCall } from '../read/kinds'
import { limits } from '../rules'
import type { SourceFile } from '../source-file'
import type { Framework } from './framework'
import { endOf, isMadeBy, makerOf } from './state'

export const ACCESSOR = '()'
/** A call that only the runtime can tell from a method's. */
export const MAYBE_ACCESSOR = '(?)'

export function markAccessors({ outline }: SourceFile, framework: Framework): void {
  // Inner calls go first, so that `user().id()` has a path for its callee.
  for (const call of [...outline.calls].reverse()) {
    const callee = child(call, 0)
    const path = pathOf(callee)
    if (!path) continue
    const count = argumentsOf(call).length
    if (count === 1 && framework.readers.includes(calledName(call)) && pathOf(child(call, 1))) {
      if (!path.root.binding || path.root.binding.imported)
        intoStep(call, child(call, 1), `(${calledName(call)})`)
    } else if (count === 0 && isAccessor(path, framework)) {
      intoStep(call, callee, ACCESSOR)
    } else if (framework.brandsAccessors && isUnknownRead(call, framework) && path.root.binding?.isLocal) {
      intoStep(call, callee, MAYBE_ACCESSOR)
    } else if (count === 1) {
      markWrite(call, path, framework)
    }
  }
}

function intoStep(node: Node, object: Node, step: string): void {
  node.kind = 'member'
  node.children = [object, makeNode('string', step)]
}

function isAccessor(written: Path, { accessors }: Framework): boolean {
  const path = resolveAlias(written)
  const { binding } = path.root
  if (isMadeBy(accessors, valueAt(path))) return true
  const isFirstOfPair = binding && path.steps.length === 0 && selectorOf(binding).steps.join() === '0'
  return Boolean(isFirstOfPair) && isMadeBy(accessors, binding && initialiserOf(binding))
}

function markWrite(call: Node, path: Path, framework: Framework): void {
  const callee = child(call, 0)
  const { binding } = path.root
  if (['set', 'update'].includes(methodOf(call) ?? '') && isAccessor(receiverOf(path), framework)) {
    intoStep(callee, child(callee, 0), ACCESSOR)
  } else if (binding && path.steps.length === 0 && selectorOf(binding).steps.join() === '1') {
    const [getter] = targetsOf(child(binding.declaration, 0))
    if (!getter || !isAccessor({ root: getter, steps: [] }, framework)) return
    intoStep(callee, { ...callee, text: getter.text, binding: getter.binding, parent: callee }, ACCESSOR)
    callee.text = ''
    callee.binding = undefined
  } else {
    return
  }
  call.kind = 'assign'
  call.text = '='
}

/** A call with no arguments, of code that is out of sight, whose result is an input: `id()` in `getUser(id())`. */
export function isUnknownRead(call: Node, framework: Framework): boolean {
  const path = call.kind === 'call' && call.children.length === 1 ? pathOf(child(call, 0)) : undefined
  if (!path || isDataCall(call) || isHookName(calledName(call))) return false
  const value = valueAt(resolveAlias(path))
  return !(value && isCode(value)) && isInput(call, framework, limits.hops)
}

/** False for what is awaited, returned or dropped, and for a client or a stream whose method is called. */
export function isInput(node: Node, framework: Framework, hops: number): boolean {
  const parent = parentOf(node)
  const isFirst = child(parent, 0) === node
  if (isStatement(node) || hops === 0) return false
  switch (parent.kind) {
    case 'await':
    case 'return':
    case 'yield':
      return false
    case 'member':
      return !isFirst || isInput(parent, framework, hops - 1)
    case 'call':
      if (isFirst) return isDataCall(parent)
      return (
        !framework.lookThrough.includes(calledName(parent)) &&
        pathOf(child(parent, 0))?.root.text !== 'Promise'
      )
    case 'conditional':
    case 'logical':
      return isFirst || isInput(parent, framework, hops - 1)
    case 'array':
      return isInput(parent, framework, hops - 1)
    case 'declare':
      return targetsOf(child(parent, 0)).some(({ binding }) =>
        binding?.references.some((reference) => isInput(reference, framework, hops >> 1)),
      )
    default:
      return true
  }
}

/** `this.api.all()` in `combineLatest([this.api.all(), …])`: a request, unless it turns out to be a signal's value. */
function isCombined(node: Node, framework: Framework, hops = limits.hops): boolean {
  const parent = parentOf(node)
  if (hops === 0) return false
  if (parent.kind === 'call') {
    const source = pathOf(child(parent, 0))?.root.binding?.imported?.source
    return Boolean(source?.startsWith('rxjs')) && framework.combiners.includes(calledName(parent))
  }
  if (parent.kind === 'declare')
    return Boolean(child(parent, 0).binding?.references.some((use) => isCombined(use, framework, hops >> 1)))
  const isPacked = ['array', 'object', 'property', 'conditional'].includes(parent.kind)
  return isPacked && isCombined(parent, framework, hops - 1)
}

/** A call that loses no input if it is no signal's: a request, or a method of what `computed` made from keyed inputs. */
export const isAccountedFor = (path: Path, framework: Framework): boolean =>
  isCombined(endOf(path), framework) || isMadeBy(framework.derivers, makerOf(path))
