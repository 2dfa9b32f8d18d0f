import type { splicePlan } from '@query-autokey/text/portable'

export interface Range {
  from: number
  to: number
}

/** The stretches of the output that no character of the source maps to, less the spaces around them. */
export function addedRanges(spliced: ReturnType<typeof splicePlan>): Range[] {
  const sourceLines = spliced.original.split('\n')
  const { mappings } = spliced.generateDecodedMap({ hires: true })
  const ranges: Range[] = []
  let offset = 0
  for (const [index, line] of spliced.toString().split('\n').entries()) {
    const characters = line.split('')
    // A replacement maps its first character to what it replaced.
    for (const [column, , sourceLine = 0, sourceColumn = 0] of mappings[index] ?? [])
      if (sourceLines[sourceLine]?.[sourceColumn] === line[column]) characters[column] = '\n'
    for (const { index: at, 0: text } of characters.join('').matchAll(/\S([^\n]*\S)?/g))
      ranges.push({ from: offset + at, to: offset + at + text.length })
    offset += line.length + 1
  }
  return ranges
}
