// Decides how one family moves: with no keys at all, else under prefixes, else not.
import {
  type Declared,
  type Project,
  type Ref,
  type Shape,
  KeyIndex,
  hasSpread,
  isShifting,
  isUnknown,
  keysOf,
  leavesOf,
  mayBeUndefined,
} from '@query-autokey/project'
import type { Use } from './uses'
import type { WantedImport } from '../rewrite/imports'
import { bindKey } from './binding'
import { type Family, isFilter, mayReach } from './families'
import { type Setting, exactKeyOf, filterKeyOf, writeKeyOf } from './key-of'
import { Stop, isComponent, stop } from './obstacles'
import { type Prefix, movedKeys, prefixOf } from './prefix'
import { type Register, type Seeker, type Stored, clashes, seeks } from './register'
import { SourceWriter, all } from '../rewrite/source'
import type { Trial } from './trial'
import { twinsIn } from './twins'

/** New code for the key of a filter or a look-up. */
export interface Rewrite {
  key: Ref
  /** `keyOf` gives the name of that function in the file, and imports it. */
  write: (keyOf: () => string) => string
  imports: WantedImport[]
}

export interface Move {
  queries: { trial: Trial; prefix: Prefix }[]
  rewrites: Rewrite[]
}

export interface Context extends Setting {
  project: Project
  register: Register
  /** Some query has a key that cannot be read, so a filter may reach more than it seems to. */
  hasUnknownEntries: boolean
  /** The user lets families move though a filter cannot be followed. */
  allowsUnfollowed: boolean
}

const BY_OPTIONS = 'Put the query in queryOptions(...), and use its .queryKey there.'

function stopAtUnfollowed({ role, method, place, fix }: Use, reason: string): never {
  const written = fix ?? 'Write the key in the call, or take it from queryOptions(...).queryKey.'
  const allowed = ' Or pass --allow unfollowed-key, and every key that it may reach stays whole in under().'
  stop(place, reason.replace('%', method), role === 'filter' ? written + allowed : written)
}

/** One try at moving a family. It throws a `Stop` where it cannot. */
class Attempt {
  /** How many elements of each written key the filters need. */
  private readonly least = new Map<Declared, number>()
  private readonly prefixes = new Map<Declared, Prefix>()
  private readonly rewrites = new Map<Use, Rewrite>()
  private readonly entries = new KeyIndex<Stored>()
  private readonly seekers = new KeyIndex<Seeker>()
  /** The queries whose own `.queryKey` is used as a filter. */
  private readonly selfSeeking = new Set<Declared>()

  constructor(
    private readonly family: Family,
    private readonly trials: Map<Declared, Trial>,
    private readonly twins: Map<Declared, Declared[]>,
    private readonly context: Context,
    private readonly keepsPrefixes: boolean,
  ) {}

  run(): Move {
    const { queries, uses } = this.family
    for (const [use, reached] of uses) if (isFilter(use)) this.planFilter(use, reached)
    for (const query of queries) if (!this.prefixes.has(query)) this.place(this.twinsOf(query))
    for (const [use, reached] of uses) if (!isFilter(use)) this.planLookup(use, reached)

    const { register } = this.context
    for (const entry of this.entries.near([])) register.entries.add(entry.key, { ...entry, owner: undefined })
    for (const seeker of this.seekers.near([])) register.seekers.add(seeker.key, seeker)
    for (const gone of [...queries, ...this.rewrites.keys()]) register.gone.add(gone)
    return {
      queries: [...this.prefixes].map(([query, prefix]) => ({ trial: this.trialOf(query), prefix })),
      rewrites: [...this.rewrites.values()],
    }
  }

  private trialOf = (query: Declared): Trial => this.trials.get(query) as Trial
  private twinsOf = (query: Declared): Declared[] => this.twins.get(query) ?? [query]

  private editableKeyOf({ key }: Use): Ref | undefined {
    const isEditable =
      key?.file.encoding === 'UTF-8' && this.context.project.isAsked(key.file) && !isComponent(key.file)
    return isEditable ? key : undefined
  }

  private seek(key: Shape[], reached: Declared[]): void {
    this.seekers.add(key, { key, isExact: false, reached })
  }

