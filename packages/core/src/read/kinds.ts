// What kind of thing a path or a call is, as far as one file can tell.
import { runtimeCallName } from '../find/runtime-calls'
import {
  constantValueOf,
  initialiserOf,
  isReassigned,
  isVariable,
  selectorOf,
  sourcesOf,
} from '../outline/bindings'
import {
  type Binding,
  type Node,
  child,
  findDescendant,
  isFunction,
  isStatement,
  methodOf,
} from '../outline/node'
import { type Path, calledName, calleeOf, pathOf } from '../outline/paths'
import { isCode, valueAt } from '../outline/values'
import { isReactive, isRune } from '../reactive/state'
import { names } from '../rules'
import type { SourceFile } from '../source-file'
import { isPlatformGlobal } from './globals'
import { isNamedLikeConstant } from './warnings/likely-names'

export type VariableKind =
  /** Left out by `unkeyed()` or the `ignore` option. */
  | 'unkeyed'
  /** `window`, `Math`, `undefined`, a rune. */
  | 'platform'
  /** Any other name with no declaration, such as an auto-import. */
  | 'global'
  /** A state setter or the query client: the same for every render, and no input of the data. */
  | 'plumbing'
  | 'ref'
  /** An import, or a module-level name that nothing reassigns. */
  | 'constant'
  | 'variable'

export function kindOfVariable(path: Path, file: SourceFile): VariableKind {
  const { binding } = path.root
  if (isUnkeyed(path, file)) return 'unkeyed'
  if (!binding && (isPlatformGlobal(path.root) || isRune(path, file))) return 'platform'
  if (binding && isPlumbing(binding)) return 'plumbing'
  if (isReactive(path, file)) return 'variable'
  if (!binding) return names.requestGlobals.has(path.root.text) ? 'variable' : 'global'
  if (names.refFactories.has(calledName(constantValueOf(binding)))) return 'ref'
  return isVariable(binding) ? 'variable' : 'constant'
}

/** A path that is called, or that will have a method called on it. */
export interface Invocation {
  written: Path
  /** `written`, with its aliases resolved. */
  path: Path
  /** Absent where the call comes later, as for `load` in `rows.map(load)`. */
  call: Node | undefined
  /** The path itself is called, not a method that is still to be named. */
  isInvoked: boolean
}

export type CalleeKind =
  /** `run()` after `const run = () => …`. Its code is in sight. */
  | 'helper'
  /** `load()` or `this.props.load()`. Its code is out of sight. */
  | 'function'
  /** `get()` after `const { get } = api`. */
  | 'detached-method'
  /** `api` in `await api.get()`. */
  | 'service'
  /** `ids` in `ids.join()`. */
  | 'data'
  /** `range` in `list(range.format())`. Only its value can tell whether it is data or a service. */
  | 'receiver'

/** `fetches` says that the query waits for the call's result, or returns it. */
export function kindOfCallee({ written, path, call, isInvoked }: Invocation, fetches: boolean): CalleeKind {
  const isData = isDataCall(call)
  if (!path.root.binding) return isData && !fetches ? 'data' : 'receiver'
  const value = valueAt(path)
  if (value && isCode(value)) return 'helper'
  if (!isInvoked) return 'service'
  if (path.steps.length === 0 || isProp(path)) return 'function'
  if (written.steps.length === 0) return 'detached-method'
  if (isData) return fetches ? 'receiver' : 'data'
  return fetches || !call ? 'service' : 'receiver'
}

export const isSelf = ({ root, steps }: Path): boolean => root.text === 'this' && steps.length === 0

/** `onLoad(rows)` or `setRows(rows)` as a statement, which hands data on and gets none. */
export const isListenerCall = (call: Node): boolean =>
  isStatement(call) && /^(on|set)[A-Z]/.test(calledName(call))

export function isPlumbing(binding: Binding): boolean {
  const hook = calledName(initialiserOf(binding))
  return hook === 'useQueryClient' || (names.stateHooks.has(hook) && selectorOf(binding).steps[0] === '1')
}

export function isUnkeyed({ root, steps }: Path, { options }: SourceFile): boolean {
  if (options.ignore.includes(root.text === 'this' ? (steps[0] ?? '') : root.text)) return true
  const value = constantValueOf(root.binding)
  return value !== undefined && runtimeCallName(value) === 'unkeyed'
}

/** A call of a built-in method of arrays, strings, numbers or dates, judging by its name. */
export function isDataCall(call: Node | undefined): boolean {
  const method = call && methodOf(call)
  if (!method) return false
  return names.dataMethods.has(method) || (names.predicateMethods.has(method) && isFunction(child(call, 1)))
}

/** Whether the caller chooses this value: a parameter, a prop, or a field set from a constructor's parameter. */
export function isFromCaller({ root, steps }: Path): boolean {
  if (root.binding?.kind !== 'this') return root.binding?.kind === 'parameter'
  if (steps[0] === 'props' || root.binding.scope.kind !== 'class') return true
  const field = valueAt({ root, steps: steps.slice(0, 1) })
  return field?.kind === 'parameter-field' || (field && pathOf(field)?.root.binding?.kind) === 'parameter'
}

/** Whether `this.props.load` is a function that was passed in, not the method of a service. */
export function isProp({ root, steps }: Path): boolean {
  if (steps.at(-1) === 'queryFn') return isFromCaller({ root, steps })
  if (root.binding?.kind !== 'this') return false
  return steps[0] === 'props' ? steps.length === 2 : steps.length === 1 && isFromCaller({ root, steps })
}

/** A variable that holds now one function, now another. */
export const isSwapped = ({ root, steps }: Path): boolean =>
  steps.length === 0 && root.binding !== undefined && isReassigned(root.binding)

/** `await load()`, or `data` after `const { data } = await load()`. */
export function isAwaitedValue(node: Node): boolean {
  const binding = pathOf(node)?.root.binding
  return [node, ...(binding ? sourcesOf(binding) : [])].some((source) =>
    findDescendant(source, ({ kind }) => kind === 'await'),
  )
}

/** `session.org`, where `session` is imported, or auto-imported, and another module may change it. */
export function isImportedField(path: Path, file: SourceFile): boolean {
  const { binding } = path.root
  if (binding ? !binding.imported : isPlatformGlobal(path.root)) return false
  if (path.steps.length <= (binding?.imported?.name === '*' ? 1 : 0)) return false
  return !isNamedLikeConstant(path) && !isUnkeyed(path, file)
}

/** `Number(id)` or `new Date(day)`: a built-in that gives data, never a client. */
export function isDataMaker(call: Node): boolean {
  const root = pathOf(calleeOf(call))?.root
  return root !== undefined && !root.binding && names.dataMakers.has(root.text)
}
