import { type Node, child, parentOf } from '@query-autokey/core'
import { importUnkeyed } from './import-unkeyed'
import type { Finding, Proposal } from './proposal'
import { type Syntax, parsed, replace } from './syntax'
import { isCallee, isWrittenTo, usesOf } from './uses'

/** Only the receiver of `storage.getItem(name)` is wrapped: the method keeps its `this`, and the key keeps `name`. */
const wrappedPartOf = (use: Node): Node => (use.kind === 'member' && isCallee(use) ? child(use, 0) : use)

/** `unkeyed(a?.b).c` throws where `a?.b.c` does not. */
function cutsChain(node: Syntax, text: string): boolean {
  const { parent } = node
  if (!text.includes('?.') || !parent) return false
  if (parent.type === 'MemberExpression') return parent.object === node && !parent.optional
  return parent.type === 'CallExpression' && parent.callee === node && !parent.optional
}

/** `getInbox(token)` becomes `getInbox(unkeyed(token))`. */
export function wrapInUnkeyed(finding: Finding): Proposal | undefined {
  const { sourceCode } = finding
  const parts = usesOf(finding)
    .filter((use) => !isWrittenTo(use))
    .map(wrappedPartOf)
  const imported = importUnkeyed(finding)
  if (!imported || parts.some((part) => isCallee(part) && parentOf(part).kind === 'new')) return undefined
  const nodes = parts.flatMap((part) => parsed(part) ?? [])
  const textOf = (node: Syntax): string => sourceCode.getText(node)
  if (!nodes[0] || nodes.some((node) => cutsChain(node, textOf(node)))) return undefined
  return {
    title: `Wrap \`${textOf(nodes[0])}\` in unkeyed(), which leaves it out of the key.`,
    edits: [
      ...imported.edits,
      ...nodes.map((node) => replace(node, `${imported.name}(${textOf(node)})`, sourceCode)),
    ],
  }
}