  /** The entries of other families, and those that no query declares. */
  private foreignEntries(key: Shape[]): Stored[] {
    const { entries, gone } = this.context.register
    return entries.near(key).filter(({ owner }) => !owner || !(gone.has(owner) || this.trials.has(owner)))
  }

  private reachesOthers(key: Shape[]): boolean {
    return this.foreignEntries(key).some((entry) => seeks({ key, isExact: false }, entry))
  }

  private planFilter(use: Use, reached: Declared[]): void {
    const { place, method, forms, source, role } = use
    if (role === 'opaque' && reached.some((query) => mayReach(forms, keysOf(query), true)))
      stopAtUnfollowed(use, 'Its key may be used by %.')
    if (forms.some(isUnknown) && !this.context.allowsUnfollowed)
      stopAtUnfollowed(use, 'The key in % cannot be followed, and may be this one.')

    const [filter = [], otherForm] = forms
    const isAlone = !otherForm && !this.reachesOthers(filter)
    if (source?.isWhole && isAlone && source.query.forms.length === 1 && source.query.tail.length === 0) {
      const isOwn = reached.every((query) => this.twinsOf(source.query).includes(query))
      // A generated key drops a trailing `undefined`, and so would reach more.
      if (isOwn && !leavesOf(filter).some(mayBeUndefined)) return void this.selfSeeking.add(source.query)
    }
    const key = otherForm ? undefined : this.editableKeyOf(use)
    if (!this.keepsPrefixes) {
      const isFree = isAlone && role === 'filter' && !this.context.hasUnknownEntries
      const code = isFree && key && filterKeyOf(reached.map(this.trialOf), filter, key, this.context)
      if (!code || this.reachesOthers(code.key))
        stop(place, 'No keyOf reaches what this filter does.', BY_OPTIONS)
      this.seek(code.key, reached)
      this.rewrites.set(use, { key, write: (keyOf) => writeKeyOf(code, keyOf()), imports: code.imports })
      return
    }

    for (const query of reached) for (const form of forms) this.keepFor(use, form, query)
    if (!source) return
    // The options' key is about to grow, so the filter gets what it holds today.
    const elements =
      key && all(filter.map((shape) => new SourceWriter(key, this.context.definitions).shape(shape)))
    if (!key || !elements)
      stop(
        place,
        `The filter in ${method} is made from the query's key, and reaches more than that query.`,
        'Write the filter as an array.',
      )
    this.seek(filter, reached)
    this.rewrites.set(use, { key, write: () => `[${elements.join(', ')}]`, imports: [] })
  }

  /** A filter that stays needs the elements that it compares. */
  private keepFor({ place, method }: Use, filter: Shape[], query: Declared): void {
    const matched = query.forms.filter((key) => mayReach([filter], [[...key, ...query.tail]], false))
    const isLonger = (key: Shape[]): boolean =>
      !hasSpread(key) && (hasSpread(filter) ? query.tail.length > 0 : filter.length > key.length)
    if (matched.some(isLonger))
      stop(place, `The filter in ${method} may reach past the end of the written key.`, 'Shorten the filter.')
    const length = matched.length === 0 ? 0 : filter.some(isShifting) ? Infinity : filter.length
    this.least.set(query, Math.max(this.least.get(query) ?? 0, length))
  }

  /** Gives queries that share entries the shortest prefix under which they meet nothing new. */
  private place(twins: Declared[]): void {
    const [{ place }] = twins as [Declared]
    let least = Math.max(...twins.map((query) => this.least.get(query) ?? 0))
    for (;;) {
      const placed = twins.map((query) => ({
        query,
        prefix: prefixOf(this.trialOf(query), least, this.context.definitions),
      }))
      const length = Math.max(...placed.map(({ prefix }) => prefix.length))
      if (length > 0 && !this.keepsPrefixes) stop(place, 'It needs a prefix.', '')
      const entries = placed.flatMap(({ query, prefix }) => this.entriesOf(query, prefix))
      if (length > least) least = length
      else if (entries.every((entry) => this.isClear(entry, twins))) {
        for (const { query, prefix } of placed) this.prefixes.set(query, prefix)
        for (const entry of entries) {
          this.entries.add(entry.key, entry)
          if (this.selfSeeking.has(entry.owner)) this.seek(entry.key, twins)
        }
        return
      } else if (least++ === Infinity)
        stop(
          place,
          'Its generated key could meet a key or a filter that the written one does not.',
          'Give it a written key that starts with a word of its own.',
        )
    }
  }

