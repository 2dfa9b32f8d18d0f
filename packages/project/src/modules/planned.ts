// The plugin's plan for each query, as the plain data that `list` shows and the checks compare.
import {
  type KeyParts,
  type Node,
  type Origin,
  type Query,
  type Reading,
  type Term,
  completionOf,
  partsOf,
  queriesOf,
  term,
} from '@query-autokey/core'
import { type Place, placeOf } from '../findings'
import { memoised } from '../nodes'
import type { Planned } from './scan'

/** A key, and the function that it stands for. */
export interface Keyed {
  file: Planned
  place: Place
  /** What the plugin writes. Absent when it leaves the query alone. */
  parts: KeyParts | undefined
  /** The call of `under` that stands before them. */
  prefix?: Node
  /** Set when the plugin starts the key with this function's name. */
  origin: Origin | undefined
  /** It only passes one call through. */
  isPlain: boolean
}

export interface PlannedQuery extends Keyed {
  /** `none`: no key is written, and the plugin refuses to make one. */
  kind: 'generated' | 'completed' | 'written' | 'none'
  reading: Reading
  /** The key in the source, unless the plugin replaces it. */
  written: Node | undefined
}

export interface KeyOfUse extends Keyed {
  call: Node
  parts: KeyParts
  origin: Origin
}

/** The parts that follow a key's written elements, or all that follow its front. */
export function tailOf({ captures, via = [], id, marker }: KeyParts): Term[] {
  return [...captures, ...via, ...(id ? [term('string', id)] : []), ...(marker ? [marker] : [])]
}

/** A completed key has the namespace in its front, if at all. */
export function namespaceOf({ file, written }: Pick<Keyed, 'file'> & { written?: Node }): Term[] {
  const { namespace } = file.plan.file.options
  return namespace && !written ? [term('string', namespace)] : []
}

export function keyedBy(
  query: Query,
  file: Planned,
): Pick<Keyed, 'origin' | 'isPlain'> & { parts: KeyParts } {
  const parts = partsOf(query, file.plan)
  // Without the runtime, nothing stands in a key for a service.
  const captures = parts.captures.filter(
    ({ capture }) => file.plan.file.options.runtime || capture?.use !== 'service',
  )
  return { parts: { ...parts, captures }, origin: query.origin, isPlain: query.isPlain }
}

/** A query that chooses between functions gives one entry for each. */
export const plannedQueriesOf = memoised((file: Planned): PlannedQuery[] => {
  return file.plan.readings.flatMap((reading): PlannedQuery[] => {
    const { key, label, prefix } = reading.site
    const entry = {
      file,
      reading,
      place: placeOf(label, file),
      written: prefix ? undefined : key,
      origin: undefined,
      isPlain: false,
    }
    if (reading.outcome === 'generated') {
      const generated = { ...entry, kind: 'generated', written: undefined, prefix } as const
      return queriesOf(reading.choice).map((query) => ({ ...generated, ...keyedBy(query, file) }))
    }
    if (reading.outcome === 'untouched')
      return [{ ...entry, kind: entry.written ? 'written' : 'none', parts: undefined }]
    const parts = completionOf(reading, file.plan)
    const origin = parts.front.length > 0 ? reading.facts.fetch?.origin : undefined
    return [{ ...entry, kind: 'completed', parts, origin, isPlain: reading.written.isPlain }]
  })
})

export const keyOfsIn = memoised((file: Planned): KeyOfUse[] => {
  return file.plan.keyOfs.flatMap(({ call, origin, query, client }) => {
    if (origin?.name === undefined) return []
    const parts = {
      front: [term('string', origin.name)],
      client,
      captures: [],
      id: undefined,
      marker: undefined,
    }
    const use = { file, call, place: placeOf(call, file), parts, isPlain: false }
    return [{ ...use, ...(query && keyedBy(query, file)), origin }]
  })
})

export const keyOfByCall = memoised((file: Planned) => new Map(keyOfsIn(file).map((use) => [use.call, use])))
export const readingByAnchor = memoised(
  ({ plan }: Planned) => new Map(plan.readings.map((it) => [it.site.anchor, it])),
)
