import { type Text, showFile } from '@query-autokey/project'
import { type LineChange, changesBetween } from './line-changes'
import { coloursFor } from './terminal'

const CONTEXT = 3

const marked = (mark: string, lines: string[]): string =>
  lines
    .map((line) => mark + (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`))
    .join('')

export function diffOf({ path, code }: Text, changed: string): string {
  const { before, after, changes } = changesBetween(code, changed)
  const hunks: [LineChange, ...LineChange[]][] = []
  for (const change of changes) {
    const hunk = hunks.at(-1)
    if (hunk && change.oldStart - (hunk.at(-1)?.oldEnd ?? 0) <= 2 * CONTEXT) hunk.push(change)
    else hunks.push([change])
  }
  const texts = hunks.map((hunk) => {
    const [first, last = first] = [hunk[0], hunk.at(-1)]
    const [lead, trail] = [Math.min(CONTEXT, first.oldStart), Math.min(CONTEXT, before.length - last.oldEnd)]
    const range = (start: number, end: number): string => `${start - lead + 1},${end - start + lead + trail}`
    const body = hunk.map(
      ({ oldStart, oldEnd, newStart, newEnd }, index) =>
        marked(' ', before.slice(hunk[index - 1]?.oldEnd ?? oldStart - lead, oldStart)) +
        marked('-', before.slice(oldStart, oldEnd)) +
        marked('+', after.slice(newStart, newEnd)),
    )
    const head = `@@ -${range(first.oldStart, last.oldEnd)} +${range(first.newStart, last.newEnd)} @@\n`
    return head + body.join('') + marked(' ', before.slice(last.oldEnd, last.oldEnd + trail))
  })
  const name = showFile(path)
  return `--- a/${name}\n+++ b/${name}\n${texts.join('')}`
}

export function printDiff(diff: string): void {
  const { green, red, cyan } = coloursFor(process.stdout)
  const paint = (line: string): string =>
    (line.startsWith('+') ? green : line.startsWith('-') ? red : cyan)(line)
  process.stdout.write(diff.replace(/^[-+@].*/gm, paint))
}
