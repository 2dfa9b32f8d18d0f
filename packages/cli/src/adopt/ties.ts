// What the model of the cache says of each written query: what shares its entry, what reaches it, and what holds it.
import { resolve } from 'node:path'
import {
  type Access,
  type CacheModel,
  type Declared,
  type Entry,
  type Key,
  type Place,
  type Shape,
  isTestFile,
  isUnknown,
  isVariable,
  keysOf,
  mayMatch,
  possibleValuesOf,
  refTo,
} from '@query-autokey/project'
import { haveOneName, isChance, nameOf } from './chance'
import type { ImportGraph } from './import-graph'
import { Stop } from './stop'

/** Queries that may share an entry. They move together, or not at all. */
export interface Twins {
  queries: Declared[]
  reaches: Set<Reach>
  stop: Stop | undefined
}

/** A filter, a look-up or a test of keys. */
export type Seeker = Pick<Access, 'kind' | 'isExact' | 'keys' | 'key' | 'source' | 'place' | 'method'> &
  Partial<Access>

/** The calls whose keys have one pattern, and so reach the same queries. */
export interface Reach {
  seekers: [Seeker, ...Seeker[]]
  twins: Set<Twins>
  /** They may also reach an entry whose key stays. */
  hasOthers: boolean
  /** An entry that they may reach only because its key starts with what cannot be read. */
  wildcard?: Entry | undefined
}

export const isFilter = ({ kind, isExact }: Seeker): boolean => kind === 'filter' && isExact !== true

export const mayReach = (filters: Key[], keys: Key[], isExact: boolean): boolean =>
  filters.some((filter) => keys.some((key) => mayMatch(filter, key, { isExact, isStrict: true })))

/** Equal for keys that match the same others: all but the identity of their variables. */
function patternOf(keys: Key[]): string {
  const ids: string[] = []
  const numberOf = (id: string): number => (ids.includes(id) ? ids.indexOf(id) : ids.push(id) - 1)
  const describe = (shape: Shape): unknown => {
    if (shape.kind === 'literal') return shape.text
    if (isVariable(shape))
      return {
        ...shape,
        id: shape.kind === 'constant' ? shape.id : numberOf(shape.id),
        name: '',
        ref: 0,
        origin: 0,
        types: possibleValuesOf(shape),
        inputs: shape.inputs?.map(describe),
      }
    if (shape.kind === 'array') return shape.items.map(describe)
    return {
      fields: [...shape.fields].map(([name, value]) => [name, describe(value)]),
      spreads: shape.spreads.length,
    }
  }
  return JSON.stringify(keys.map((key) => key.map(describe)))
}

const knownKeysOf = (query: Declared): Key[] =>
  keysOf(query).filter((key) => key.length > 0 && !isUnknown(key))
const USE_OPTIONS = 'Let both use one queryOptions(...), or give their keys different words.'

export class Ties {
  readonly reaches: Reach[] = []
  private readonly byQuery = new Map<Declared, Twins>()

  constructor(
    private readonly model: CacheModel,
    queries: Declared[],
    private readonly graph: ImportGraph,
  ) {
    for (const query of queries)
      this.byQuery.set(query, { queries: [query], reaches: new Set(), stop: undefined })
    this.findSharers(queries)
    const patterns = new Map<string, Reach>()
    for (const access of model.accesses) {
      const isWritten = access.by === 'key' && access.keys.some((key) => key.length > 0)
      if (!isWritten || (access.maker === 'dependency' && access.keys.every(isUnknown))) continue
      const pattern = access.source ? undefined : `${access.kind} ${access.isExact} ${patternOf(access.keys)}`
      const known = pattern === undefined ? undefined : patterns.get(pattern)
      if (known) known.seekers.push(access)
      else patterns.set(pattern ?? `${patterns.size}`, this.addReach(access))
    }
    const bounds = new Set<string>()
    for (const escape of model.escapes) {
      const { place, reason, fix, within, query } = escape
      // A test of every key is as a filter that stays. One of a few keys holds those.
      const test = !query && within.some((key) => key.length === 0) ? escape.test : undefined
      const bound = query
        ? undefined
        : `${isTestFile(place) && place.file} ${patternOf(test ? [...within, [], test] : within)}`
      if (bound !== undefined && bounds.has(bound)) continue
      if (bound !== undefined) bounds.add(bound)
      if (test)
        this.addReach({
          kind: 'filter',
          isExact: false,
          keys: [test],
          key: undefined,
          source: undefined,
          place,
          method: 'a test of keys',
        })
      else
        for (const { declared } of model.heldBy({ ...escape, test }))
          if (declared && this.mayRunAt(place, declared)) this.hold(declared, place, reason, fix)
    }
    for (const { use, kind, place } of model.entries)
      if (kind !== 'write' && use?.source && !(kind === 'reader' && use.source.isWhole))
        this.hold(
          use.source.query,
          place,
          "This query's key is made from another's.",
          'Give it a key of its own.',
        )
  }

  get all(): Twins[] {
    return [...new Set(this.byQuery.values())]
  }

  of = (query: Declared | undefined): Twins | undefined => query && this.byQuery.get(query)

  private readonly tests = new Map<string, Set<string> | undefined>()

