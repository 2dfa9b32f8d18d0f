// Walks syntax and tells a listener how each path is used. What that means for a key is in collector.ts.
import { runtimeCallName } from '../../find/runtime-calls'
import { isReassigned } from '../../outline/bindings'
import {
  type Binding,
  type Node,
  argumentsOf,
  child,
  isFunction,
  isGlobal,
  isStatement,
  keyName,
  methodOf,
  parentOf,
  targetsOf,
} from '../../outline/node'
import { type Path, calledName, calleeOf, pathOf } from '../../outline/paths'
import { names } from '../../rules'
import { isDataCall } from '../kinds'

/**
 * - `truth`, `falsy` and `value`: as for a capture.
 * - `callee`: it will be called. `service`: a method will be called on it.
 * - `doubtful`: it may be plain data, or else a promise, a builder or a function for a built-in to call.
 */
export type Use = 'value' | 'truth' | 'falsy' | 'callee' | 'service' | 'doubtful'

export interface Place {
  /** The query function, helper or initialiser being walked. What is declared in it is no capture. */
  unit: Node
  /** Outside any function, whether this is the `queryFn` expression itself or what a service is made from. */
  context: 'options' | 'initialiser' | 'function'
  /** What `unit` returns is the query's data: it is the query function, or a helper that is called to fetch. */
  returnsData: boolean
  isInArgument: boolean
  feedsSignal: boolean
  /** What is called here gets the data: `main` for the call that names the key. */
  role: 'main' | 'fetch' | 'other'
  /** The variable for whose sake `unit` is walked, when that is a statement that changes it. */
  changed?: Binding | undefined
}

export interface Listener {
  readonly skipped: ReadonlySet<Node>
  readonly mainCall: Node | undefined
  read(path: Path, use: Use, place: Place): void
  /** `use` is that of the call's result. */
  call(path: Path, call: Node, use: Use, place: Place): void
  write(path: Path, place: Place): void
  /** `node` is the `super` of `super.x`. */
  inherit(node: Node, place: Place): void
  tooDeep(): void
}

export const isCalled = (use: Use): boolean => use === 'callee' || use === 'service'

export function walk(node: Node, use: Use, place: Place, listener: Listener): void {
  if (listener.skipped.has(node)) return
  const visit = (part: Node, partUse: Use = 'value'): void => walk(part, partUse, place, listener)
  switch (node.kind) {
    case 'too-deep':
      return listener.tooDeep()
    case 'meta':
      return node.text === 'super' && parentOf(node).kind === 'member'
        ? listener.inherit(node, place)
        : undefined
    case 'variable':
    case 'member': {
      const path = pathOf(node)
      if (path) return listener.read(path, use, place)
      visit(child(node, 0), isCalled(use) ? 'service' : 'value')
      return visit(child(node, 1))
    }
    case 'call':
    case 'new':
    case 'tagged':
      return walkCall(node, use, place, listener)
    case 'await':
      return visit(child(node, 0), isCalled(use) ? use : 'doubtful')
    case 'return':
      return visit(
        child(node, 0),
        child(node, 0).kind === 'variable' && !isInCallback(node, place) ? 'doubtful' : 'value',
      )
    case 'unary':
      return visit(child(node, 0), node.text === '!' ? 'truth' : 'value')
    case 'logical':
      visit(child(node, 0), leftUseOf(node, use))
      return visit(child(node, 1), use)
    case 'conditional':
    case 'if':
    case 'while':
      return node.children.forEach((part, index) => visit(part, index === 0 ? 'truth' : use))
    case 'assign':
    case 'update':
    case 'for-each':
      return walkWrite(node, place, listener)
    case 'declare': {
      const path = child(node, 0).kind === 'object-pattern' ? pathOf(child(node, 1)) : undefined
      if (path) readPattern(child(node, 0), path, place, listener)
      else visit(child(node, 1), startsChain(node) ? 'doubtful' : 'value')
      return visit(child(node, 0))
    }
    case 'property':
      visit(child(node, 0))
      return walk(
        child(node, 1),
        'value',
        keyName(node) === 'signal' ? { ...place, feedsSignal: true } : place,
        listener,
      )
    default: {
      const inner: Place = isFunction(node)
        ? { ...place, context: 'function', isInArgument: false, role: 'other' }
        : place
      for (const part of node.children) walk(part, 'value', inner, listener)
    }
  }
}

/** `let rows = table` is no alias, but may well go on with `rows = rows.eq(…)`. */
function startsChain(declaration: Node): boolean {
  const { binding } = child(declaration, 0)
  return binding !== undefined && isReassigned(binding) && child(declaration, 1).kind === 'variable'
}

