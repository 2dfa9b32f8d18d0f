import { type Node, type Span, makeNode } from './node'

/** Rust's strings cannot hold a lone surrogate, so such a literal is only ever part of an id. */
export function lowerString(value: string, source?: Span): Node {
  if (value.isWellFormed()) return makeNode('string', value, [], source)
  const escaped = value.replace(/\p{Surrogate}/gu, (unit) => `\\u${unit.charCodeAt(0).toString(16)}`)
  return makeNode('unknown', escaped, [], source)
}

export function lowerNumber(value: number, source?: Span): Node {
  if (value < 0) return makeNode('unary', '-', [lowerNumber(-value)], source)
  return makeNode(Number.isFinite(value) ? 'number' : 'keyword', String(value), [], source)
}
