// Tells two keys that were meant to be one from two that could only meet by chance.
import { findFetch, findProperty, child, isSkipToken, resolveFunction } from '@query-autokey/core'
import {
  type Declared,
  type Entry,
  type Key,
  type Ref,
  isPlanned,
  isPrefetch,
  isVariable,
  refTo,
  wordOf,
} from '@query-autokey/project'

export const nameOf = ({ node, file }: Ref): string | undefined =>
  isPlanned(file) ? findFetch(resolveFunction(node), file.plan.file)?.name : undefined

export const haveOneName = (a: Declared, b: Entry): boolean =>
  b.fn !== undefined && nameOf(refTo(a.fn, a.file)) === nameOf(b.fn)

/** It never fetches, or only for another query. */
function servesAnother({ takers, fn, anchor }: Declared): boolean {
  const enabled = findProperty(anchor, 'enabled')
  return (
    (takers.length > 0 && takers.every(isPrefetch)) ||
    isSkipToken(fn) ||
    (enabled !== undefined && child(enabled, 1).text === 'false')
  )
}

const meetsWord = (a: Key, b: Key): boolean =>
  a.some((shape, index) => isVariable(shape) && wordOf(b[index]) !== undefined)
const hasUnreadStart = ([head]: Key): boolean => head !== undefined && isVariable(head)

/**
 * `[id, 'runs']` could equal `['user', name]`. If two functions ever shared that entry, one would show the other's
 * data, so parting them is right. A variable beside one word, as in `['todos', status]` and `['todos', 'done']`, may be meant.
 */
export function isChance(query: Declared, own: Key, other: Entry, key: Key): boolean {
  const isOdd = (meetsWord(own, key) && meetsWord(key, own)) || hasUnreadStart(own) !== hasUnreadStart(key)
  return (
    isOdd &&
    other.kind === 'query' &&
    !haveOneName(query, other) &&
    !servesAnother(query) &&
    !(other.declared && servesAnother(other.declared))
  )
}
