// A diagnostic points at one variable. A suggestion must change every use of what the message names.
import {
  type Node,
  child,
  contains,
  isFunction,
  parentOf,
  pathOf,
  resolveFunction,
  showPath,
} from '@query-autokey/core'
import { type Finding, mentions } from './proposal'

export const isCallee = (node: Node): boolean =>
  ['call', 'new', 'tagged'].includes(parentOf(node).kind) && child(parentOf(node), 0) === node

export function isWrittenTo(node: Node): boolean {
  const parent = parentOf(node)
  if (['assign', 'update', 'default', 'for-each'].includes(parent.kind)) return child(parent, 0) === node
  if (parent.kind === 'property')
    return child(parent, 1) === node && parentOf(parent).kind === 'object-pattern'
  if (parent.kind === 'spread') return isWrittenTo(parent)
  return parent.kind.endsWith('-pattern') || (parent.kind === 'unary' && parent.text === 'delete')
}

/** From the variable `page` in `page.current.id`, the `page.current` that the message names. */
function subjectAt(node: Node, finding: Finding): Node | undefined {
  const path = pathOf(node)
  if (!path) return undefined
  const shown = showPath(path)
  if (mentions(finding, shown) || mentions(finding, `${shown}()`)) return node
  const parent = parentOf(node)
  return parent.kind === 'member' && child(parent, 0) === node ? subjectAt(parent, finding) : undefined
}

/** The query function or the helper that holds the diagnostic: the outermost function that the query is not in. */
export function holderOf({ node, reading }: Finding): Node | undefined {
  let holder: Node | undefined
  for (
    let outer: Node | undefined = node;
    outer && !contains(outer, reading.site.anchor);
    outer = outer.parent
  )
    if (isFunction(outer)) holder = outer
  return holder
}

/** The uses in the query function and in the holder. */
export function usesOf(finding: Finding): Node[] {
  const { node, reading, plan } = finding
  const regions = [resolveFunction(reading.site.fn), holderOf(finding) ?? node]
  return plan.file.outline.references
    .filter((other) => other.text === node.text && other.binding === node.binding)
    .filter((other) => regions.some((region) => contains(region, other)))
    .flatMap((other) => subjectAt(other, finding) ?? [])
}
