import { hashKey } from '@tanstack/query-core'
import { CORRECTIONS, type Exception } from '../exceptions'

/** Keys by the name of their pin, as JSON data. */
export type Keys = Record<string, unknown>

// TanStack Query stores a query under its hash, so the order of fields is no part of a key.
const show = (key) => (key === undefined ? 'no key' : hashKey(key))

/** Describes each key that moved with no exception, and each exception that does not match a move. */
export function unexplainedMoves(released: Keys, current: Keys, exceptions: Exception[]): string[] {
  const excepted = Object.assign({}, ...exceptions.map(({ keys }) => keys))
  return Object.keys(released).flatMap((pin) => {
    const [before, now] = [show(released[pin]), show(current[pin])]
    const report = (problem) =>
      `${problem}\n  released: ${before}\n  current:  ${JSON.stringify(pin)}: ${now},`
    if (!(pin in excepted)) return before === now ? [] : report(`${pin} moved.`)
    if (before === now) return report(`${pin} has not moved, so remove its exception.`)
    return show(excepted[pin]) === now ? [] : report(`${pin} is not the key that its exception gives.`)
  })
}

export function assertUnmoved(released: Keys, current: Keys, exceptions: Exception[]): void {
  const moves = unexplainedMoves(released, current, exceptions)
  if (moves.length === 0) return
  const advice = 'If a correction asks for a move, copy its "current" line to test/release/exceptions.ts.'
  throw new Error([`Users have stored the released keys. ${advice}`, ...moves].join('\n\n'))
}

/** Describes each exception that no comparison of keys would look at, or that gives no valid reason. */
export function invalidExceptions(released: Keys, exceptions: Exception[]): string[] {
  const pins = exceptions.flatMap(({ keys }) => Object.keys(keys))
  return [
    ...exceptions.flatMap(({ correction, keys }) => {
      if (!CORRECTIONS.includes(correction)) return `"${correction}" is not a correction.`
      return Object.keys(keys).length > 0 ? [] : `"${correction}" moves no key.`
    }),
    ...pins.flatMap((pin, index) => {
      if (!(pin in released)) return `${pin} is not a pin.`
      return pins.indexOf(pin) === index ? [] : `${pin} has two exceptions.`
    }),
  ]
}
