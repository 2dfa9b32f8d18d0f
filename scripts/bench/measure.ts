import { join } from 'node:path'

export const ROOT = join(__dirname, '../..')

export interface Figure {
  measure: string
  value: number
  /** The most that the value may be. A figure that is only for comparison has none. */
  target?: number
}

export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN

export const times = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => make(index))

export function timed(work: () => unknown): number {
  const start = performance.now()
  work()
  return performance.now() - start
}

type Pair = [subject: () => unknown, baseline: () => unknown]

/** The median milliseconds of each side. They take turns to go first, so that a busy spell slows both. */
export function race(rounds: number, [subject, baseline]: Pair): [subject: number, baseline: number] {
  const results = times(rounds, (round) =>
    round % 2 ? [timed(subject), timed(baseline)] : [timed(baseline), timed(subject)].reverse(),
  )
  return [median(results.map(([time = NaN]) => time)), median(results.map(([, time = NaN]) => time))]
}

/** The ratio of total times. The total is over `raced`, which holds what `race` gave for each item. */
export function ratioOf(raced: [number, number][]): number {
  const total = (side: 0 | 1): number => raced.reduce((sum, pair) => sum + pair[side], 0)
  return total(0) / total(1)
}
