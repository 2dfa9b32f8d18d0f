import { type Node, makeNode } from '@query-autokey/core'
import type { Module } from '../modules/modules'

/** An expression, and the call that it is evaluated in. */
export interface Ref {
  node: Node
  file: Module
  frame: Frame | undefined
}

/** One call of a function that was stepped into. */
interface Frame {
  fn: Node
  args: Ref[]
  /** The call that `fn` was defined in. */
  outer: Frame | undefined
  /** Equal for two visits to the same call. */
  id: string
}

/** What an expression turned out to be: a literal, an array, an object, a function, or else where the trail was lost. */
export interface Found extends Ref {
  /** The properties read from a lost `node`. */
  steps: string[]
  isLost: boolean
  /** The calls that push onto this array. */
  pushes?: Ref[]
  /** For a key that a store joins, its words and the lists that are spread into it. */
  pieces?: Ref[]
  store?: StorePlace | undefined
  /** It came out of the cache. */
  handed?: Handed | undefined
  /** It is the value of a `computed`, so reading `.value` or calling it gives it again. */
  isBoxed?: boolean
  /** The item of a list that it was given as. Each such key is judged by itself. */
  item?: Ref | undefined
  /** The fields of this object that are set later. */
  changedFields?: string[]
  /** What those are set to, where that is done once as the module loads. */
  addedFields?: Map<string, Ref>
  /** It is a key that the plugin makes. */
  isGenerated?: boolean
  /** For a variable that names a lost value, the expression that it was given. */
  cause?: Found
}

/** Where a value stands in a key store, and the keys' start there. */
export interface StorePlace {
  level: 'merged' | 'store' | 'group' | 'member'
  path: Ref[]
}

export interface Handed {
  /** The way from this value to a key. `*` is any item. */
  path: string[]
  /** The filter, or the options, whose key bounds it. */
  filter?: Ref
}

/** What a search went through. */
export interface Trail {
  /** The `queryKey` properties that were read, and the arguments that were passed on. */
  passed: Set<Node>
  /** The tests that chose between values. */
  tests: Ref[]
  /** The first function whose callers would tell more. */
  open: Ref | undefined
  /** The first `queryFn` property that was read. */
  fn?: Ref
  /** The search was cut short. */
  isTooLong?: boolean
}

/** The arguments of the call that a function is taken to be in. */
export type Assumed = ReadonlyMap<Node, Ref[]>

export const refTo = (node: Node, file: Module): Ref => ({ node, file, frame: undefined })
export const beside = ({ file, frame }: Ref, node: Node): Ref => ({ node, file, frame })
export const reached = ({ node, file, frame }: Ref): Found => ({
  node,
  file,
  frame,
  steps: [],
  isLost: false,
})
export const lost = ({ node, file, frame }: Ref): Found => ({ node, file, frame, steps: [], isLost: true })
export const emptyTrail = (): Trail => ({ passed: new Set(), tests: [], open: undefined })

const UNDEFINED = makeNode('keyword', 'undefined')

export const missing = (ref: Ref): Found => reached(beside(ref, UNDEFINED))
export const isMissing = ({ node }: Found): boolean => node === UNDEFINED
export const isA = (kind: Node['kind'], { node, isLost }: Found): boolean => !isLost && node.kind === kind

/** The last expression on the way to a lost value. */
export function originOf(end: Found): Found {
  let origin = end
  while (origin.cause) origin = origin.cause
  return origin
}