  /** A test's cache holds only the queries that the test loads. Where hooks are auto-imported, that does not show. */
  private mayRunAt(place: Place, { file }: Declared): boolean {
    if (!isTestFile(place) || file.plan.file.options.framework !== 'react') return true
    if (!this.tests.has(place.file)) this.tests.set(place.file, this.graph.runBy(resolve(place.file)))
    return this.tests.get(place.file)?.has(file.path) ?? true
  }

  private hold(query: Declared | undefined, place: Place, reason: string, fix: string): void {
    const twins = this.of(query)
    if (twins) twins.stop ??= new Stop(place, reason, fix)
  }

  private entriesAt(keys: Key[], isExact: boolean): Entry[] {
    const near = new Set(keys.flatMap((key) => [...this.model.near(key)]))
    return [...near].filter(
      (entry) =>
        !entry.declared?.isWrapper &&
        !(entry.maker === 'dependency' && entry.keys.every(isUnknown)) &&
        mayReach(
          keys,
          entry.declared && this.of(entry.declared) && entry.declared.forms.length > 0
            ? keysOf(entry.declared)
            : entry.keys,
          isExact,
        ),
    )
  }

  private findSharers(queries: Declared[]): void {
    const firsts = new Map<string, Declared>()
    for (const query of queries) {
      const keys = knownKeysOf(query)
      if (keys.length === 0) continue
      // Those with one pattern and one name share entries with the same others.
      const pattern = `${nameOf(refTo(query.fn, query.file))} ${patternOf(keys)}`
      const first = firsts.get(pattern)
      if (first) this.join(first, query)
      else {
        firsts.set(pattern, query)
        for (const entry of this.entriesAt(keys, true)) this.share(query, entry, keys)
      }
    }
  }

  private share(query: Declared, entry: Entry, own: Key[]): void {
    const { declared, kind, keys, use, place } = entry
    // A write is a look-up too, and an unreadable key beside a function is taken to be that function's own.
    if (kind === 'write' || declared === query || (kind === 'reader' && use?.source?.isWhole)) return
    const mover = declared?.forms.length && this.of(declared) ? declared : undefined
    const others = mover
      ? knownKeysOf(mover)
      : kind === 'query'
        ? keys.filter((key) => !isUnknown(key))
        : keys
    if (!own.some((a) => others.some((b) => mayReach([a], [b], true) && !isChance(query, a, entry, b))))
      return
    if (mover && haveOneName(query, entry)) return this.join(mover, query)
    const reason =
      kind === 'reader'
        ? 'This query has no function of its own, and may share its entry.'
        : `This query may share its entry, and ${mover ? 'has another function' : 'its key cannot move'}.`
    this.hold(query, place, reason, USE_OPTIONS)
    this.hold(mover, query.place, reason, USE_OPTIONS)
  }

  private join(a: Declared, b: Declared): void {
    const [one, other] = [this.of(a), this.of(b)]
    if (!one || !other || one === other) return
    const [larger, smaller] = one.queries.length >= other.queries.length ? [one, other] : [other, one]
    larger.stop ??= smaller.stop
    for (const query of smaller.queries) {
      larger.queries.push(query)
      this.byQuery.set(query, larger)
    }
  }

  private addReach(seeker: Seeker): Reach {
    const { source, keys } = seeker
    const isOwnEntry = source?.isWhole && !isFilter(seeker)
    const entries = isOwnEntry ? [] : this.entriesAt(keys, !isFilter(seeker))
    const reach: Reach = { seekers: [seeker], twins: new Set(), hasOthers: false }
    for (const entry of entries) {
      const twins = entry.declared?.forms.length ? this.of(entry.declared) : undefined
      if (twins) reach.twins.add(twins)
      else reach.hasOthers ||= !this.movesWithQuery(entry)
    }
    reach.wildcard = entries.find(({ keys }) =>
      keys.some(([head]) => head && isVariable(head) && head.kind !== 'constant'),
    )
    if (keys.some(([head]) => head && isVariable(head))) reach.wildcard = undefined
    const own = this.of(source?.query)
    if (own) reach.twins.add(own)
    for (const twins of reach.twins) twins.reaches.add(reach)
    this.reaches.push(reach)
    return reach
  }

  private readonly owned = new Map<Entry, boolean>()

  /** It is a write to a query's entry, or a reader that takes a query's options. */
  movesWithQuery(entry: Entry): boolean {
    const { kind, use, keys } = entry
    if (kind === 'query') return false
    if (use?.source?.isWhole || (use as Partial<Access> | undefined)?.by === 'cache') return true
    if (!this.owned.has(entry))
      this.owned.set(
        entry,
        kind === 'write' && this.entriesAt(keys, true).some(({ declared }) => this.of(declared)),
      )
    return this.owned.get(entry) === true
  }
}

/** The sets of twins that filters tie together. */
export function familiesOf(all: Twins[]): Twins[][] {
  const [seen, walked] = [new Set<Twins>(), new Set<Reach>()]
  return all.flatMap((start) => {
    if (seen.has(start)) return []
    const family = [start]
    seen.add(start)
    for (const { reaches } of family)
      for (const reach of reaches) {
        if (walked.has(reach)) continue
        walked.add(reach)
        for (const other of reach.twins) if (!seen.has(other) && seen.add(other)) family.push(other)
      }
    return [family]
  })
}
