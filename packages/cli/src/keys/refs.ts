import { type Node, makeNode } from '@query-autokey/core'
import type { Module } from '../project/modules'

/** An expression, and the call that it is evaluated in. */
export interface Ref {
  node: Node
  file: Module
  frame: Frame | undefined
}

/** One call of a function that was stepped into. */
export interface Frame {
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
  /** Elements are pushed onto this array. */
  isExtended?: boolean
  /** The fields of this object that are set later. */
  changedFields?: string[]
  /** It is a key that the plugin makes. */
  isGenerated?: boolean
  /** For a variable that names a lost value, the expression that it was given. */
  cause?: Found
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
