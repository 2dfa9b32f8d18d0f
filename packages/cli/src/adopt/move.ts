// One try at moving some queries: with no keys at all, or under a prefix.
import {
  type Entry,
  type Key,
  type Ref,
  type Shape,
  hasSpread,
  idOf,
  isShifting,
  isUnknown,
  isVariable,
  leavesOf,
  partsOf,
  showNode,
  variablesOf,
} from '@query-autokey/project'
import { bindKey } from './binding'
import { filterKeyOf, namingArgumentsOf } from './filter-key-of'
import { type KeyCode, type Setting, exactKeyOf, grownKeyOf } from './key-of'
import { fileObstacle } from './obstacles'
import { optionsKeyAt } from './options-key'
import type { HasOtherCaller } from './other-callers'
import { type Prefix, movedKeys, prefixOf } from './prefix'
import { findSnapshot } from './reactivity'
import type { Change, Register } from './register'
import { stop } from './stop'
import { type Reach, type Seeker, type Twins, isFilter, mayReach } from './ties'
import { type Trial, keyOfBranch } from './trial'
import { isPrimitive, mayLackValue } from './types'

/** New code for the key of a filter or a look-up. */
export interface Rewrite extends KeyCode {
  at: Ref
}

export interface Move {
  queries: { trial: Trial; prefix: Prefix }[]
  rewrites: Rewrite[]
}

export interface Context extends Setting {
  register: Register
  hasOtherCaller: HasOtherCaller
  trialsOf: (twins: Twins) => Trial[]
  /** Keys that an unreadable filter may reach go whole into `under`. */
  passesUnfollowed: boolean
}

const BY_OPTIONS = 'Export the query as queryOptions(...), and use their .queryKey here.'
const OR_ALL = 'Or pass --all.'

function stopAtUnfollowed(seeker: Seeker): never {
  const fix = 'Write the key in the call, or take it from queryOptions(...).queryKey.'
  const flag = ' Or pass --under-unfollowed, and every key that it may reach stays whole in under().'
  const { place, method, doubt } = seeker
  stop(
    place,
    `The key in ${method} cannot be followed${doubt ? `: ${doubt.replace(/\.$/, '')}` : ''}.`,
    isFilter(seeker) ? fix + flag : fix,
  )
}

function stopAtWildcard({ place, shown }: Entry): never {
  stop(
    place,
    `The key \`${shown}\` starts with what cannot be read, so any filter may reach it, and none can become a keyOf.`,
    'Start that key, and its own filters, with a word.',
  )
}

/** The variables that stand in a key as they are, where a filter may give a part of them. */
const wholesIn = (shapes: Shape[]): Shape[] =>
  shapes.flatMap((shape) =>
    shape.kind === 'object'
      ? wholesIn([...shape.fields.values()])
      : isVariable(shape)
        ? shape
        : wholesIn(partsOf(shape)),
  )

/** As a filter, `list({ status }).queryKey` reaches every page. The generated key must too. */
function keepsPartialMatches({ forms, branches }: Trial): boolean {
  const generated = branches.flatMap(keyOfBranch)
  const [wholes, written] = [
    new Set(wholesIn(generated).map(idOf)),
    new Set(wholesIn(forms.flat()).map(idOf)),
  ]
  const isCopied = (shape: Shape): boolean =>
    forms
      .flat()
      .some(
        (it) =>
          idOf(it) === idOf(shape) &&
          generated.some((other) => idOf(other) === idOf(it) && it.kind === 'object'),
      )
  const objects = forms
    .flat()
    .flatMap((shape) => (isCopied(shape) ? [] : variablesOf([shape])))
    .filter((it) => !isPrimitive(it) && !it.inputs)
  return objects.every(
    ({ id }) =>
      written.has(id) &&
      variablesOf(generated).every((it) => (it.id === id ? wholes.has(id) : !it.id.includes(id))),
  )
}

export class Attempt {
  private readonly change: Change = { stored: [], sought: [], moved: new Set(), rewritten: new Set() }
  private readonly prefixes = new Map<Trial, Prefix>()
  private readonly rewrites: Rewrite[] = []
  /** How many elements of each written key the filters need. */
  private least = 0
  private isPastUnfollowed = false

  constructor(
    private readonly family: Twins[],
    private readonly context: Context,
  ) {}

  /** Every filter becomes a `keyOf`. Throws a `Stop` if one cannot. */
  delete(): Move {
    for (const twins of this.family) {
      this.place(twins, 0)
      const extra = this.context.trialsOf(twins).find(({ extras }) => extras.length > 0)
      if (extra) stop(extra.declared.place, 'It needs a prefix.', '')
    }
    for (const reach of this.reaches()) {
      if (!isFilter(reach.seekers[0])) this.planLookups(reach)
      else if (reach.seekers[0].source) this.planOwnFilter(reach)
      else this.rewriteFilters(reach)
    }
    const conflict = this.context.register.conflictWith(this.change)
    if (conflict) stop(conflict, 'It needs a prefix.', '')
    return this.commit()
  }

