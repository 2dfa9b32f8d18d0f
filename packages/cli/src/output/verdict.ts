import { type Finding, comparePlaces, isError, showPlace } from '../findings'
import type { Request } from '../input/arguments'
import { coloursFor, count, printLines, visible } from './terminal'

export interface Verdict {
  findings: Finding[]
  errors: number
  warnings: number
}

export function verdictOf(all: Finding[], { allow }: Request): Verdict {
  const findings = all.filter((it) => isError(it) || !allow.includes(it.code)).sort(comparePlaces)
  const errors = findings.filter(isError).length
  return { findings, errors, warnings: findings.length - errors }
}

export function printFindings(stream: NodeJS.WriteStream, { findings }: Verdict): void {
  const { bold, dim, red, yellow } = coloursFor(stream)
  const lines = findings.flatMap((finding) => {
    const { level, code, reason, fix, related } = finding
    const shownLevel = isError(finding) ? red(level) : yellow(level)
    return [
      `${bold(visible(showPlace(finding)))}: ${shownLevel}: ${dim(`[query-autokey/${code}]`)} ${visible(reason)}`,
      ...related.map((other) => visible(`  ${showPlace(other)}: ${other.note}`)),
      `  Fix: ${visible(fix)}`,
      '',
    ]
  })
  printLines(stream, lines)
}

export function exitCodeOf({ errors, warnings }: Verdict, { maxWarnings }: Request): number {
  if (warnings > maxWarnings)
    printLines(process.stderr, [`${count(warnings, 'warning')}, and --max-warnings allows ${maxWarnings}.`])
  return errors > 0 || warnings > maxWarnings ? 1 : 0
}
