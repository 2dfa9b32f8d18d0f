// Edits to ESLint's own tree, in the style of the file.
import type { Node } from '@query-autokey/core'
import type { AST, Rule, SourceCode } from 'eslint'

/** ESLint requires a range of every parser. */
export type Syntax = Rule.Node & { range: AST.Range }

export const parsed = (node: Node | undefined): Syntax | undefined => node?.source as Syntax | undefined
export const around = (node: Syntax): Syntax | undefined => (node.parent ?? undefined) as Syntax | undefined
export const insert = (offset: number, text: string): Rule.Fix => ({ range: [offset, offset], text })

const isShorthand = (node: Syntax): boolean => node.parent?.type === 'Property' && node.parent.shorthand

/** `{ token }` becomes `{ token: unkeyed(token) }`. */
export function replace(node: Syntax, text: string, sourceCode: SourceCode): Rule.Fix {
  return { range: node.range, text: isShorthand(node) ? `${sourceCode.getText(node)}: ${text}` : text }
}

/** A line break, and the indentation of the line that `node` starts on. */
export function newLineAt(node: Syntax, { text, lines }: SourceCode): string {
  const indent = /^[ \t]*/.exec(lines[(node.loc?.start.line ?? 1) - 1] ?? '')?.[0]
  return `${/\r?\n/.exec(text)?.[0] ?? '\n'}${indent}`
}

/** The semicolon for a new statement before `next`, if the file uses them or `next` would continue it. */
export function semicolonBefore(next: Syntax | undefined, sourceCode: SourceCode): string {
  const continues = next && /^[[(`+\-/<]/.test(sourceCode.getText(next))
  return continues || /;[ \t]*$/m.test(sourceCode.text) ? ';' : ''
}

/** These speak for the whole file, and must stay at its top. */
const PRAGMA =
  /@(flow|noflow|jsx|ts-nocheck|ts-check|\w+-environment|license)|<reference|^\s*eslint(-disable)?\s/

/** Where a statement starts, with the comments on the lines straight above it. */
export function startWithComments(statement: Syntax, sourceCode: SourceCode): number {
  let start = statement.range[0]
  for (const { range, value } of sourceCode.getCommentsBefore(statement).toReversed()) {
    if (!range || PRAGMA.test(value) || sourceCode.text.startsWith('#!', range[0])) break
    const isAttached = /^[ \t]*(\r?\n)?[ \t]*$/.test(sourceCode.text.slice(range[1], start))
    const lead = sourceCode.text.slice(sourceCode.text.lastIndexOf('\n', range[0]) + 1, range[0])
    if (!isAttached || lead.trim()) break
    start = range[0]
  }
  return start
}

export function insertAbove(statement: Syntax, text: string, sourceCode: SourceCode): Rule.Fix {
  return insert(startWithComments(statement, sourceCode), text + newLineAt(statement, sourceCode))
}

/** `node` or its ancestor that stands directly in a list of statements that `isList` accepts. */
export function statementAround(
  node: Syntax | undefined,
  isList: (parent: Syntax) => boolean,
): Syntax | undefined {
  const parent = node && around(node)
  return parent && (isList(parent) ? node : statementAround(parent, isList))
}
