// Finds the queries that a key which reaches nothing was most likely meant for.
import {
  type CacheModel,
  type Entry,
  type Key,
  type Place,
  groupBy,
  isUnknown,
  isVariable,
  wordOf,
} from '@query-autokey/project'
import { distance } from 'fastest-levenshtein'
import { wordsOf } from './judge'

/** Of the queries that share a word, this many are weighed. */
const MAX_CANDIDATES = 300

const plain = (word: string): string => word.toLowerCase().replace(/[-_/ ]/g, '')

/** `todo` and `todos`, `userList` and `user-list`, or `planDetail` and `plan`. */
export function areAlike(a: string, b: string): boolean {
  const [short = '', long = ''] = [plain(a), plain(b)].sort((one, other) => one.length - other.length)
  if (short.length >= 3 && (long.startsWith(short) || long.endsWith(short))) return true
  return long.length - short.length <= 3 && distance(short, long) <= Math.min(3, long.length / 4)
}

/** A key that was nested by mistake, as in `[TODOS, id]`, reads as if it were spread. */
export const unnested = ([head, ...rest]: Key): Key =>
  head?.kind === 'array' ? [...head.items, ...rest] : head ? [head, ...rest] : []

function likeness(filter: Key, key: Key): number {
  const words = wordsOf(key)
  const scores = filter.map((shape, index) => {
    const [word, other] = [wordOf(shape), key[index]]
    if (word === undefined)
      return other && (isVariable(other) || other.kind === shape.kind) && wordOf(other) === undefined ? 2 : 0
    if (words.includes(word)) return wordOf(other) !== word ? 6 : index === 0 ? 24 : 8
    const alike = words
      .filter((it) => areAlike(it, word))
      .map((it) => 5 - distance(plain(it), plain(word)) / word.length)
    return Math.max(0, ...alike) * (index === 0 && areAlike(word, wordOf(other) ?? '') ? 3 : 1)
  })
  return scores.reduce((sum, score) => sum + score, 0) - Math.abs(key.length - filter.length) / 10
}

export type Nearest = { entry: Entry; key: Key }

export function nearestFinder({ entries }: CacheModel): (filter: Key, from: Place) => Nearest[] {
  const all = entries.flatMap((entry) =>
    entry.kind === 'write' ? [] : entry.keys.filter((key) => !isUnknown(key)).map((key) => ({ entry, key })),
  )
  const byWord = groupBy(
    all.flatMap((it) => [...new Set(wordsOf(it.key))].map((word) => ({ ...it, word }))),
    ({ word }) => word,
  )
  const byStart = groupBy([...byWord.keys()], (word) => plain(word).slice(0, 2))
  return (given, from) => {
    const filter = unnested(given)
    const words = wordsOf(filter).flatMap((word) => {
      const others =
        byWord.size <= MAX_CANDIDATES * 4
          ? [...byWord.keys()]
          : (byStart.get(plain(word).slice(0, 2)) ?? []).slice(0, MAX_CANDIDATES)
      return byWord.has(word) ? word : others.filter((other) => areAlike(word, other))
    })
    const [first = ''] = wordsOf(filter)
    const candidates = words.flatMap((word) => {
      const holders = byWord.get(word)?.slice(0, MAX_CANDIDATES) ?? []
      // A later word such as 'list' says nothing if keys of many names have it.
      const isCommon = new Set(holders.map(({ key }) => wordsOf(key)[0])).size > 2
      return isCommon && word !== first && !areAlike(word, first) ? [] : holders
    })
    const scored = candidates.map(({ entry, key }) => ({
      entry,
      key,
      score: likeness(filter, key) + Number(entry.place.file === from.file) / 20,
    }))
    return [
      ...groupBy(
        scored.sort((a, b) => b.score - a.score),
        ({ entry }) => entry,
      ).values(),
    ].map(([best]) => best)
  }
}