  /** The filters stay, and so do the elements that they compare. Throws a `Stop` if that does not pay. */
  putUnder(twins: Twins): Move {
    const { register, trialsOf, movesAll } = this.context
    const filters = this.reaches().filter(({ seekers: [first] }) => isFilter(first))
    const own = filters.filter(({ seekers: [{ source }] }) => source && twins.queries.includes(source.query))
    let needed: Reach | undefined
    for (const reach of filters.filter((it) => !own.includes(it))) {
      const before = this.least
      for (const trial of trialsOf(twins)) this.keepFor(reach.seekers[0], trial)
      if (this.least > before) needed = reach
    }

    for (let least = this.least; ;) {
      this.change.stored = []
      this.change.sought = []
      const length = this.place(twins, least)
      if (length > least) {
        least = length
        continue
      }
      for (const reach of own) this.planOwnFilter(reach)
      const conflict = register.conflictWith(this.change)
      if (!movesAll && !this.isPastUnfollowed) this.expectPaying(needed, least)
      if (!conflict) break
      if (
        least++ === Infinity ||
        (!movesAll && trialsOf(twins).some(({ forms }) => forms.some((form) => form.length <= least)))
      )
        stop(
          conflict,
          'Its generated key could meet this key, which its written one does not.',
          'If they are the same query, let both use one queryOptions(...). If not, give each a function of its own.',
        )
    }
    for (const reach of this.reaches()) if (!isFilter(reach.seekers[0])) this.planLookups(reach)
    return this.commit()
  }

  private reaches = (): Reach[] => [...new Set(this.family.flatMap(({ reaches }) => [...reaches]))]

  private commit(): Move {
    this.context.register.apply(this.change)
    return {
      queries: [...this.prefixes].map(([trial, prefix]) => ({ trial, prefix })),
      rewrites: this.rewrites,
    }
  }

  /** Gives the length of the longest prefix, which may be more than was asked for. */
  private place(twins: Twins, least: number): number {
    this.change.moved.add(twins)
    let longest = 0
    for (const trial of this.context.trialsOf(twins)) {
      const prefix = prefixOf(trial, least, this.context.project.definitions)
      this.prefixes.set(trial, prefix)
      longest = Math.max(longest, prefix.length)
      const [branch, other] = trial.branches
      const length =
        (prefix.forms[0]?.length ?? 0) + (branch?.name.findLastIndex((it) => it.kind === 'literal') ?? 0) + 1
      const callee =
        branch?.query.origin?.kind === 'shared' && !other ? { identity: branch.callee, length } : undefined
      for (const key of movedKeys(trial, prefix))
        this.change.stored.push({ key, place: trial.declared.place, twins, callee })
    }
    return longest
  }

  private expectPaying(reach: Reach | undefined, least: number): void {
    const needed = reach?.seekers[0]
    for (const [{ declared, forms, extras }, prefix] of this.prefixes) {
      const size = prefix.length === Infinity ? Infinity : leavesOf(prefix.forms.flat()).length
      if (size === 0 || forms.every((form) => form.length === 0 || size < leavesOf(form).length)) continue
      const [extra] = extras
      if (
        extra &&
        (!needed || forms.every((form) => this.least < form.length)) &&
        least <= Math.max(this.least, 1, extra.index === Infinity ? Infinity : prefix.length)
      )
        stop(
          declared.place,
          `Its key holds \`${extra.shape.name}\`, which its function does not pass on, so under() would be no shorter.`,
          `If that changes the data, pass it to the function that fetches. If not, take it out of the key. ${OR_ALL}`,
        )
      if (reach?.wildcard) stopAtWildcard(reach.wildcard)
      stop(
        needed?.place ?? declared.place,
        needed
          ? `The filter in ${needed.method} needs the whole key, and no keyOf reaches just what it does.`
          : 'Its prefix would be the whole key.',
        needed ? `${BY_OPTIONS} ${OR_ALL}` : 'Pass --all.',
      )
    }
  }

  private editableKeyOf(seeker: Seeker): Ref {
    const { key, keys, place, method } = seeker
    if (keys.some(isUnknown)) stopAtUnfollowed(seeker)
    if (!key || keys.length > 1 || (seeker.maker ?? 'own') !== 'own')
      stop(place, `The key in ${method} cannot be rewritten where it stands.`, BY_OPTIONS)
    const obstacle = fileObstacle(key.file, this.context.project)
    if (obstacle) stop(place, obstacle.reason, obstacle.fix)
    const effect = this.context.effects.inKey(key)
    if (effect)
      stop(place, `\`${showNode(effect, key.file)}\` may do more than make the key in ${method}.`, BY_OPTIONS)
    const snapshot = findSnapshot(key)
    if (snapshot)
      stop(
        place,
        `The key in ${method} holds an earlier value of \`${snapshot}\`.`,
        `Put \`${snapshot}\` in a const, and make the key from that.`,
      )
    return key
  }

  private missesOthers(trial: Trial | undefined, { args }: KeyCode, reached: ReadonlySet<Twins>): boolean {
    return trial !== undefined && args !== undefined && this.context.hasOtherCaller(trial, args, reached)
  }

