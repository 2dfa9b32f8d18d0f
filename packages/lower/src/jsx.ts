import { type Node, lowerString, makeNode } from '@query-autokey/core'
import { lower } from './expression'
import type { Of } from './tree'

export function jsxName(name: Of<'JSXIdentifier' | 'JSXNamespacedName'>): string {
  return name.type === 'JSXIdentifier' ? name.name : `${name.namespace.name}:${name.name.name}`
}

function lowerJsxTag(tag: Of<'JSXOpeningElement'>['name'], isObject: boolean): Node {
  if (tag.type === 'JSXMemberExpression') {
    return makeNode('member', '', [lowerJsxTag(tag.object, true), lowerString(tag.property.name)], tag)
  }
  const name = jsxName(tag)
  return isObject || !/^[a-z]|[-:]/.test(name) ? makeNode('variable', name, [], tag) : lowerString(name)
}

export function lowerJsx(source: Of<'JSXElement' | 'JSXFragment'>, depth: number): Node {
  const opening = source.type === 'JSXElement' ? source.openingElement : undefined
  const attributes = opening?.attributes.map((attribute) => lower(attribute, depth)) ?? []
  const content = source.children.flatMap((part) => {
    if (part.type === 'JSXText') return lowerJsxText(part.value)
    const inner = part.type === 'JSXExpressionContainer' ? part.expression : part
    if (inner.type === 'JSXEmptyExpression') return []
    const node = lower(inner, depth)
    // Formatters write `{' '}` where they break a line.
    return node.kind === 'string' && /^ *$/.test(node.text) ? [] : [node]
  })
  const tag = opening ? lowerJsxTag(opening.name, false) : makeNode('none')
  return makeNode('jsx', '', [tag, makeNode('object', '', attributes), ...content], source)
}

/** White space in JSX is formatting, so only the words of a text count. */
function lowerJsxText(value: string): Node[] {
  const words = value.split(/[ \t\r\n]+/).filter(Boolean)
  return words.length > 0 ? [lowerString(words.join(' '))] : []
}
