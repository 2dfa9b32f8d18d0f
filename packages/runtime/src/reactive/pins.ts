// A key and its function read each input through one numbered pin, so that both see the value of one moment.
import type { Framework } from './framework'
import { $plain, comparing, frozenCopy } from './values'

export type Pin = <T>(slot: number, read: () => T) => T
export type BuildKey = (pin: Pin) => readonly unknown[]

/** A key, and what it was made from. */
export interface Moment {
  key: unknown[]
  /** The values themselves, and then copies, for when one of them has been changed in place. */
  pins: [originals: Pin, copies: Pin]
  /** Whether a function that reads through `pin` would still fetch this key's data. */
  holds: (pin: Pin) => boolean
}

export const unpinned: Pin = (_slot, read) => read()

let refusals = 0

/** Says that the read in progress gives a stand-in, which the query function must not get. */
export const refusePin = (): void => void refusals++

const replay =
  (values: Map<number, unknown>): Pin =>
  <T>(slot: number, read: () => T): T => {
    if (!values.has(slot)) return read()
    // The key reads `user?.id`. Where the function's own `user.id` throws, it still must.
    if (values.get(slot) === undefined) read()
    return values.get(slot) as T
  }

export function momentOf(framework: Framework, build: BuildKey): Moment {
  const originals = new Map<number, unknown>()
  const copies = new Map<number, unknown>()
  const record: Pin = (slot, read) => {
    const before = refusals
    const value = read()
    if (refusals === before && !originals.has(slot)) {
      originals.set(slot, value)
      copies.set(slot, frozenCopy(framework, value))
    }
    return value
  }
  // The prefix of `under` stands as it is written, and so may hold refs.
  const keyBy = (pin: Pin): unknown[] => $plain(framework, [...build(pin)])
  const key = keyBy(record)
  const services: object[] = []
  const hashBy = (pin: Pin): string => JSON.stringify(comparing(services, () => keyBy(pin)))
  const hash = hashBy(record)
  return {
    key,
    pins: [replay(originals), replay(copies)],
    holds: (pin) => hashBy(pin) === hash,
  }
}
