// A file with none of these words holds no query and no `keyOf`, and need not be looked at. They are a table of
// their own so that such a file costs no reading of the others.
import triggers from '@query-autokey/rules/triggers.json'
import type { ResolvedOptions } from './options'

export const triggerWords = ({ targets }: ResolvedOptions): string[] => [
  ...triggers,
  ...targets.map(({ name }) => name.slice(name.lastIndexOf('.') + 1)),
]

const anyOf = (words: string[]): string =>
  words.map((word) => word.replace(/[$^\\.*+?()[\]{}|]/g, '\\$&')).join('|')

/** For hosts that filter files themselves. */
export const triggerPattern = (options: ResolvedOptions): RegExp =>
  new RegExp(`(?:${anyOf(triggerWords(options))})(?![A-Za-z])`)

/** Tests for the words many times faster than one pattern does, by looking for their ends: `Fn`, `Query`. */
export function wordFinder(words: string[]): (code: string) => boolean {
  const ends = [...new Set(words.map((word) => word.replace(/^.*(?=[A-Z])/, '')))].filter(Boolean)
  const followsWord = new RegExp(`(?<=${anyOf(words)})(?![A-Za-z])`, 'y')
  return (code) =>
    ends.some((end) => {
      for (let at = code.indexOf(end); at >= 0; at = code.indexOf(end, at + 1)) {
        followsWord.lastIndex = at + end.length
        if (followsWord.test(code)) return true
      }
      return false
    })
}
