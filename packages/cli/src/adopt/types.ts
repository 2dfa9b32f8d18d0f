// What the annotations in the source prove of a value, for code that must still type-check.
import {
  type Node,
  argumentsOf,
  child,
  endOf,
  ownerOf,
  parentOf,
  pathOf,
  showPath,
  startOf,
} from '@query-autokey/core'
import {
  type Ref,
  type Shape,
  descendantsOf,
  isVariable,
  kindsOf,
  possibleValuesOf,
  mayBeUndefined,
} from '@query-autokey/project'
import { typesFor } from './keyless'
import type { Seeker } from './ties'

const PRIMITIVES = ['string', 'number', 'boolean', 'null', 'undefined']

/** A key holds such a value as it is, and a filter matches all of it or nothing. */
export const isPrimitive = (shape: Shape): boolean =>
  kindsOf(shape)?.every((kind) => PRIMITIVES.includes(kind)) ?? false

export const mayLackValue = (shape: Shape): boolean =>
  mayBeUndefined(shape) || kindsOf(shape)?.includes('undefined') === true

/** After `if (props.id)`, TypeScript knows that it has a value, but not inside a function such as that of `keyOf`. */
export function isNarrowed(value: Shape, at: Ref): boolean {
  const path = value.ref && value.ref.file === at.file ? pathOf(value.ref.node) : undefined
  if (!path) return false
  const shown = `${showPath(path)}.`
  const isConstant = path.root.binding?.assignments.length === 0
  return descendantsOf(ownerOf(at.node)).some((node) => {
    const tested = ['if', 'conditional', 'logical', 'unary', 'binary'].includes(parentOf(node).kind)
      ? pathOf(node)
      : undefined
    return tested && (tested.steps.length > 0 || !isConstant) && shown.startsWith(`${showPath(tested)}.`)
  })
}

/** Whether `value` is known to fit where the query has `own`, known not to, or neither. */
export function fits(value: Shape, own: Shape): boolean | undefined {
  if (isVariable(value) && isVariable(own) && value.id === own.id) return true
  const [given, kinds, wanted] = [possibleValuesOf(value), kindsOf(value), possibleValuesOf(own)]
  if (mayLackValue(value) && !mayLackValue(own)) return false
  if (!given || !kinds || !wanted) return given?.includes('null') ? false : undefined
  if (!given.every((type, index) => wanted.includes(type) || wanted.includes(kinds[index] ?? '')))
    return false
  // The query may pass its value only once it has one.
  return isPrimitive(value) && !mayLackValue(value) && !given.includes('null') ? true : undefined
}

const hasTypeArguments = (call: Node, code: string): boolean =>
  code.slice(endOf(child(call, 0).slot), startOf(argumentsOf(call)[0]?.slot)).includes('<')

/**
 * A `keyOf` of a call carries the type of its data, where a written key has none. `(old: User) => …` or a cast would
 * then be checked against that type, so there the key is spread, which drops it.
 */
export function mustDropType({ kind, call, readsData }: Seeker): boolean {
  if (!call || !typesFor(call.file) || hasTypeArguments(call.node, call.file.code)) return false
  return kind === 'write' || (readsData === true && call.node.slot !== call.node.source)
}
