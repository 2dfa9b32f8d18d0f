import { type Node, lowerNumber, lowerString, makeNode } from '@query-autokey/core'
import type { Of, Tree } from './tree'

export const lowerBigInt = (digits: string | bigint, source: Tree): Node =>
  makeNode('bigint', String(BigInt(digits)), [], source)

export const lowerRegExp = ({ pattern, flags }: { pattern: string; flags: string }, source: Tree): Node =>
  makeNode('regexp', `/${pattern}/${[...flags].sort().join('')}`, [], source)

/** ESTree has one type for what Babel has six. */
export function lowerLiteral(source: Of<'Literal'>): Node {
  const { value } = source
  if (typeof value === 'string') return lowerString(value, source)
  if (typeof value === 'number') return lowerNumber(value, source)
  if ('regex' in source) return lowerRegExp(source.regex, source)
  if ('bigint' in source) return lowerBigInt(source.bigint, source)
  return makeNode('keyword', String(value), [], source)
}
