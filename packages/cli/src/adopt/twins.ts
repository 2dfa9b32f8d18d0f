// Queries that may share an entry must still do so once they have moved.
import { type Declared, type Shape, idOfKey, keysOf } from '@query-autokey/project'
import { showPlace } from '../findings'
import { bindKey, idWith } from './binding'
import type { Family } from './families'
import { stop } from './obstacles'
import type { Trial } from './trial'

const allOf = ({ branches, extras }: Trial): Shape[] => [
  ...branches.flatMap(({ key }) => key),
  ...extras.map(({ shape }) => shape),
]
const calleesOf = ({ branches }: Trial): string => branches.map(({ callee }) => callee).join()

/** Whether `to` is `from` with values for its variables, in the written key and in the generated one alike. */
function isInstance(from: Trial, to: Trial): boolean {
  const [patterns, keys] = [keysOf(from.declared), keysOf(to.declared)]
  const bound = patterns.length === keys.length ? bindKey(patterns.flat(), keys.flat(), true) : undefined
  return bound !== undefined && idWith(allOf(from), bound) === idOfKey(allOf(to))
}

/** The queries that share entries with each, itself included. Throws a `Stop` where two would be parted. */
export function twinsIn({ sharers }: Family, trials: Map<Declared, Trial>): Map<Declared, Declared[]> {
  const twins = new Map<Declared, Declared[]>()
  for (const [a, b] of sharers) {
    const [one, other] = [trials.get(a), trials.get(b)] as [Trial, Trial]
    const isAlike = calleesOf(one) === calleesOf(other) && a.tail.length === b.tail.length
    if (!isAlike || !(isInstance(one, other) || isInstance(other, one)))
      stop(
        a.place,
        `The queries at ${showPlace(a.place)} and ${showPlace(b.place)} may share an entry, and their generated keys would differ.`,
        'Let both use one queryOptions(...), or give them different keys.',
      )
    const group = twins.get(a) ?? [a]
    if (group.includes(b)) continue
    group.push(...(twins.get(b) ?? [b]))
    for (const query of group) twins.set(query, group)
  }
  return twins
}
