import type { Key } from './keys'

export const MEANINGS = {
  prefix: 'What you gave to `under()`.',
  namespace: 'The `namespace` option.',
  name: 'The function that fetches.',
  argument: 'What that function is called with.',
  written: 'From a key that you wrote.',
  capture: 'Another variable that the query function reads. One that is no data counts by what made it.',
  client:
    'What does the fetching. It counts by its data, by `identify()` or by what made it, and else is left out.',
  id: "A hash of the file's path and the function's code, for a query that is more than one plain call.",
  marker:
    "Keeps this entry apart from the plain call's: it has pages, goes through a helper, or has a client of its own.",
  digest: 'A secret. The key holds a hash of its text.',
  completed: 'Your key, with what it lacked added.',
}

export type Word = keyof typeof MEANINGS

/** The words that these cards use, and so need explaining. */
export function wordsIn(keys: Key[]): Word[] {
  const used = keys.flatMap(({ kind, parts }) => [
    kind,
    ...parts.flatMap(({ label, hasDigest }) => (hasDigest ? [label, 'digest'] : label)),
  ])
  return (Object.keys(MEANINGS) as Word[]).filter((word) => used.includes(word))
}
