import { type Node, endOf, positionOf, startOf } from '@query-autokey/core'

export interface Place {
  line: number
  start: number
  end: number
}

export function placeOf(node: Node | undefined, source: string): Place | undefined {
  if (!node?.source) return undefined
  return { line: positionOf({ node }, source).line, start: startOf(node.source), end: endOf(node.source) }
}

export const textAt = ({ slot }: Node, source: string): string => source.slice(startOf(slot), endOf(slot))
