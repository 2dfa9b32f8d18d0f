// A coverage tool would count a key's fallback, which no passing test runs, against the user's file.
import type { Term } from './term'

/** The text of the comment that istanbul and Vitest's v8 obey. Without its last word, esbuild may drop it. */
export const COVERAGE_HINT = ' istanbul ignore next -- @preserve '

/** In `$pin(0, () => id.value)` the user's code is a plain read, which holds nothing to count. */
const holdsUserCode = ({ kind, text, parts }: Term): boolean =>
  kind === 'original' ||
  kind === 'arguments' ||
  ((kind !== 'thunk' || text !== '') && parts.some(holdsUserCode))

/** A `?.` becomes a branch where it is compiled for an older engine. */
const isCounted = ({ kind, parts }: Term): boolean =>
  ['thunk', 'conditional', 'binary', 'optional', 'index'].includes(kind) || parts.some(isCounted)

/** Whether this has functions or branches, and none of them is the user's. */
export const needsCoverageHint = (code: Term): boolean => isCounted(code) && !holdsUserCode(code)
