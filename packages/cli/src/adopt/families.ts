// Groups the queries and the uses that keys tie together.
import { findFetch, resolveFunction } from '@query-autokey/core'
import {
  type Declared,
  type Shape,
  KeyIndex,
  groupBy,
  isPrefetch,
  isUnknown,
  isVariable,
  keysOf,
  mayMatch,
  sourceText,
} from '@query-autokey/project'
import { type KeyModel, type Use, isNamedLikeId } from './uses'

export interface Family {
  queries: Declared[]
  /** The queries that each use may reach. */
  uses: Map<Use, Declared[]>
  /** The pairs that may share an entry. */
  sharers: [Declared, Declared][]
}

export const isFilter = ({ role }: Use): boolean => role === 'filter' || role === 'opaque'

export const mayReach = (filters: Shape[][], keys: Shape[][], isExact: boolean): boolean =>
  filters.some((filter) => keys.some((key) => mayMatch(filter, key, { isExact, isStrict: true })))

const isNamedLikeBag = (shape: Shape): boolean =>
  isVariable(shape) ? /(params|query|options|filters?|args)$/i.test(shape.name) : shape.kind !== 'literal'

const nameOf = ({ fn, file }: Declared): string | undefined =>
  findFetch(resolveFunction(fn), file.plan.file)?.name

/**
 * `['users', id]` could equal `['users', 'count']`, but two functions were not meant to share that entry. They were,
 * if the word is data that its query sends, or if one of them only prefetches.
 */
function isChance(a: Declared, b: Declared): boolean {
  const isWord = (shape: Shape, { fn, file }: Declared): boolean =>
    shape.kind === 'literal' &&
    /^"\D/.test(shape.text) &&
    !sourceText(resolveFunction(fn), file).split(/['"`]/).includes(shape.text.slice(1, -1))
  const isOdd = (variable: Shape, other: Shape | undefined, owner: Declared): boolean =>
    other !== undefined &&
    variable.kind === 'variable' &&
    (isWord(other, owner) || (isNamedLikeId(variable) && isNamedLikeBag(other)))
  const onlyPrefetches = ({ takers }: Declared): boolean => takers.length > 0 && takers.every(isPrefetch)
  if (onlyPrefetches(a) !== onlyPrefetches(b) || (nameOf(a) !== undefined && nameOf(a) === nameOf(b)))
    return false
  const isOddPair = (one: Shape[], other: Shape[]): boolean =>
    one.some((shape, index) => isOdd(shape, other[index], b)) ||
    other.some((shape, index) => isOdd(shape, one[index], a))
  return keysOf(a).every((one) =>
    keysOf(b).every((other) => !mayReach([one], [other], true) || isOddPair(one, other)),
  )
}

class Ties {
  private readonly leaders = new Map<Declared, Declared>()

  leaderOf = (query: Declared): Declared => {
    let leader = query
    for (let next = this.leaders.get(leader); next; next = this.leaders.get(leader)) leader = next
    if (leader !== query) this.leaders.set(query, leader)
    return leader
  }

  tie([first, ...rest]: Declared[]): void {
    for (const query of rest)
      if (first && this.leaderOf(query) !== this.leaderOf(first))
        this.leaders.set(this.leaderOf(query), this.leaderOf(first))
  }
}

export function familiesOf({ queries: all, uses }: KeyModel): Family[] {
  const queries = all.filter(({ isWrapper }) => !isWrapper)
  const knownKeysOf = (query: Declared): Shape[][] =>
    keysOf(query).filter((key) => key.length > 0 && !isUnknown(key))
  const index = new KeyIndex<Declared>()
  const near = (keys: Shape[][]): Declared[] => [...new Set(keys.flatMap((key) => index.near(key)))]
  const sharers = queries.flatMap((query) => {
    const keys = knownKeysOf(query)
    const earlier = near(keys).filter(
      (other) => mayReach(keys, knownKeysOf(other), true) && !isChance(other, query),
    )
    for (const key of keys) index.add(key, query)
    return earlier.map((other): [Declared, Declared] => [other, query])
  })
  const reaches = uses.flatMap((use): [Use, Declared[]][] => {
    const { role, forms, source } = use
    // A query under an unknown key has a function of its own, and a dependency's key is for its own queries.
    const isApart = use.isForeign || (role === 'query' && use.hasFunction && forms.every(isUnknown))
    const isOwnEntry = source?.isWhole && (role === 'exact' || role === 'write')
    const reached =
      isApart || isOwnEntry
        ? []
        : near(forms).filter((query) => mayReach(forms, knownKeysOf(query), !isFilter(use)))
    const tied = [...new Set([...reached, ...(source && !source.query.isWrapper ? [source.query] : [])])]
    return tied.length > 0 ? [[use, tied]] : []
  })

  // An unknown key may touch any family, and does not make them one.
  return grouped({ queries, uses: new Map(reaches), sharers }, (use) => !use.forms.some(isUnknown))
}

/** A filter that reaches more queries than this names a part of the application, as `['admin']` does. */
const MAX_TIED_BY_A_FILTER = 3

/**
 * The families that remain once such filters are set aside. Those filters stay as they are, and each query that they
 * reach keeps their elements as its prefix, so it does not matter which of the others move.
 */
export const narrowerFamiliesOf = (family: Family): Family[] =>
  grouped(
    family,
    ({ role, forms, source }, reached) =>
      !forms.some(isUnknown) &&
      (role !== 'filter' || source !== undefined || reached.length <= MAX_TIED_BY_A_FILTER),
  )

function grouped(
  { queries, uses, sharers }: Family,
  isTie: (use: Use, reached: Declared[]) => boolean,
): Family[] {
  const ties = new Ties()
  for (const pair of sharers) ties.tie(pair)
  for (const [use, reached] of uses) if (isTie(use, reached)) ties.tie(reached)
  const families = new Map<Declared, Family>()
  for (const [leader, members] of groupBy(queries, ties.leaderOf))
    families.set(leader, { queries: members, uses: new Map(), sharers: [] })
  for (const pair of sharers) families.get(ties.leaderOf(pair[0]))?.sharers.push(pair)
  for (const [use, reached] of uses)
    for (const [leader, members] of groupBy(reached, ties.leaderOf))
      families.get(leader)?.uses.set(use, members)
  return [...families.values()]
}
