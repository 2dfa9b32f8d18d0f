import { calledName, isHookName } from '../../outline/paths'
import { type Term, term } from '../../term'
import type { Via } from '../fetch/look-through'
import { type ArgumentScope, readArguments } from './arguments'

/**
 * What stands in a plain call's key for each helper around it: `'unwrap'`, or `['retry', 3]` with other arguments.
 * A hook that only hands the function back needs nothing. Gives `undefined` where only an id would do.
 */
export function readVia(helpers: Via[], scope: ArgumentScope): Term[] | undefined {
  const values: Term[] = []
  for (const { call, origin, others } of helpers) {
    const read = readArguments(others, scope)
    const isExact = read.every(
      ({ value, needsId, pagePlaces }) => value && !needsId && pagePlaces.length === 0,
    )
    if (origin.kind !== 'shared' || !isExact) return undefined
    const name = term('string', origin.name)
    const terms = read.flatMap(({ value }) => (typeof value === 'object' ? value : []))
    if (terms.length > 0) values.push(term('array', '', [name, ...terms]))
    else if (!isHookName(calledName(call))) values.push(name)
  }
  return values
}
