// Which calls reach which queries, and which could not be judged.
import { type Access, type Entry, distinctBy, groupBy, showShapes } from '@query-autokey/project'
import type { Judge } from '../checks/judge'
import { type Place, comparePlaces, showPlace } from '../findings'
import { count } from './terminal'

export interface ShownCall extends Place {
  method: string
  key: string
}

export interface Reach {
  /** By the place of the query. */
  reachedBy: Map<string, (ShownCall & { match: 'yes' | 'maybe' })[]>
  unmatched: ShownCall[]
  unjudged: (ShownCall & { reason: string })[]
}

export interface Tally {
  judged: number
  total: number
}

const askedOf = ({ model }: Judge): Access[] =>
  model.accesses.filter(({ place }) => model.project.isAsked(place))
const idOf = ({ method, place }: Access): string => `${method} ${showPlace(place)}`

/** A helper's call counts once for each place that gives it a key. */
export function tallyOf(judge: Judge): Tally {
  const calls = [...groupBy(askedOf(judge), idOf).values()]
  return {
    judged: calls.filter((all) => all.every((access) => typeof judge.of(access) === 'string')).length,
    total: calls.length,
  }
}

export const judgedLine = ({ judged, total }: Tally): string =>
  `Judged ${judged} of ${count(total, 'cache call')}.`

function show({ place, method, keys, by }: Access): ShownCall {
  const key = keys.map((it) => (it.length > 0 ? showShapes(it) : 'every query')).join(' or ')
  return { ...place, method, key: by === 'predicate' ? `a predicate, within ${key}` : key }
}

const unique = <T extends ShownCall>(calls: T[]): T[] =>
  distinctBy(calls, (it) => `${showPlace(it)} ${it.method} ${it.key}`).sort(comparePlaces)

export function reachOf(judge: Judge): Reach {
  const { model } = judge
  const isShown = (access: Access, entry: Entry, match: string): boolean =>
    entry.kind !== 'write' &&
    (match === 'yes' ||
      access.keys.some((key) => key.length === 0 || judge.isReached(key, access.isExact === true, entry)))
  const pairs = model.accesses
    .filter((access) => judge.of(access) === 'reaches')
    .flatMap((access) => {
      const call = show(access)
      const reached = model.reach(access, true).filter(({ entry, match }) => isShown(access, entry, match))
      return reached.map(({ entry, match }) => ({ query: showPlace(entry.place), call: { ...call, match } }))
    })
  const asked = askedOf(judge)
  return {
    reachedBy: new Map(
      [...groupBy(pairs, ({ query }) => query)].map(([query, all]) => [
        query,
        unique(all.map(({ call }) => call)),
      ]),
    ),
    unmatched: unique(asked.filter((access) => judge.of(access) === 'misses').map(show)),
    unjudged: unique(
      asked.flatMap((access) => {
        const outcome = judge.of(access)
        return typeof outcome === 'string' ? [] : { ...show(access), reason: outcome.doubt }
      }),
    ),
  }
}
