import {
  type KeyOf,
  type KeyParts,
  type Node,
  type Plan,
  type Reading,
  type Term,
  argumentsOf,
  completionOf,
  endOf,
  partsOf,
  queriesOf,
  startOf,
} from '@query-autokey/core'
import { KeyPrinter } from '@query-autokey/text/portable'
import { type Place, placeOf } from './place'

export interface Part {
  label: 'prefix' | 'name' | 'argument' | 'written' | 'capture' | 'id' | 'marker'
  text: string
}

export interface Key {
  place: Place | undefined
  kind: 'generated' | 'completed' | 'written' | 'keyOf' | 'no key'
  parts: Part[]
}

const printer = new KeyPrinter("'")

const printed = (label: Part['label'], terms: Term[]): Part[] =>
  terms.map((value) => ({ label, text: printer.print(value) }))

const copied = (label: Part['label'], nodes: Node[], source: string): Part[] =>
  nodes.map(({ slot }) => ({ label, text: source.slice(startOf(slot), endOf(slot)) }))

/** A function with no name has its id in the name's place, and then no other. */
function labelled(parts: KeyParts, isNamed: boolean, written: Part[], { file }: Plan): Part[] {
  const { front, captures, via = [], id, marker } = parts
  // Without the runtime, nothing stands in a key for a service.
  const kept = captures.filter(({ capture }) => file.options.runtime || capture?.use !== 'service')
  // A written key that its function reads cannot move, so the name goes last.
  const lastLabel = isNamed && front.length === 0 ? 'name' : 'id'
  return [
    ...printed(isNamed ? 'name' : 'id', front.slice(0, 1)),
    ...printed('argument', front.slice(1)),
    ...written,
    ...printed('capture', kept),
    ...printed('marker', via),
    ...(id ? [{ label: lastLabel, text: printer.string(id) } as const] : []),
    ...printed('marker', marker ? [marker] : []),
  ]
}

/** A query that chooses between functions has a key for each. */
function keysOfQuery(reading: Reading, plan: Plan, source: string): Key[] {
  const { key, label, prefix } = reading.site
  const place = placeOf(label, source)
  if (reading.outcome === 'generated') {
    const before = copied('prefix', prefix ? argumentsOf(prefix) : [], source)
    return queriesOf(reading.choice).map((query) => ({
      place,
      kind: 'generated',
      parts: [...before, ...labelled(partsOf(query, plan), query.name !== undefined, [], plan)],
    }))
  }
  const written = copied(
    'written',
    key?.kind === 'array' ? key.children : key && !prefix ? [key] : [],
    source,
  )
  if (reading.outcome === 'untouched')
    return [{ place, kind: written.length > 0 ? 'written' : 'no key', parts: written }]
  const isNamed = reading.facts.fetch?.name !== undefined
  return [{ place, kind: 'completed', parts: labelled(completionOf(reading, plan), isNamed, written, plan) }]
}

function keyOfCall({ call, origin, query }: KeyOf, plan: Plan, source: string): Key {
  const place = placeOf(call, source)
  if (origin?.name === undefined) return { place, kind: 'no key', parts: [] }
  const name: Part = { label: 'name', text: printer.string(origin.name) }
  return { place, kind: 'keyOf', parts: query ? labelled(partsOf(query, plan), true, [], plan) : [name] }
}

export function keysOf(plan: Plan, source: string): Key[] {
  return [
    ...plan.readings.flatMap((reading) => keysOfQuery(reading, plan, source)),
    ...plan.keyOfs.map((keyOf) => keyOfCall(keyOf, plan, source)),
  ].sort((a, b) => (a.place?.start ?? 0) - (b.place?.start ?? 0))
}
