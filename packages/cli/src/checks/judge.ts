// Decides whether a key reaches an entry. It guesses, towards few false alarms, and says where it cannot tell.
import { isFunction, parentOf } from '@query-autokey/core'
import {
  type Access,
  type CacheModel,
  type Entry,
  type Key,
  type Shape,
  KeyIndex,
  ancestorsOf,
  asCall,
  asProperty,
  escapesInText,
  hasSpread,
  idOf,
  isGenerated,
  isPrefetch,
  isUnknown,
  isVariable,
  leavesOf,
  mayMatch,
  memoised,
  possibleValuesOf,
  queryingDependenciesOf,
  rowNamed,
  showPlace,
  sourceText,
  wordOf,
} from '@query-autokey/project'
import { confinementIn, quotes } from './words'

export type Outcome = 'reaches' | 'misses' | { doubt: string }
export type Accepts = (entry: Entry) => boolean

/** Its first element rules some filters out. */
export function isAnchored([head]: Key): boolean {
  return (
    head !== undefined && (!isVariable(head) || head.among !== undefined || (head.start ?? '"').length > 1)
  )
}

/** Only prefetches take it. */
export const fills = ({ takers }: Entry): boolean =>
  takers.some(isPrefetch) && takers.every((name) => isPrefetch(name) || rowNamed(name)?.role === 'options')

export const wordsOf = (key: Key): string[] => leavesOf(key).flatMap((leaf) => wordOf(leaf) ?? [])

/** The top-level statement that makes an entry. */
const surroundingsOf = memoised(({ declared, use }: Entry) => {
  const { node, file } = use?.at ?? (declared ? { node: declared.key, file: declared.file } : {})
  const statement = node && ancestorsOf(node).find((outer) => parentOf(outer).kind === 'program')
  return { code: statement && file ? sourceText(statement, file) : '' }
})

export class Judge {
  private readonly isConfined: (word: string) => boolean
  /** The words that stand at each place of a key, after its first. */
  private readonly places = new Set<string>()
  private readonly heads = new Set<string>()
  /** Most filters reach an anchored key, and then need not look at the others. */
  private readonly anchored = new KeyIndex<Entry>()
  private readonly loose = new KeyIndex<Entry>()
  private readonly inText: Key[]
  private readonly dependencies
  /** Options that no call is seen to take, and that a library may give another key. */
  private readonly untaken: Entry | undefined

  constructor(readonly model: CacheModel) {
    this.isConfined = confinementIn(model)
    this.inText = escapesInText(model.project)
      .flatMap(({ within }) => within)
      .filter(({ length }) => length > 0)
    this.dependencies = queryingDependenciesOf(model.project.planned)
    this.untaken = model.entries.find(
      ({ declared }) => declared?.maker === 'own' && !declared.site && declared.takers.length === 0,
    )
    for (const entry of model.entries)
      for (const key of entry.keys) (isAnchored(key) ? this.anchored : this.loose).add(key, entry)
    for (const key of model.entries.flatMap((entry) =>
      entry.kind === 'write' || fills(entry) ? [] : entry.keys,
    )) {
      if (key[0] && isAnchored(key)) this.heads.add(idOf(key[0]))
      for (const [index, shape] of key.entries())
        if (key[0] && wordOf(shape) !== undefined)
          this.places.add(`${idOf(key[0])} ${index}`).add(`${idOf(key[0])} ${index} ${idOf(shape)}`)
    }
  }

  /** Where keys like this have words, one that only filters use is no variable's value. Nor, in a look-up, is one of theirs. */
  private hasStrayWord(filter: Key, key: Key, isExact: boolean): boolean {
    return filter.some((shape, index) => {
      const word = wordOf(shape)
      if (word === undefined || !filter[0] || wordsOf(key).includes(word)) return false
      const isOpen =
        !hasSpread(key) && key[index] !== undefined && !possibleValuesOf(key[index])?.includes(idOf(shape))
      if (isExact && isOpen && index > 0 && this.places.has(`${idOf(filter[0])} ${index} ${idOf(shape)}`))
        return true
      if (/\d/.test(word)) return false
      return this.places.has(`${idOf(filter[0])} ${index}`) && this.isConfined(word)
    })
  }

  isReached(filter: Key, isExact: boolean, { keys, kind }: Entry): boolean {
    const isOwnHead = (key: Key): boolean => isAnchored(key) || (!isUnknown(key) && !isAnchored(filter))
    return keys.some(
      (key) =>
        isOwnHead(key) &&
        mayMatch(filter, key, { isExact, isStrict: true }) &&
        (kind === 'write' || !this.hasStrayWord(filter, key, isExact)),
    )
  }

