// The only way to move a released key. A test that finds a moved key prints the lines for `keys`.
// A pin's name starts with its release. A pin that moves again goes to the later correction.

import derivedValues from './moved/derived-values.json'
import names from './moved/names.json'
import opaqueLocals from './moved/opaque-locals.json'

/** The corrections that may change a key, as the design's "Corrections" list them. Nothing else may. */
export const CORRECTIONS = [
  'the value decides, never the name',
  'an opaque local counts by what it was made from',
  'state that the function sets is left out',
  'a digest stands for a secret',
  'dates in different zones differ',
  "an import of the file's own path is private",
  'a written key does not gain',
] as const

export interface Exception {
  correction: (typeof CORRECTIONS)[number]
  /** Each pin that it moves, and the key that the pin has now, so that it cannot move again unseen. */
  keys: Record<string, unknown>
}

export const exceptions: Exception[] = [
  { correction: 'the value decides, never the name', keys: names },
  { correction: 'an opaque local counts by what it was made from', keys: opaqueLocals },
  { correction: 'a written key does not gain', keys: derivedValues },
]
