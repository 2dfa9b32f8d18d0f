import {
  type KeyOf,
  type KeyParts,
  type Node,
  type Plan,
  type Query,
  type Reading,
  argumentsOf,
  child,
  completionOf,
  contains,
  findLibraries,
  findProperty,
  partsOf,
  partsOfName,
  targetOf,
} from '@query-autokey/core'
import { notesOnClients } from './clients'
import { notesOnDigests } from './digests'
import { type Part, copied, labelled, namespaceOf, printer } from './parts'
import { type Place, placeOf } from './place'
import { optionsIn, spreadKeyOf } from './spreads'

interface Condition {
  test: string
  holds: boolean
}

/** What one card shows. */
export interface Key {
  place: Place | undefined
  kind: 'generated' | 'completed' | 'written' | 'keyOf' | 'no key' | 'no function'
  parts: Part[]
  /** Otherwise its one part is an expression that gives the whole key. */
  isArray: boolean
  /** When a query that chooses between functions has this key. */
  conditions: Condition[]
  notes: string[]
}

type Content = Pick<Key, 'kind'> & Partial<Key>
type Choice = (Reading & { outcome: 'generated' })['choice']

export function textOf({ parts, isArray }: Key): string {
  const text = parts.map((part) => part.text).join(', ')
  return isArray && text ? `[${text}]` : text
}

const cardAt = (node: Node, source: string, content: Content): Key => ({
  place: placeOf(node, source),
  parts: [],
  isArray: true,
  conditions: [],
  notes: [],
  ...content,
})

function branchesOf(choice: Choice, conditions: Condition[] = []): [Query, Condition[]][] {
  if ('query' in choice) return [[choice.query, conditions]]
  const test = printer.print(choice.test).replace(/^!!(?=[\w$?.]+$)/, '')
  return [
    ...branchesOf(choice.whenTrue, [...conditions, { test, holds: true }]),
    ...branchesOf(choice.whenFalse, [...conditions, { test, holds: false }]),
  ]
}

function asWritten(key: Node | undefined, source: string): Content {
  const isArray = key?.kind === 'array'
  const parts = copied('written', isArray ? key.children : key ? [key] : [], source)
  return { kind: parts.length > 0 ? 'written' : 'no key', parts, isArray }
}

function keyIn(options: Node): Node | undefined {
  const property = options.kind === 'object' ? findProperty(options, 'queryKey') : undefined
  return property && child(property, 1)
}

function notesOn({ front, client, captures }: KeyParts, { file }: Plan): string[] {
  const values = [...front, ...(client ? [client] : []), ...captures]
  return file.options.runtime ? [...new Set(values.flatMap(notesOnDigests)), ...notesOnClients(values)] : []
}

/** The keys that a query has if no spread brings another. */
function ownKeysOf(reading: Reading, plan: Plan, source: string): Content[] {
  const { key, prefix } = reading.site
  if (reading.outcome === 'generated') {
    const before = [...copied('prefix', prefix ? argumentsOf(prefix) : [], source), ...namespaceOf(plan)]
    return branchesOf(reading.choice).map(([query, conditions]) => {
      const parts = partsOf(query, plan)
      const own = labelled(parts, query.name !== undefined, [], plan)
      return { kind: 'generated', parts: [...before, ...own], conditions, notes: notesOn(parts, plan) }
    })
  }
  const written = asWritten(prefix ? undefined : key, source)
  if (reading.outcome === 'untouched') return [written]
  const isNamed = reading.facts.fetch?.name !== undefined
  const completion = completionOf(reading, plan)
  // Only a key that gains a name gains the namespace, which then comes first.
  const before = completion.front.length > 0 ? namespaceOf(plan) : []
  const rest = { ...completion, front: completion.front.slice(before.length) }
  return [{ kind: 'completed', parts: [...before, ...labelled(rest, isNamed, written.parts ?? [], plan)] }]
}

function keysOfQuery(reading: Reading, plan: Plan, source: string): Key[] {
  const { winner, notes } = spreadKeyOf(reading, plan, source)
  const decider = winner ? plan.readings.find(({ site }) => site.anchor === winner) : reading
  const contents = decider ? ownKeysOf(decider, plan, source) : [asWritten(winner && keyIn(winner), source)]
  return contents.map((content) =>
    cardAt(reading.site.label, source, { ...content, notes: [...(content.notes ?? []), ...notes] }),
  )
}

function keyOfCall({ call, origin, client, query }: KeyOf, plan: Plan, source: string): Key {
  if (origin?.name === undefined) return cardAt(call, source, { kind: 'no key' })
  const parts = query ? partsOf(query, plan) : partsOfName(origin.name, client)
  return cardAt(call, source, {
    kind: 'keyOf',
    parts: [...namespaceOf(plan), ...labelled(parts, true, [], plan)],
    notes: notesOn(parts, plan),
  })
}

/** `useQuery({ queryKey })` and `useQuery(importedOptions)` are queries too, though no key is made for them. */
function keysWithoutFunction({ file, readings }: Plan, source: string): Key[] {
  const libraries = findLibraries(file)
  const holdsQuery = (node: Node): boolean => readings.some(({ site }) => contains(node, site.anchor))
  return file.outline.calls.flatMap((call) => {
    if (!targetOf(call, libraries, file)) return []
    const options = argumentsOf(call).flatMap(optionsIn)
    if ([call, ...options].some(holdsQuery)) return []
    const [first, second] = options
    const written = asWritten(first && !second ? keyIn(first) : undefined, source)
    const outcome =
      written.kind === 'written' ? 'its key stays as written' : 'its key is the one that its options bring'
    const notes = [`This query has no \`queryFn\` of its own, so ${outcome}.`]
    return cardAt(call, source, { ...written, kind: 'no function', notes })
  })
}

export function keysOf(plan: Plan, source: string): Key[] {
  return [
    ...plan.readings.flatMap((reading) => keysOfQuery(reading, plan, source)),
    ...plan.keyOfs.map((keyOf) => keyOfCall(keyOf, plan, source)),
    ...keysWithoutFunction(plan, source),
  ].sort((a, b) => (a.place?.start ?? 0) - (b.place?.start ?? 0))
}
