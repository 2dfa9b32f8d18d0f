// Reads the filters and the look-ups.
import { parentOf } from '@query-autokey/core'
import { groupBy } from '../groups'
import { plannedQueriesOf } from '../modules/planned'
import { type Planned, isPlanned } from '../modules/scan'
import { memoised, valueOf } from '../nodes'
import type { Reading } from '../values/expand'
import type { KeyReader } from '../values/reader'
import { type Found, type Handed, type Ref, beside, isA, isMissing } from '../values/refs'
import { type Key, isUnknown } from '../values/shapes'
import type { ApiCall } from './calls'
import { isVersion5 } from './dependencies'
import type { Access } from './model'
import { ANYTHING, boundsOfPredicate } from './predicates'
import { type Uses, byItem } from './uses'

const plannedByAnchor = memoised((file: Planned) =>
  groupBy(plannedQueriesOf(file), ({ reading }) => reading.site.anchor),
)

/** The filters that bound what the cache hands out there. */
export function boundsOf({ filter }: Handed, reader: KeyReader): Key[] {
  const { deep } = reader
  const ends = filter
    ? deep.follow(filter).flatMap((it) => (isA('array', it) ? it : deep.field([it], 'queryKey')))
    : []
  const keys = reader.formsOf(ends)
  return keys.length === 0 || keys.some(isUnknown) ? [[]] : keys
}

function generatedKeysOf({ node, file }: Found, reader: KeyReader): Key[] {
  const anchor = node.kind === 'object' ? node : parentOf(parentOf(node))
  const queries = isPlanned(file) ? plannedByAnchor(file).get(anchor) : undefined
  return queries?.flatMap((query) => reader.ofKey(query)) ?? []
}

export class Accesses {
  readonly all: Access[] = []
  /** The predicates of filters, each with the keys that stand beside it. */
  readonly predicates: { fn: Found; within: Key[] }[] = []

  constructor(private readonly uses: Uses) {}

  private accessOf({ ref, name, row }: ApiCall, key: Ref, reading: Reading, isShared: boolean): Access {
    const { ends, forms, reader } = reading
    const use = this.uses.of(name, ref, key, reading, isShared)
    const kind = row.role === 'lookup' || row.role === 'write' ? row.role : 'filter'
    const access = {
      ...use,
      kind,
      isExact: kind !== 'filter',
      readsData: row.readsData ?? false,
      hasPredicate: false,
    } as const
    if (forms.length > 0) return { ...access, by: 'key' }
    if (ends.length === 0) return { ...access, by: 'key', keys: [[]], key: undefined, given: undefined }
    const keys = ends.flatMap((end) =>
      end.handed
        ? boundsOf(end.handed, reader).map((start) => [...start, ANYTHING])
        : generatedKeysOf(end, reader),
    )
    return { ...access, by: ends.some(({ handed }) => handed) ? 'cache' : 'options', keys, source: undefined }
  }

  /** A call that takes a key itself. */
  readKey(call: ApiCall, argument: Ref): void {
    const readings = this.uses.expander.read(({ deep }) =>
      byItem(deep.unwrapped(deep.follow(argument)).filter((end) => !isMissing(end))).map((ends) => ({
        ends,
      })),
    )
    for (const reading of readings)
      if (reading.ends.length > 0) this.all.push(this.accessOf(call, argument, reading, readings.length > 1))
  }

  /** Versions 3 and 4 also take `(key, filter)`. */
  readFilter(call: ApiCall, argument: Ref): void {
    const second = call.args[call.row.at + 1]
    const property = valueOf(argument.node, 'queryKey')
    const isModern = isVersion5(argument.file)
    const readings = this.uses.expander.read(({ deep }) =>
      deep.unwrapped(deep.follow(argument)).flatMap((found) => {
        const isFilter =
          isA('object', found) || (isModern && found.isLost && !found.isGenerated && !found.handed)
        const filters = isFilter
          ? [found]
          : second?.kind === 'object'
            ? deep.follow(beside(argument, second))
            : []
        const given = (name: string): Found[] => deep.field(filters, name).filter((it) => !isMissing(it))
        const [exact, otherExact] = given('exact')
        const isExact = !exact
          ? (call.row.isExact ?? false)
          : exact.isLost || otherExact
            ? undefined
            : exact.node.text === 'true'
        const predicates = found.isLost ? [] : given('predicate')
        const all = isFilter ? deep.field([found], 'queryKey') : [found]
        const ends = all.filter((end) => !isMissing(end)).map((end) => ({ item: found.item, ...end }))
        // A filter that may have no key may reach every query.
        const groups = ends.length > 0 && ends.length < all.length ? [...byItem(ends), []] : byItem(ends)
        return groups.map((ends) => ({ ends, isExact, isFilter, predicates }))
      }),
    )
    for (const reading of readings) {
      const { isExact, isFilter, predicates, ends, reader } = reading
      const key = property ? beside(argument, property) : argument
      const access = this.accessOf(call, key, reading, readings.length > 1 || (isFilter && !property))
      Object.assign(access, { isExact: ends.length > 0 && isExact, hasPredicate: predicates.length > 0 })
      for (const fn of predicates)
        this.predicates.push({ fn, within: access.keys.some(isUnknown) ? [[]] : access.keys })
      if (ends.length === 0 && predicates.length > 0) {
        const keys = boundsOfPredicate(predicates, reader)
        Object.assign(access, {
          by: 'predicate',
          keys: keys ?? [[]],
          doubt: keys ? undefined : 'its predicate cannot be read',
        })
      }
      if (isModern && !isFilter && ends.length > 0)
        Object.assign(access, {
          misplaced: access.keys,
          keys: [[]],
          by: 'key',
          key: undefined,
          source: undefined,
          doubt: undefined,
        })
      this.all.push(access)
    }
  }
}
