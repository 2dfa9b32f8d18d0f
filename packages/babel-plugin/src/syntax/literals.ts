import type * as t from '@babel/types'
import { type Node, makeNode } from './node'

/** Rust's strings cannot hold a lone surrogate, so such a literal is only ever part of an id. */
export function lowerString(value: string, source?: t.Node): Node {
  if (value.isWellFormed()) return makeNode('string', value, [], source)
  const escaped = value.replace(/\p{Surrogate}/gu, (unit) => `\\u${unit.charCodeAt(0).toString(16)}`)
  return makeNode('unknown', escaped, [], source)
}

export function lowerNumber(value: number, source?: t.Node): Node {
  if (value < 0) return makeNode('unary', '-', [lowerNumber(-value)], source)
  return makeNode(Number.isFinite(value) ? 'number' : 'keyword', String(value), [], source)
}

/** White space in JSX is formatting, so only the words of a text count. */
export function lowerJsxText(value: string): Node[] {
  const words = value.split(/[ \t\r\n]+/).filter(Boolean)
  return words.length > 0 ? [lowerString(words.join(' '))] : []
}
