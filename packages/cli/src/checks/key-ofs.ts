import { child, parentOf } from '@query-autokey/core'
import { type Finding, type Place, warningAt } from '../findings'
import { groupBy } from '../groups'
import type { Keyed } from '../project/queries'
import { showKey } from '../project/show-key'
import { type Check, type Subject, checkOf } from './check'
import { isLookup } from './lookups'
import { type Shape, headOf, mayMatch } from './shapes'
import { MAX_NOTES } from './uses'

interface Key {
  role: 'query' | 'filter' | 'exact'
  place: Place
  shapes: Shape[]
  shown: string
  /** Absent when the plugin leaves the key alone. */
  end: { id: string | undefined; isInfinite: boolean } | undefined
  /** The identity of the function that names it, if that was found. */
  callee: string | undefined
}

function collectKeys({ file, entries, keyOfs, definitions, shapes }: Subject): Key[] {
  const describe = (keyed: Keyed, role: Key['role']): Key => {
    const { place, parts, origin } = keyed
    const definition = origin && origin.kind !== 'local' ? definitions.of(file, origin.path) : undefined
    return {
      role,
      place,
      shapes: shapes.ofKey(keyed),
      shown: showKey(keyed),
      end: parts && { id: parts.id, isInfinite: parts.marker !== undefined },
      callee: definition?.found && definition.identity,
    }
  }
  const filters = keyOfs.map((use) => {
    const parent = parentOf(use.call)
    return describe(use, isLookup(parent) && child(parent, 1) === use.call ? 'exact' : 'filter')
  })
  return [...entries.map((entry) => describe(entry, 'query')), ...filters]
}

const isOtherFunction = (a: Key, b: Key): boolean => Boolean(a.callee && b.callee) && a.callee !== b.callee

function mayReach(keyOf: Key, query: Key): boolean {
  const isExact = keyOf.role === 'exact'
  const [id, end] = [keyOf.end?.id, query.end]
  // A variable could equal an id or a marker, but never does.
  const endsAlike = !end || (isExact ? end.id === id && !end.isInfinite : !id || end.id === id)
  return endsAlike && mayMatch(keyOf.shapes, query.shapes, isExact) && !isOtherFunction(keyOf, query)
}

function findUnmatchedKeyOfs(keys: Key[]): Finding[] {
  const queries = groupBy(
    keys.filter(({ role }) => role === 'query'),
    ({ shapes }) => headOf(shapes),
  )
  return keys
    .filter(({ role }) => role !== 'query')
    .flatMap((keyOf) => {
      const namesakes = queries.get(headOf(keyOf.shapes)) ?? []
      if (namesakes.some((query) => mayReach(keyOf, query))) return []
      return warningAt('unmatched-key-of', keyOf.place, {
        reason: `This keyOf gives ${keyOf.shown}, which ${keyOf.role === 'exact' ? 'is the exact key of' : 'matches'} no query.`,
        fix: 'Name the function that the query calls, with the same arguments, or use queryOptions(...).queryKey.',
        related: namesakes.slice(0, MAX_NOTES).map((query) => ({
          ...query.place,
          note: isOtherFunction(keyOf, query)
            ? 'uses another function of that name'
            : `has the key ${query.shown}`,
        })),
      })
    })
}

export const checkKeyOfs = (): Check => checkOf(collectKeys, findUnmatchedKeyOfs)
