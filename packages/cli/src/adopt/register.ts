// Every key and filter that is in the project, or will be. A moved key must meet none that it did not meet before.
import {
  type CacheModel,
  type Key,
  KeyIndex,
  type Place,
  type Shape,
  idOf,
  idOfKey,
  isUnknown,
  isVariable,
  mayMatch,
} from '@query-autokey/project'
import { type Reach, type Seeker, type Ties, type Twins, isFilter } from './ties'

export interface Stored {
  key: Key
  place: Place
  twins: Twins | undefined
  /** The function that it is named after, and how many elements end with that name. */
  callee?: { identity: string; length: number } | undefined
}

export interface Sought {
  key: Key
  place: Place
  isExact: boolean
  /** The queries that it is meant to reach. */
  reached: ReadonlySet<Twins>
}

/** What a move puts into the project, and what it takes out. */
export interface Change {
  stored: Stored[]
  sought: Sought[]
  moved: Set<Twins>
  rewritten: Set<Reach>
}

const piecesOf = (shape: Shape | undefined): string | undefined =>
  shape && isVariable(shape) && shape.start !== undefined
    ? shape.inputs?.map((it, index) => (index % 2 === 0 ? idOf(it) : '')).join()
    : undefined

/** Two templates with different text are two requests. Were their values ever equal, so would their data be. */
const areOtherRequests = (a: Key, b: Key): boolean =>
  a.some((shape, index) => {
    const [one, other] = [piecesOf(shape), piecesOf(b[index])]
    return one !== undefined && other !== undefined && one !== other
  })

/** Two keys could be one, or one name would stand for two functions. */
function clashes(a: Stored, b: Stored): boolean {
  if (a.twins && a.twins === b.twins) return false
  const length = a.callee?.length
  const isNamesake =
    length !== undefined &&
    b.callee?.length === length &&
    idOfKey(a.key.slice(0, length)) === idOfKey(b.key.slice(0, length))
  if (isNamesake && a.callee?.identity !== b.callee?.identity) return true
  return mayMatch(a.key, b.key, { isExact: true }) && !(isNamesake && areOtherRequests(a.key, b.key))
}

const hasStart = (shape: Shape): boolean => isVariable(shape) && shape.start !== undefined
/** No variable is a function's name, but `key[0].startsWith('user')` may accept one. */
const asWritten = (shape: Shape): Shape => (shape.kind === 'literal' ? { ...shape, isMade: false } : shape)

const strays = ({ key, isExact, reached }: Sought, entry: Stored): boolean =>
  !(entry.twins && reached.has(entry.twins)) &&
  mayMatch(key, key.some(hasStart) ? entry.key.map(asWritten) : entry.key, { isExact, isStrict: true })

const NONE = new Set<Twins>()
const nameOf = ({ key, callee }: Stored): string => idOfKey(key.slice(0, callee?.length ?? 0))

export class Register {
  private readonly stored = new KeyIndex<Stored & { isWritten?: boolean }>()
  private readonly sought = new KeyIndex<Sought & { reach?: Reach }>()
  /** One key for each name that a function gives. */
  private readonly names = new Map<string, Stored>()
  private readonly gone = new Set<Twins | Reach>()

  constructor(model: CacheModel, ties: Ties) {
    for (const entry of model.entries) {
      const { keys, declared, namedAfter, planned, place } = entry
      if (ties.movesWithQuery(entry) || declared?.isWrapper) continue
      const length = planned?.prefix?.children.length ?? 1
      const callee = namedAfter && !declared ? { identity: namedAfter, length } : undefined
      for (const key of keys)
        if (!isUnknown(key)) this.store({ key, place, twins: ties.of(declared), callee, isWritten: true })
    }
    const seek = (seeker: Seeker, reach?: Reach): void => {
      const { place, keys } = seeker
      for (const key of keys)
        if (key.length > 0 && !isUnknown(key))
          this.sought.add(key, {
            key,
            place,
            isExact: !isFilter(seeker),
            reached: reach?.twins ?? NONE,
            reach,
          })
    }
    for (const reach of ties.reaches) seek(reach.seekers[0], reach)
    for (const access of model.accesses) if (access.by === 'options') seek(access)
  }

  /** Where the key or the filter stands that the change would newly meet. */
  conflictWith({ stored, sought, moved, rewritten }: Change): Place | undefined {
    const own = new KeyIndex<Stored>()
    const names = new Map<string, Stored>()
    const entriesNear = (key: Key): Stored[] => [
      ...[...this.stored.near(key)].filter(
        ({ twins, isWritten }) => !(isWritten && twins && (this.gone.has(twins) || moved.has(twins))),
      ),
      ...own.near(key),
    ]
    for (const entry of stored) {
      const namesake = entry.callee && (this.names.get(nameOf(entry)) ?? names.get(nameOf(entry)))
      const other =
        [...(namesake ? [namesake] : []), ...entriesNear(entry.key)].find((it) => clashes(entry, it)) ??
        [...this.sought.near(entry.key)].find(
          (it) => !(it.reach && (this.gone.has(it.reach) || rewritten.has(it.reach))) && strays(it, entry),
        )
      if (other) return other.place
      own.add(entry.key, entry)
      if (entry.callee) names.set(nameOf(entry), entry)
    }
    for (const seeker of sought) {
      const other = entriesNear(seeker.key).find((entry) => strays(seeker, entry))
      if (other) return other.place
    }
    return undefined
  }

  apply({ stored, sought, moved, rewritten }: Change): void {
    for (const entry of stored) this.store(entry)
    for (const seeker of sought) this.sought.add(seeker.key, seeker)
    for (const gone of [...moved, ...rewritten]) this.gone.add(gone)
  }

  private store(entry: Stored & { isWritten?: boolean }): void {
    this.stored.add(entry.key, entry)
    if (entry.callee) this.names.set(nameOf(entry), entry)
  }
}
