// What a project does with keys: the queries that declare them, and everything else that uses one.
import type { Node, Site } from '@query-autokey/core'
import type { Place } from '../findings'
import type { Planned } from '../project/scan'
import type { Ref } from './refs'
import type { Shape } from './shapes'

/** Why something cannot move, and what would let it. */
export interface Obstacle {
  reason: string
  fix: string
}

/** A query with a written key beside its function. */
export interface Declared {
  file: Planned
  place: Place
  /** The options object, or the call that takes `(key, fn)`. */
  anchor: Node
  key: Node
  /** The `queryKey` property, unless the key is positional. */
  property: Node | undefined
  fn: Node
  /** Absent where the plugin would not see a query. */
  site: Site | undefined
  forms: Shape[][]
  /** The tests that choose between its forms. */
  tests: Ref[]
  /** What a wrapper adds to the end of the key. */
  tail: Shape[]
  /** The calls of TanStack Query that it is known to reach. */
  takers: string[]
  /** It only passes on the keys of other declared queries. */
  isWrapper: boolean
  /** A wrapper calls its function, with arguments of its own. */
  isCalledByWrapper?: boolean
  obstacle: Obstacle | undefined
}

export interface Use {
  /**
   * - `filter` matches by prefix, `exact` reads one entry, and `write` makes one if there is none.
   * - `query` has an entry, but no function beside its key.
   * - `opaque` hands a key to code that may do any of these.
   */
  role: 'filter' | 'exact' | 'write' | 'query' | 'opaque'
  /** What is called, for messages. */
  method: string
  /** Of the key; for one that is passed in, of the call that passes it. */
  place: Place
  forms: Shape[][]
  /** Set when the key can be rewritten where it stands. */
  key: Ref | undefined
  /** The query whose `.queryKey` it is made from. */
  source?: { query: Declared; isWhole: boolean }
  /** It is a test of keys, or text that was not parsed. Its forms only bound what it may touch. */
  isGuess?: boolean
  /** A dependency makes the key. */
  isForeign?: boolean
  /** For a `query`: it fetches, where another only reads an entry. */
  hasFunction?: boolean
  /** For a guess, what would make it readable. */
  fix?: string
}

/** Options with a function that reach TanStack Query, and that get no key. */
export interface Unkeyed {
  place: Place
  object: Ref
  /** The empty key that it has, if any. */
  placeholder: Node | undefined
  taker: { place: Place; name: string }
}

export interface KeyModel {
  queries: Declared[]
  uses: Use[]
  unkeyed: Unkeyed[]
}

/** Nothing is known of how it starts. */
export const isUnknown = (form: Shape[]): boolean => form[0]?.kind === 'many'
export const keysOf = ({ forms, tail }: Declared): Shape[][] => forms.map((form) => [...form, ...tail])
