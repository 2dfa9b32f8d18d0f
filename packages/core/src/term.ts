import type { Node } from './outline/node'
import type { Path } from './outline/paths'

/**
 * An expression as plain data. Reading gives terms for a query's arguments, planning rewrites their
 * captures into code, and each emitter turns the result into its host's syntax.
 */
export interface Term {
  kind: TermKind
  text: string
  parts: Term[]
  capture?: Capture
  /** For a `variable`, a reference to the user's binding. */
  node?: Node
}

export type TermKind =
  | 'string'
  | 'number'
  | 'bigint'
  | 'regexp'
  | 'keyword'
  | 'template'
  | 'array'
  | 'object'
  | 'field'
  | 'spread'
  | 'unary'
  | 'binary'
  | 'conditional'
  /** `parts[0]?.[parts[1]]` */
  | 'index'
  /** Only from reading. */
  | 'capture'
  /** The rest come only from planning. */
  | 'variable'
  | 'global'
  /** A name that the plugin declares: a helper's import or a reader. */
  | 'generated'
  /** `parts[0].text`; with `optional`, `parts[0]?.text`. */
  | 'member'
  | 'optional'
  | 'call'
  /** `() => parts[0]`; with a `text`, `(text) => parts[0]`. */
  | 'thunk'
  /** `const text = parts[0]` */
  | 'constant'
  /** The expression that the edit replaces. */
  | 'original'
  /** In an array, the arguments of the call that the edit replaces. */
  | 'arguments'

/** A value from outside the query function that the key must hold. */
export interface Capture {
  path: Path
  /**
   * - `truth`: it is only tested. `falsy`: it is tested, and used as it is when it fails.
   * - `receiver`: `method` is called on it. `service`: it fetches, or is itself called.
   */
  use: 'value' | 'truth' | 'falsy' | 'receiver' | 'service'
  method: string
  /** What stands in for it when it turns out to be opaque. */
  inputs: Capture[]
  /** For a module-level argument, the name that stands in for it. */
  label: Label | undefined
  /** For a local that a call made, how it was made. */
  recipe: Recipe | undefined
  /** For a listed client. The `parts` of its term are what its hook was given. */
  client: ClientUse | undefined
  feedsSignal: boolean
  /** A digest stands for it. */
  isSecret: boolean
  /** The helper that decides whether it is in the key at all. See `reactive/shared.ts`. */
  reader: string
  /** Should this receiver be a store, its state stands for it. */
  opensStore: boolean
}

interface ClientUse {
  /** The call that handed it out. */
  call: Node
  /** What stands for it. Absent where it fetches, since the key starts with its name, and only a marker follows. */
  name: string | undefined
}

export interface Recipe {
  /** A hash of the code, literals included. */
  shape: string
  inputs: Capture[]
}

export interface Label {
  name: string
  /** Equal for two paths to the same thing. */
  identity: string
  /** What an id would hash, should the name not be enough. */
  structure: string
  isPrivate: boolean
}

export const term = (kind: TermKind, text = '', parts: Term[] = []): Term => ({ kind, text, parts })
export const captureTerm = (capture: Capture): Term => ({ kind: 'capture', text: '', parts: [], capture })
export const fieldTerm = (name: string, value: Term): Term => term('field', '', [term('string', name), value])

export function makeCapture(path: Path, use: Capture['use'], method = ''): Capture {
  return {
    path,
    use,
    method,
    inputs: [],
    label: undefined,
    recipe: undefined,
    client: undefined,
    feedsSignal: false,
    isSecret: false,
    reader: '',
    opensStore: false,
  }
}

export function capturesIn(terms: Term[]): Capture[] {
  return terms.flatMap(({ capture, parts }) => [...(capture ? [capture] : []), ...capturesIn(parts)])
}
