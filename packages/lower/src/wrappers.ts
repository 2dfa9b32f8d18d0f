import type { Node } from '@query-autokey/core'
import type { Tree } from './tree'

/** What a node wraps, if the outline has no place for the node itself. */
function wrappedBy(source: Tree): Tree | undefined {
  switch (source.type) {
    case 'ChainExpression':
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
    case 'TypeCastExpression':
      return source.expression
    case 'TSParameterProperty':
      return source.parameter
    default:
      return undefined
  }
}

export function unwrap(source: Tree): Tree {
  let bare = source
  for (let inner = wrappedBy(bare); inner; inner = wrappedBy(bare)) bare = inner
  return bare
}

/** What stands between a node and its slot: `!`, or a cast. */
export function assertionsOn({ slot, source }: Node): string[] {
  const found: string[] = []
  for (let node = slot as Tree | undefined; node && node !== source; node = wrappedBy(node))
    if (node.type !== 'ChainExpression') found.push(node.type)
  return found
}
