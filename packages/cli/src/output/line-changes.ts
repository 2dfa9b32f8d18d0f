// The lines in which two texts differ, in time that grows with their size, however many differ.
import { diffArrays } from 'diff'

/** The lines from `oldStart` up to `oldEnd` became those from `newStart` up to `newEnd`. */
export interface LineChange {
  oldStart: number
  oldEnd: number
  newStart: number
  newEnd: number
}

/** A search for the shortest diff takes the square of its length. */
const MOST_EDITS = 200

function uniquePositions(lines: string[]): Map<string, number> {
  const positions = new Map<string, number>()
  for (const [index, line] of lines.entries()) positions.set(line, positions.has(line) ? -1 : index)
  return positions
}

/** Our edits move no line, so those that stand once in each text cut both into short pieces. */
export function changesBetween(
  was: string,
  code: string,
): { before: string[]; after: string[]; changes: LineChange[] } {
  const [before, after] = [was.split(/(?<=\n)/), code.split(/(?<=\n)/)]
  const [olds, news] = [uniquePositions(before), uniquePositions(after)]
  const changes: LineChange[] = []
  let [oldAt, newAt] = [0, 0]
  const compareUpTo = (oldEnd: number, newEnd: number): void => {
    const [a, b] = [before.slice(oldAt, oldEnd), after.slice(newAt, newEnd)]
    const parts = diffArrays(a, b, { maxEditLength: MOST_EDITS }) ?? [
      { removed: true, added: false, count: a.length },
      { removed: false, added: true, count: b.length },
    ]
    for (const { added, removed, count } of parts) {
      const [oldStart, newStart] = [oldAt, newAt]
      if (!added) oldAt += count
      if (!removed) newAt += count
      if (!added && !removed) continue
      const last = changes.at(-1)
      if (last?.oldEnd === oldStart && last.newEnd === newStart)
        Object.assign(last, { oldEnd: oldAt, newEnd: newAt })
      else changes.push({ oldStart, oldEnd: oldAt, newStart, newEnd: newAt })
    }
  }
  for (const [line, oldIndex] of olds) {
    const newIndex = news.get(line) ?? -1
    if (oldIndex >= oldAt && newIndex >= newAt) compareUpTo(oldIndex + 1, newIndex + 1)
  }
  compareUpTo(before.length, after.length)
  return { before, after, changes }
}