/** `a && f()` as a statement gives `truth` for `a`; `a && b` gives `falsy`; `a ?? b` needs the value. */
function leftUseOf(logical: Node, use: Use): Use {
  if (logical.text === '??') return use === 'truth' || use === 'falsy' ? 'value' : use
  if (use === 'truth' || isStatement(logical)) return 'truth'
  return logical.text === '&&' ? 'falsy' : use
}

/** `const { from, to } = range` reads `range.from` and `range.to`, not all of `range`. */
function readPattern(pattern: Node, path: Path, place: Place, listener: Listener): void {
  const isNarrow =
    pattern.kind === 'object-pattern' &&
    pattern.children.every((part) => part.kind === 'property' && keyName(part) !== undefined)
  if (!isNarrow) return listener.read(path, 'value', place)
  for (const property of pattern.children) {
    readPattern(
      child(property, 1),
      { root: path.root, steps: [...path.steps, child(property, 0).text] },
      place,
      listener,
    )
  }
}

function walkWrite(node: Node, place: Place, listener: Listener): void {
  const target = child(node, 0)
  // What is assigned to it is among its sources, which are walked as a service.
  if (node.kind === 'assign' && place.changed && target.binding === place.changed) return
  const paths = target.kind === 'declare' ? [] : targetsOf(target).flatMap((part) => pathOf(part) ?? [])
  for (const path of paths) listener.write(path, place)
  const isOnlyWritten = isStatement(node) || node.text === '='
  if (isOnlyWritten && target.kind === 'member' && pathOf(child(target, 0)))
    walk(child(target, 1), 'value', place, listener)
  else if (!isOnlyWritten || target.kind !== 'variable') walk(target, 'value', place, listener)
  for (const part of node.children.slice(1)) walk(part, 'value', place, listener)
}

function walkCall(call: Node, use: Use, place: Place, listener: Listener): void {
  if (runtimeCallName(call) === 'unkeyed') return
  const callee = calleeOf(call)
  const name = calledName(call)
  const isMemo = name === 'useMemo' || name === 'useCallback'
  const role =
    call === listener.mainCall
      ? 'main'
      : isCalled(use) && place.role !== 'other'
        ? 'fetch'
        : isAwaited(call, place)
          ? 'fetch'
          : 'other'
  const path = pathOf(callee)
  if (path) listener.call(path, call, use, { ...place, role })
  else if (methodOf(call) && (role === 'other' || isDataCall(call))) walk(callee, 'value', place, listener)
  else walk(callee, 'callee', { ...place, role }, listener)

  const method = methodOf(call) ?? ''
  const inner: Place = { ...place, isInArgument: true, role: 'other' }
  // A dependency list names what the callback reads anyway, only less narrowly.
  for (const [index, argument] of (isMemo ? [child(call, 1)] : argumentsOf(call)).entries()) {
    let argumentUse: Use = isGlobal(callee, 'Boolean') ? 'truth' : 'value'
    if (index === 0 && call !== listener.mainCall && names.predicateMethods.has(method))
      argumentUse = 'doubtful'
    if (index === 0 && call !== listener.mainCall && names.callbackMethods.has(method)) argumentUse = 'callee'
    walk(
      argument,
      argumentUse,
      argumentUse === 'callee' ? { ...inner, isInArgument: false } : inner,
      listener,
    )
  }
}

const isPromiseCall = (call: Node): boolean =>
  call.kind === 'call' && pathOf(child(call, 0))?.root.text === 'Promise'

/** Whether the query waits for this call's result, or returns it: `a` and `b` in `await Promise.all([a(), b(c())])`. */
function isAwaited(call: Node, place: Place): boolean {
  for (let node = call; node !== place.unit; node = parentOf(node)) {
    const parent = parentOf(node)
    const isFirst = child(parent, 0) === node
    switch (parent.kind) {
      case 'await':
        return true
      case 'return':
        return !isInCallback(parent, place)
      case 'member':
        if (isFirst && keyName(parent) === 'then') return true
        if (!isFirst) return false
        break
      case 'call':
        if (!isFirst && !isPromiseCall(parent)) return false
        break
      case 'conditional':
        if (isFirst) return false
        break
      case 'array':
        if (!isPromiseCall(parentOf(parent))) return false
        break
      case 'logical':
        break
      default:
        return false
    }
  }
  return false
}

/** A synchronous callback shapes data, unless its results go to `Promise.all` or the like. */
function isInCallback(statement: Node, { unit, returnsData }: Place): boolean {
  let fn = statement
  while (fn.parent && !isFunction(fn)) fn = fn.parent
  return fn.text !== 'async' && !(fn === unit ? returnsData : isPromiseCall(parentOf(parentOf(fn))))
}
