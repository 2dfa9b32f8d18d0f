import { type Diagnostic, describe } from './diagnostics'
import { type Position, offsetOf, positionAt } from './positions'

export function positionOf({ node }: Pick<Diagnostic, 'node'>, code: string): Position {
  const start = node?.source?.loc?.start
  if (!start) return positionAt(offsetOf(node?.source) ?? 0, code)
  const isAfterByteOrderMark = start.line === 1 && code.startsWith('\ufeff')
  return { line: start.line, column: start.column + (isAfterByteOrderMark ? 0 : 1) }
}

const FRAME_WIDTH = 120

/** The position, the message and a code frame. The SWC plugin prints the same text. */
export function report(diagnostic: Diagnostic, path: string, code: string): string {
  const { line, column } = positionOf(diagnostic, code)
  const heading = `${path || '<input>'}:${line}:${column}: ${diagnostic.level}: ${describe(diagnostic)}`
  const offset = offsetOf(diagnostic.node?.source)
  if (!code || offset === undefined) return heading
  // Of a minified line, only the part around the position is shown.
  const lead = Math.min(column - 1, FRAME_WIDTH / 2)
  const [text = ''] = code.slice(offset - lead, offset - lead + FRAME_WIDTH).split(/[\r\n\u2028\u2029]/)
  const gutter = ' '.repeat(String(line).length)
  return `${heading}\n> ${line} | ${text}\n  ${gutter} | ${text.slice(0, lead).replace(/[^\t]/g, ' ')}^`
}
