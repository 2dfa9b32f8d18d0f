import { type Diagnostic, describe } from './diagnostics'

export interface Position {
  line: number
  /** From 1, in UTF-16 units, as editors count. */
  column: number
}

export function positionOf({ node }: Pick<Diagnostic, 'node'>): Position {
  const start = node?.source?.loc?.start
  return { line: start?.line ?? 1, column: (start?.column ?? 0) + 1 }
}

const FRAME_WIDTH = 120

/** The position, the message and a code frame. The SWC plugin prints the same text. */
export function report(diagnostic: Diagnostic, path: string, code: string): string {
  const { line, column } = positionOf(diagnostic)
  const heading = `${path || '<input>'}:${line}:${column}: ${diagnostic.level}: ${describe(diagnostic)}`
  const offset = diagnostic.node?.source?.start
  if (!code || typeof offset !== 'number') return heading
  // Of a minified line, only the part around the position is shown.
  const lead = Math.min(column - 1, FRAME_WIDTH / 2)
  const [text = ''] = code.slice(offset - lead, offset - lead + FRAME_WIDTH).split(/[\r\n\u2028\u2029]/)
  const gutter = ' '.repeat(String(line).length)
  return `${heading}\n> ${line} | ${text}\n  ${gutter} | ${text.slice(0, lead).replace(/[^\t]/g, ' ')}^`
}
