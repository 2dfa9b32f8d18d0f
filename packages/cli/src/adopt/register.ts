// Every key and filter that is in the project, or will be. A moved key must meet none that it did not meet before.
import {
  type CacheModel,
  type Declared,
  type Shape,
  KeyIndex,
  idOfKey,
  isUnknown,
  mayMatch,
} from '@query-autokey/project'
import type { KeyModel, Use } from './uses'
import { isFilter, mayReach } from './families'

export interface Stored {
  key: Shape[]
  /** The query that it belongs to, if that can move. */
  owner?: Declared
  /** The function that it is named after, and how many elements end with that name. */
  callee?: { identity: string; length: number }
}

export interface Seeker {
  key: Shape[]
  isExact: boolean
  /** The use that it stands for, until that is rewritten. */
  use?: Use
  /** The queries that it is meant to reach. */
  reached?: Declared[]
}

export class Register {
  readonly entries = new KeyIndex<Stored>()
  readonly seekers = new KeyIndex<Seeker>()
  /** The queries and uses whose written keys are gone. */
  readonly gone = new Set<Declared | Use>()

  constructor(model: KeyModel, cache: CacheModel, keyOfs: Shape[][]) {
    for (const { keys, declared, namedAfter, planned: entry, kind: role } of cache.entries) {
      // A write to a query's entry moves with that query.
      const isOwned = (key: Shape[]): boolean =>
        [...cache.near(key)].some((it) => it.declared && mayReach([key], it.keys, true))
      if (role === 'write' && keys.every(isOwned)) continue
      const length = entry?.prefix?.children.length ?? 1
      const callee = namedAfter && !declared ? { identity: namedAfter, length } : undefined
      for (const key of keys) if (!isUnknown(key)) this.entries.add(key, { key, owner: declared, callee })
    }
    for (const use of model.uses)
      for (const key of use.forms)
        if (!isUnknown(key)) this.seekers.add(key, { key, isExact: !isFilter(use), use })
    for (const key of keyOfs) this.seekers.add(key, { key, isExact: false })
  }
}

/** Two keys could be one, or one name would stand for two functions. */
export function clashes(a: Stored, b: Stored): boolean {
  const length = a.callee?.length
  const isNamesake =
    b.callee?.length === length &&
    a.callee?.identity !== b.callee?.identity &&
    idOfKey(a.key.slice(0, length)) === idOfKey(b.key.slice(0, length))
  return isNamesake || mayMatch(a.key, b.key, { isExact: true })
}

export const seeks = ({ key, isExact }: Seeker, entry: Stored): boolean =>
  mayMatch(key, entry.key, { isExact, isStrict: true })
