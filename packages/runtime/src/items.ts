/**
 * `[...iterable]`, which also throws for what is not iterable. Apps compile this package with their own settings, and
 * a loose one takes whatever is spread, taken apart or looped over for an array. So only arrays may stand there.
 */
export const itemsOf = <T>(iterable: Iterable<T>): T[] =>
  Array.from((iterable[Symbol.iterator] as unknown as Iterable<T>) && iterable)
