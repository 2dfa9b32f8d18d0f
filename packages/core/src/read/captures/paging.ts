import { type Site, mayBring } from '../../find/sites'
import { type Node, child, isGlobal, keyName } from '../../outline/node'
import type { SourceFile } from '../../source-file'
import { type Term, term } from '../../term'
import { defaultPageOf } from '../fetch/context'
import { type Argument, LEFT_OUT, outerScope, readArgument, readField } from './arguments'

/** Where an infinite query starts. */
export interface Paging {
  /** Its `initialPageParam`, if it has one that is safe to evaluate. */
  start: Term | undefined
  /** Otherwise, the expressions that it comes from. They add their captures and an id. */
  unsafe: Node[]
}

/**
 * Where a call passes `pageParam`, unless that is as its last argument. `list({ before: pageParam })` gives
 * `0.before`, and so differs from `list({ after: pageParam })` although both leave the argument out.
 */
export function pagePlaceOf(read: Argument[]): string {
  const places = read.flatMap(({ pagePlaces }, index) => pagePlaces.map((place) => `${index}${place}`))
  const keptCount = read.findLastIndex(({ value }) => value !== LEFT_OUT) + 1
  return places.length === 1 && places[0] === String(keptCount) ? '' : places.join(' ')
}

const OPTION = 'initialPageParam'

export function readPaging({ options, anchor }: Site, fn: Node, file: SourceFile): Paging {
  const isOwn = (member: Node): boolean => member.kind === 'property' && keyName(member) === OPTION
  const ownAt = options.findLastIndex(isOwn)
  const own = options[ownAt]
  const written = own && !isGlobal(child(own, 1), 'undefined') ? child(own, 1) : defaultPageOf(fn)
  const spreads = options
    .slice(ownAt + 1)
    .flatMap((member) =>
      member.kind === 'property' ? [] : member.kind === 'spread' ? child(member, 0) : member,
    )
    .filter((value) => mayBring(value, OPTION))
  const sources = written ? [written, ...spreads] : spreads

  const scope = outerScope(anchor, file)
  let start: Term | undefined
  for (const source of sources) {
    const value = source === written ? readArgument(source, scope).value : readField(source, OPTION, scope)
    if (!value) return { start: undefined, unsafe: sources }
    if (value === LEFT_OUT) continue
    const isGiven = term('binary', '!==', [value, term('keyword', 'undefined')])
    start = start ? term('conditional', '', [isGiven, value, start]) : value
  }
  return { start, unsafe: [] }
}
