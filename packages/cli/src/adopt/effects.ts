// Whether code can be deleted: it must be seen to do nothing but give a value.
import {
  type Node,
  argumentsOf,
  bodyOf,
  calledName,
  calleeOf,
  child,
  constantValueOf,
  contains,
  isFunction,
  methodOf,
  pathOf,
  runtimeCallName,
  showPath,
} from '@query-autokey/core'
import { type Definitions, KeyReader, type Ref, beside } from '@query-autokey/project'

const GLOBALS =
  /^(String|Number|Boolean|JSON\.stringify|Object\.(freeze|keys|values|entries)|Array\.(from|isArray))$/
const METHODS =
  /^(toString|toISOString|getTime|join|trim|to(Lower|Upper)Case|concat|slice|filter|map|includes|toSorted)$/
/** Each only runs the function that it is given, or reads the value. */
const DERIVERS =
  /^(useMemo|useCallback|computed|createMemo|\$derived|toValue|unref|(infiniteQ|q)ueryOptions)$/
const ACTIONS = new Set('assign update await yield throw new tagged unknown too-deep jsx class'.split(' '))

export class Effects {
  private readonly functions = new Map<Node, boolean>()

  constructor(private readonly definitions: Definitions) {}

  /** The first part of `ref` that may do more than give a value. A function does nothing until it is called. */
  in(ref: Ref): Node | undefined {
    const { node } = ref
    if (isFunction(node)) return undefined
    if (ACTIONS.has(node.kind) || (node.kind === 'unary' && node.text === 'delete')) return node
    if (node.kind === 'call' && !this.isInertCall(ref)) return node
    for (const part of node.children) {
      const found = this.in(beside(ref, part))
      if (found) return found
    }
    return undefined
  }

  /** The same for a key, with the constants that are only there to hold it. */
  inKey(ref: Ref, seen = new Set<Node>()): Node | undefined {
    const { node } = ref
    const own = this.in(ref) ?? (isFunction(node) ? this.in(beside(ref, bodyOf(node))) : undefined)
    if (own) return own
    const holders =
      node.kind === 'array'
        ? node.children.filter(({ kind }) => kind === 'spread').map((it) => child(it, 0))
        : [node]
    for (const holder of holders) {
      const binding = pathOf(holder)?.root.binding
      const value = binding?.isLocal ? constantValueOf(binding) : undefined
      if (!value || seen.has(value) || (isFunction(value) && contains(value, node))) continue
      const found = this.inKey(beside(ref, value), seen.add(value))
      if (found) return found
    }
    return undefined
  }

  private isInertCall(ref: Ref): boolean {
    const { node } = ref
    const callee = calleeOf(node)
    const path = pathOf(callee)
    const binding = path?.root.binding
    const isLibrarys =
      !binding || (binding.imported && this.definitions.isDependency(ref.file, binding.imported.source))
    if (runtimeCallName(node) || (path && !binding && GLOBALS.test(showPath(path)))) return true
    const found = new KeyReader(this.definitions).deep.follow(beside(ref, callee))
    if (found.length > 0 && found.every((it) => !it.isLost && isFunction(it.node)))
      return found.every((fn) => this.isInertFunction(fn))
    const isKnown = (isLibrarys && DERIVERS.test(calledName(node))) || METHODS.test(methodOf(node) ?? '')
    const runsNothingElse = (given: Node): boolean =>
      isFunction(given)
        ? this.isInertFunction(beside(ref, given))
        : !/^(map|filter)$/.test(methodOf(node) ?? '') || (!given.binding && GLOBALS.test(given.text))
    return isKnown && argumentsOf(node).every(runsNothingElse)
  }

  private isInertFunction(fn: Ref): boolean {
    const known = this.functions.get(fn.node)
    if (known !== undefined) return known
    // A function that calls itself is not followed.
    this.functions.set(fn.node, false)
    const isInert = fn.node.children.every((part) => !this.in({ ...fn, node: part, frame: undefined }))
    this.functions.set(fn.node, isInert)
    return isInert
  }
}
