// What a project does with its cache: the entries that it makes, the calls that seek them, and what cannot be followed.
import type { Node, Site } from '@query-autokey/core'
import type { Place } from '../findings'
import type { PlannedQuery } from '../modules/planned'
import type { Planned } from '../modules/scan'
import type { Ref } from '../values/refs'
import type { Key, Shape } from '../values/shapes'

/** Why something is not known or cannot move, and what would mend that. */
export interface Obstacle {
  reason: string
  fix: string
}

/** Who writes a key. Only the project's `own` may be rewritten. */
export type Maker = 'own' | 'key-store' | 'generated-client' | 'dependency'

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
  maker: Maker
  /** The values of the written key. None where its callers give it: each of those is an entry. */
  forms: Key[]
  /** The tests that choose between its forms. */
  tests: Ref[]
  /** What wrappers make of its key. */
  wrapped: Key[]
  /** What they add to its end. */
  tail: Shape[]
  /** Some call takes it with its key unchanged. */
  isTakenAsWritten: boolean
  /** The calls of TanStack Query that it is known to reach. */
  takers: string[]
  /** It only passes on the keys of other declared queries. */
  isWrapper: boolean
  /** A wrapper calls its function, with arguments of its own. */
  isCalledByWrapper?: boolean
  obstacle: Obstacle | undefined
}

/** One key in one call of TanStack Query. A helper's call is read once for each of its callers. */
export interface KeyUse {
  /** What is called, for messages. */
  method: string
  call: Ref
  /** Of the key; for one that is passed in, of the call or the list that passes it. */
  place: Place
  at: Ref
  /** Each value that the key may have. */
  keys: Key[]
  /** Set when the key can be rewritten where it stands. */
  key: Ref | undefined
  /** The expression at `place`, if that is the whole key. Others may use it too. */
  given: Ref | undefined
  /** The query whose `.queryKey` it is made from. */
  source: { query: Declared; isWhole: boolean } | undefined
  maker: Maker
  /** Why nothing is known of how the key starts. */
  doubt: string | undefined
}

/** A filter, which may match by prefix, or a look-up of one entry. `setQueryData` is a look-up, and an entry too. */
export interface Access extends KeyUse {
  kind: 'filter' | 'lookup' | 'write'
  /** `undefined` where a filter's `exact` cannot be read. */
  isExact: boolean | undefined
  /** It gives the entries' data to its caller. */
  readsData: boolean
  /**
   * - `key`: `keys` are what the source says. With no key at all, they are `[[]]`.
   * - `cache`: the cache handed the key out, so it fits its query whatever that is. `keys` bound it.
   * - `options`: it is the `.queryKey` of options whose key the plugin makes.
   * - `predicate`: `keys` bound what a predicate accepts. Its tests of keys are escapes.
   */
  by: 'key' | 'cache' | 'options' | 'predicate'
  hasPredicate: boolean
  /** Version 5 finds no filter in this key, and so takes every query. */
  misplaced?: Key[]
}

/** A query or a write. */
export interface Entry {
  /** A `reader` is a query with no function of its own. */
  kind: 'query' | 'reader' | 'write'
  place: Place
  keys: Key[]
  shown: string
  maker: Maker
  /** The calls of TanStack Query that take it. */
  takers: string[]
  fn?: Ref
  /** The plugin's plan, where it makes or completes the key. */
  planned?: PlannedQuery
  declared?: Declared
  /** The call that makes it, where no key stands beside a function. For a write, its `Access`. */
  use?: KeyUse
  /** The identity of the function whose name starts the generated key, if that was found. */
  namedAfter?: string
}

/** Something that flows where the model does not follow. Its reason is a sentence about that place. */
export interface Escape extends Obstacle {
  what: 'key' | 'query' | 'options' | 'client' | 'method' | 'text'
  place: Place
  /** It may reach the entries that these filters do. `[[]]` is all of them. */
  within: Key[]
  /** Set when it reaches this one query and no other. */
  query?: Declared
  /** Set when the code only asks whether a key starts so. A key that keeps its answer may change. */
  test?: Key
}

/** Options with a function that reach TanStack Query, and that get no key. */
export interface Unkeyed {
  place: Place
  object: Ref
  /** The empty key that it has, if any. */
  placeholder: Node | undefined
  taker: { place: Place; name: string }
}

/** The keys that a declared query runs under, before the plugin completes them. */
export const keysOf = ({ forms, wrapped, isTakenAsWritten }: Declared): Key[] =>
  wrapped.length === 0 || isTakenAsWritten ? [...forms, ...wrapped] : wrapped