  private rewriteFilters(reach: Reach): void {
    const trials = [...reach.twins].flatMap(this.context.trialsOf)
    const least = namingArgumentsOf(trials)
    for (const seeker of reach.seekers) {
      // The filters have one pattern, so what holds of all the queries for the first holds for the rest.
      const isFirst = seeker === reach.seekers[0]
      const { place, keys, isExact } = seeker
      const at = this.editableKeyOf(seeker)
      const code =
        !reach.hasOthers &&
        isExact === false &&
        filterKeyOf(isFirst ? trials : trials.slice(0, 1), least, keys[0] ?? [], at, this.context)
      if (!code || this.missesOthers(trials[0], code, reach.twins))
        stop(place, 'No keyOf reaches what this filter does.', BY_OPTIONS)
      if (isFirst) this.change.sought.push({ key: code.key, place, isExact: false, reached: reach.twins })
      this.rewrites.push({ ...code, at })
    }
    this.change.rewritten.add(reach)
  }

  /** A filter that is a query's own `.queryKey` changes with it, and must go on reaching that query alone. */
  private planOwnFilter(reach: Reach): void {
    const [{ source, keys, place, method }] = reach.seekers
    const [twins, other] = reach.twins
    const trial = twins && this.context.trialsOf(twins).find(({ declared }) => declared === source?.query)
    const prefix = trial && this.prefixes.get(trial)
    const isSame =
      source?.isWhole &&
      !other &&
      !reach.hasOthers &&
      trial?.forms.length === 1 &&
      trial.declared.tail.length === 0 &&
      // A generated key drops a trailing `undefined`, and so would reach more.
      !leavesOf(keys.flat()).some(mayLackValue) &&
      (keepsPartialMatches(trial) ||
        (leavesOf(keys.flat()).length === keys.flat().length && keys.flat().every(isPrimitive)))
    if (!isSame || !prefix)
      stop(
        place,
        `The filter in ${method} is made from the query's key, and may reach more than that query.`,
        'Write the filter as an array, or add `exact: true`.',
      )
    for (const key of movedKeys(trial, prefix))
      this.change.sought.push({ key, place, isExact: false, reached: reach.twins })
    this.change.rewritten.add(reach)
  }

  /** A filter that stays needs the elements that it compares. */
  private keepFor(seeker: Seeker, { declared: { forms, tail } }: Trial): void {
    const { place, method, keys, isExact } = seeker
    if (keys.some(isUnknown)) {
      if (!this.context.passesUnfollowed) stopAtUnfollowed(seeker)
      this.isPastUnfollowed = true
    }
    for (const filter of keys) {
      const matched = forms.filter((key) => mayReach([filter], [[...key, ...tail]], false))
      if (isExact === undefined && mayReach([filter], matched, true))
        stop(place, `The filter in ${method} may be exact.`, 'Write `exact` as true or false.')
      const isLonger = (key: Key): boolean =>
        isUnknown(filter)
          ? tail.length > 0
          : hasSpread(filter) || hasSpread(key)
            ? tail.length > 0
            : filter.length > key.length
      if (matched.some(isLonger))
        stop(
          place,
          `The filter in ${method} may reach past the end of the written key.`,
          'Shorten the filter.',
        )
      if (matched.length > 0)
        this.least = Math.max(this.least, filter.some(isShifting) ? Infinity : filter.length)
    }
  }

  private planLookups(reach: Reach): void {
    const [twins, other] = reach.twins
    for (const seeker of reach.seekers) {
      const { place, method, source, keys } = seeker
      if (source?.isWhole && source.query.tail.length === 0) continue
      const at = this.editableKeyOf(seeker)
      if (source) stop(place, `The key in ${method} is made from a query's key.`, 'Give it a key of its own.')
      if (reach.wildcard) stopAtWildcard(reach.wildcard)
      if (other || reach.hasOthers || !twins)
        stop(place, `The key in ${method} may be that of more than one query.`, BY_OPTIONS)
      const code = this.context
        .trialsOf(twins)
        .reduce<KeyCode | undefined>(
          (found, trial) => found ?? this.lookupOf(trial, seeker, keys[0] ?? [], at),
          undefined,
        )
      if (!code) stop(place, `${method} needs the exact key, which no keyOf gives there.`, BY_OPTIONS)
      this.rewrites.push({ ...code, at })
    }
    this.change.rewritten.add(reach)
  }

  private lookupOf(trial: Trial, seeker: Seeker, sought: Key, at: Ref): KeyCode | undefined {
    const [[form, other], prefix] = [trial.forms, this.prefixes.get(trial)]
    const bound = form && !other && trial.declared.tail.length === 0 ? bindKey(form, sought, true) : undefined
    if (!bound || !prefix) return undefined
    const isBare = prefix.elements.length === 0
    const byCall = isBare ? exactKeyOf(trial, bound, seeker, at, this.context) : undefined
    return (
      (byCall && !this.missesOthers(trial, byCall, this.change.moved) ? byCall : undefined) ??
      optionsKeyAt(trial, bound, seeker, at, this.context) ??
      (this.context.movesAll && !isBare
        ? grownKeyOf(trial, bound, prefix, sought, at, this.context)
        : undefined)
    )
  }
}
