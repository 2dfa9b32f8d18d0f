import type { Span } from './outline/node'

export interface Position {
  line: number
  /** From 1, in UTF-16 units, as editors count. */
  column: number
}

/** `range` comes first: in a component, ESLint's parsers leave `start` and `end` relative to the script. */
export const offsetOf = (span: Span | undefined): number | undefined =>
  span?.range?.[0] ?? span?.start ?? undefined
export const startOf = (span: Span | undefined): number => offsetOf(span) ?? 0
export const endOf = (span: Span | undefined): number => span?.range?.[1] ?? span?.end ?? 0

/** Positions are asked for one file at a time, and a large file has thousands. */
let last = { code: '', lineStarts: [0] }

function lineStartsOf(code: string): number[] {
  if (last.code !== code) {
    const lineStarts = [code.startsWith('\ufeff') ? 1 : 0]
    const lineEnd = /\r\n?|[\n\u2028\u2029]/g
    while (lineEnd.test(code)) lineStarts.push(lineEnd.lastIndex)
    last = { code, lineStarts }
  }
  return last.lineStarts
}

/** For trees with no `loc`, such as oxc's. A byte-order mark takes no column. */
export function positionAt(offset: number, code: string): Position {
  const starts = lineStartsOf(code)
  let line = 1
  for (let high = starts.length; line < high;) {
    const middle = (line + high) >> 1
    if ((starts[middle] ?? 0) <= offset) line = middle + 1
    else high = middle
  }
  return { line, column: Math.max(offset - (starts[line - 1] ?? 0), 0) + 1 }
}