  ofKey(filter: Key, isExact: boolean, accepts: Accepts): Outcome {
    for (const index of [this.anchored, this.loose])
      for (const entry of index.walk(filter))
        if (accepts(entry) && this.isReached(filter, isExact, entry)) return 'reaches'
    // A key that has the filter's first word further on does not have it in front as well.
    const [first = ''] = wordsOf(filter.slice(0, 1))
    const mayBe = (key: Key): boolean =>
      !isAnchored(key) &&
      (isUnknown(key) || !wordsOf(key).includes(first)) &&
      mayMatch(filter, key, { isExact, isStrict: true })
    const unseen = this.loose
      .near(filter)
      .filter((entry) => entry.kind !== 'write' && accepts(entry) && entry.keys.some(mayBe))
    const doubt = this.doubtOf(filter, unseen)
    return doubt ? { doubt } : 'misses'
  }

  private doubtOf(filter: Key, unseen: Entry[]): string | undefined {
    const [head] = filter as [Shape]
    const words = wordsOf(filter)
    const [first = ''] = words
    const isFamiliar = this.heads.has(idOf(head))
    if (this.inText.some((start) => mayMatch(start, filter, { isExact: false })))
      return 'text that is not parsed has a key like it'
    const owner = this.dependencies.find((it) => !isFamiliar && (it.words()?.has(first) ?? true))
    if (owner) return `'${owner.name}' may have such a query`
    // A key that cannot be read is taken not to start as the others do, unless its own code says so.
    const isAlike = (entry: Entry): boolean =>
      quotes(surroundingsOf(entry), first) ||
      entry.keys.some((key) => wordsOf(key).some((word) => words.includes(word)))
    const suspect = isFamiliar ? unseen.find(isAlike) : (unseen[0] ?? this.untaken)
    if (
      !suspect &&
      head.kind === 'array' &&
      !isFamiliar &&
      wordsOf([head]).every((word) => !this.heads.has(JSON.stringify(word)))
    )
      return 'it is shaped like the key of an RPC client'
    if (!suspect) return undefined
    const own = suspect.keys.flatMap(wordsOf)
    const isStray = suspect.maker !== 'dependency' || head.kind !== 'array'
    if (isStray && words.some((word) => !own.includes(word) && this.isConfined(word))) return undefined
    return `the query at ${showPlace(suspect.place)}, whose key cannot be read, may have it`
  }

  /** A write is part of the cache if a query reads it, or if the project uses the cache as a store. */
  private readonly isLive = memoised((write: Entry): boolean =>
    write.keys.some(
      (key) =>
        isUnknown(key) ||
        this.ofKey(key, true, ({ kind }) => kind !== 'write') !== 'misses' ||
        this.isStored(key, write),
    ),
  )

  private readers: KeyIndex<Access> | undefined

  /** An optimistic update reads and writes one key too, but that key is the start of a query's, which it was meant to be. */
  private isStored(key: Key, write: Entry): boolean {
    const { accesses } = this.model
    this.readers ??= indexOf(accesses.filter(({ readsData, by }) => readsData && by === 'key'))
    const isRead = this.readers
      .near(key)
      .some(({ keys, isExact }) =>
        keys.some((it) => isAnchored(it) && mayMatch(it, key, { isExact: isExact === true })),
      )
    if (!isRead) return false
    const near = this.anchored
      .near(key)
      .filter((entry) => entry === write || this.isReached(key, entry.kind === 'write', entry))
    const longer = near.filter(({ kind }) => kind !== 'write')
    const isPlainStore = near.every((entry) =>
      entry.kind === 'write' ? !isUpdate(entry) : !entry.keys.some(isGenerated),
    )
    return longer.length === 0 || (isPlainStore && !key.some(isVariable))
  }

  readonly of = memoised((access: Access): Outcome => {
    const { keys, by, isExact, doubt, kind, source } = access
    if (doubt) return { doubt }
    if (by === 'cache' || by === 'options' || source?.isWhole || keys.some(({ length }) => length === 0))
      return 'reaches'
    const accepts: Accepts = (entry) =>
      entry.kind !== 'write' || ((kind !== 'write' || entry.use === access) && this.isLive(entry))
    const outcomes = keys.map((key) => this.ofKey(key, isExact === true, accepts))
    return outcomes.includes('reaches') ? 'reaches' : (outcomes.find((it) => it !== 'misses') ?? 'misses')
  })
}

function indexOf(accesses: Access[]): KeyIndex<Access> {
  const index = new KeyIndex<Access>()
  for (const access of accesses) for (const key of access.keys) index.add(key, access)
  return index
}

/** It builds on the data that is there, or belongs to a mutation. */
function isUpdate({ use }: Entry): boolean {
  const value = use && asCall(use.call.node)?.args[1]
  if (!use || !value) return false
  return (
    isFunction(value) ||
    ancestorsOf(value).some((outer) => /^on(Mutate|Error|Success)$/.test(asProperty(outer)?.name ?? ''))
  )
}
