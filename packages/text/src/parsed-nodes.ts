import type * as t from '@babel/types'
import type { Node, Span } from '@query-autokey/core'

/** The outline keeps the parser's nodes, but knows only their positions. */
export const parsedNodeOf = (span: Span | undefined): t.Node | undefined => span as t.Node | undefined

/** What stands between a node and its slot: `!`, or a cast. */
export function assertionsOn({ slot, source }: Node): string[] {
  const found: string[] = []
  for (
    let node = parsedNodeOf(slot);
    node && node !== source && 'expression' in node;
    node = node.expression as t.Node
  )
    found.push(node.type)
  return found
}