  private entriesOf(owner: Declared, prefix: Prefix): (Stored & { owner: Declared })[] {
    const trial = this.trialOf(owner)
    const [branch, other] = trial.branches
    const isShared = branch?.origin?.kind === 'shared' && !other
    const callee = isShared
      ? { identity: branch.callee, length: (prefix.forms[0]?.length ?? 0) + 1 }
      : undefined
    return movedKeys(trial, prefix).map((key) => ({ key, owner, callee }))
  }

  private isClear(entry: Stored & { owner: Declared }, twins: Declared[]): boolean {
    const { register } = this.context
    // Names are compared whatever arguments follow them.
    const start = entry.key.slice(0, entry.callee?.length)
    const others = [...this.foreignEntries(start), ...this.entries.near(start)]
    if (others.some((other) => clashes(entry, other))) return false
    if (
      this.selfSeeking.has(entry.owner) &&
      others.some((other) => seeks({ key: entry.key, isExact: false }, other))
    )
      return false

    return [...register.seekers.near(entry.key), ...this.seekers.near(entry.key)].every((seeker) => {
      const { use } = seeker
      const isOwnKey =
        use?.source?.isWhole && (this.trials.has(use.source.query) || register.gone.has(use.source.query))
      if (use && (register.gone.has(use) || this.rewrites.has(use) || isOwnKey)) return true
      const reached = seeker.reached ?? (use && this.family.uses.get(use))
      return reached?.some((query) => twins.includes(query)) || !seeks(seeker, entry)
    })
  }

  private planLookup(use: Use, reached: Declared[]): void {
    const { place, method, source, forms } = use
    if (use.role === 'query')
      stop(
        place,
        'It may share its entry with a query whose key cannot move.',
        'Let both use one queryOptions(...).',
      )
    if (source?.isWhole && source.query.tail.length === 0) return
    if (forms.some(isUnknown)) stopAtUnfollowed(use, 'The key in % cannot be followed, and may be this one.')
    const [sought, otherForm] = forms
    const key = this.editableKeyOf(use)
    if (!sought || otherForm || !key)
      stop(place, `The key in ${method} cannot be rewritten where it stands.`, BY_OPTIONS)
    if (reached.some((query) => !this.twinsOf(query).includes(reached[0] as Declared)))
      stop(
        place,
        `The key in ${method} may be that of more than one query.`,
        'Give their keys different words, or use queryOptions(...).queryKey there.',
      )

    const { definitions } = this.context
    for (const query of reached) {
      const [form, other] = query.forms
      const bound = form && !other && query.tail.length === 0 ? bindKey(form, sought, true) : undefined
      const code = bound && exactKeyOf(this.trialOf(query), bound, key, this.context)
      const prefix = this.prefixes.get(query)
      if (!code || !prefix) continue
      const start = all([
        new SourceWriter(key, definitions).start(key, Math.min(prefix.length, sought.length)),
        all(prefix.extras.map((shape) => new SourceWriter(key, definitions, bound).shape(shape))),
      ])?.flat()
      if (start)
        return void this.rewrites.set(use, {
          key,
          write: (keyOf) => writeKeyOf(code, keyOf(), start),
          imports: code.imports,
        })
    }
    stop(place, `${method} needs the exact key, which no keyOf gives there.`, BY_OPTIONS)
  }
}

/** Throws a `Stop` if the family has to stay. */
export function moveFamily(family: Family, trials: Map<Declared, Trial>, context: Context): Move {
  const twins = twinsIn(family, trials)
  try {
    return new Attempt(family, trials, twins, context, false).run()
  } catch (error) {
    if (!(error instanceof Stop)) throw error
    return new Attempt(family, trials, twins, context, true).run()
  }
}
