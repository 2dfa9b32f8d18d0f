import type { Compiled } from './compile'
import { textOf } from './keys'

/** More would still be read out when the next edit comes. */
const MAX_NEWS = 3

const count = (length: number, noun: string): string => `${length} ${noun}${length === 1 ? '' : 's'}`

const linesOf = (compiled: Compiled | undefined): string[] => [
  ...(compiled?.problems ?? []).map(({ level, reason }) => `${level}: ${reason}`),
  ...(compiled?.keys ?? []).map((key) => `${key.kind} ${textOf(key)}.`),
  ...(compiled?.hint ? [compiled.hint] : []),
]

/** What a screen reader says after an edit: the totals, and what is new. */
export function announcementOf(now: Compiled, before: Compiled | undefined): string {
  const known = new Set(linesOf(before))
  const news = linesOf(now).filter((line) => !known.has(line))
  const keys = (now.keys ?? []).filter(({ parts }) => parts.length > 0)
  const totals = `${count(keys.length, 'key')}, ${count(now.problems.length, 'diagnostic')}.`
  return [totals, ...news.slice(0, MAX_NEWS)].join(' ').replaceAll('`', '')
}
