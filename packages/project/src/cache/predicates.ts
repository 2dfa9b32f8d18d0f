// Reads which keys a predicate can accept: `(query) => query.queryKey[0] === 'todos'` those that start with 'todos'.
import { type Node, isFunction, returnsOf } from '@query-autokey/core'
import { asBinary, asMember } from '../nodes'
import type { KeyReader } from '../values/reader'
import { type Ref, beside } from '../values/refs'
import { type Key, type Shape, wordOf } from '../values/shapes'

export const ANYTHING: Shape = { kind: 'many', id: 'anything', name: 'more' }
const ANY_ELEMENT: Shape = { kind: 'variable', id: 'any', name: '_' }

/** The start of a key that has `value` at `index`. */
export const keyWith = (index: number, value: Shape): Key => [...Array<Shape>(index).fill(ANY_ELEMENT), value]

function acceptedBy(test: Ref, reader: KeyReader): Key[] | undefined {
  const binary = asBinary(test.node)
  if (!binary) return undefined
  const { operator, left, right } = binary
  if (operator === '&&' || operator === '||') {
    const [a, b] = [acceptedBy(beside(test, left), reader), acceptedBy(beside(test, right), reader)]
    return operator === '&&' ? (a ?? b) : a && b && [...a, ...b]
  }
  const compared = (element: Node, other: Node): Key[] | undefined => {
    const member = asMember(element)
    const index = Number(member?.name)
    const isOfKey =
      member &&
      index < 100 &&
      reader.deep.follow(beside(test, member.object)).every(({ handed }) => handed?.path.length === 0)
    const value = reader.ofValue(beside(test, other))
    return isOfKey && wordOf(value) !== undefined ? [keyWith(index, value)] : undefined
  }
  return operator.startsWith('==') ? (compared(left, right) ?? compared(right, left)) : undefined
}

/** Filters that reach at least what the predicate accepts. `undefined` when it cannot be read. */
export function boundsOfPredicate(predicates: Ref[], reader: KeyReader): Key[] | undefined {
  const all = predicates.flatMap((fn) =>
    isFunction(fn.node)
      ? returnsOf(fn.node).map((result) => acceptedBy(beside(fn, result), reader))
      : [undefined],
  )
  return all.length > 0 && all.every((keys) => keys !== undefined) ? all.flat() : undefined
}
