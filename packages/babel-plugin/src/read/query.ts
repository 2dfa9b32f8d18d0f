import type { Diagnostic } from '../diagnostics'
import type { File } from '../file'
import { type Node, child } from '../syntax/node'
import { isUnder, pathOf, resolveAlias } from '../syntax/paths'
import { type Capture, type Term, captureTerm, capturesIn } from '../term'
import { type Argument, type ArgumentScope, LEFT_OUT, readArgument } from './arguments'
import { Collector } from './captures'
import { contextOf, passesThrough } from './function'
import { findHazards } from './hazards'
import { heldBy, mergeCaptures } from './merge'
import type { Origin } from './origins'
import { type Paging, pagePlaceOf } from './paging'
import { structureOf } from './structure'
import { type Survey, collectFunction } from './survey'

/** What a key is made from: `[name, ...arguments, ...captures, id]`. */
export interface Query {
  name: string | undefined
  origin: Origin | undefined
  arguments: Term[]
  captures: Capture[]
  /** It passes one call through, and each argument is in the key or left out on purpose. */
  isPlain: boolean
  /** What its id hashes. */
  structure: string
  paging: Paging | undefined
  /** See `pagePlaceOf`. An id that hashes the whole function needs none. */
  pagePlace: string
  problems: Diagnostic[]
}

export function scopeOf({ fn, anchor, fetch, assigned }: Survey, file: File): ArgumentScope {
  return { file, anchor, assigned, context: contextOf(fn), substitutions: fetch?.substitutions ?? new Map() }
}

export function readQuery(survey: Survey, paging: Paging | undefined, file: File): Query {
  const { fn, anchor, fetch } = survey
  const scope = scopeOf(survey, file)
  const nodes = fetch?.name === undefined ? [] : fetch.arguments
  const read = readArguments(nodes, scope)
  const extras = paging?.unsafe ?? []
  const isPlain = isPlainCall(survey, read, scope) && extras.length === 0

  const skipped = new Set(read.flatMap(({ consumed }) => consumed))
  const collector = new Collector(file, { anchor, mainCall: fetch?.call, skipped })
  const isKept = ({ path }: Capture): boolean => !isUnder(path, survey.assigned)
  const inPlace = nodes.map((node, index) =>
    read[index]?.value
      ? []
      : collector.collect(node, fetch?.unit ?? fn, 'value', 'other', true).filter(isKept),
  )
  const rest =
    isPlain && fetch
      ? collector.collect(fetch.callee, fn, 'callee', 'main')
      : collectFunction(collector, fn, fetch)
  const others = [...rest, ...extras.flatMap((node) => collector.collect(node, node, 'value'))].filter(isKept)

  const safe = read.flatMap(({ value }) => (typeof value === 'object' ? value : []))
  // Plain calls share an id, so `load(page)` and `load()` must both list what `load` itself captures.
  const merged = mergeCaptures(isPlain ? [] : heldBy(safe), [...inPlace.flat(), ...others])
  const remaining = new Set(merged)
  const args = read.flatMap(({ value }, index) => {
    if (value) return value === LEFT_OUT ? [] : value
    return (inPlace[index] ?? [])
      .filter((capture) => capture.use !== 'service' && remaining.delete(capture))
      .map(captureTerm)
  })
  const isService = ({ use }: Capture): boolean => use === 'service'
  const captures = [
    ...[...remaining].filter((capture) => !isService(capture)),
    ...[...remaining].filter(isService),
  ]

  const structure =
    isPlain && fetch
      ? structureOf('plain', [fetch.callee], collector.followed, file)
      : structureOf('query', [fn, ...extras], survey.followed, file)
  const keyed = [...capturesIn([...args, ...(paging?.start ? [paging.start] : [])]), ...captures]
  const problems = [...survey.problems, ...findHazards(keyed, anchor)]
  return {
    name: fetch?.name,
    origin: fetch?.origin,
    arguments: args,
    captures,
    isPlain,
    structure,
    paging,
    pagePlace: isPlain ? pagePlaceOf(read) : '',
    problems,
  }
}

/** Beside an argument that gives its captures, a spread would blur where one ends and the next begins. */
export function readArguments(nodes: Node[], scope: ArgumentScope): Argument[] {
  const read = nodes.map((node) => readArgument(node, scope))
  if (read.every(({ value }) => value)) return read
  return read.map((argument, index) =>
    nodes[index]?.kind === 'spread' ? { ...argument, value: undefined, consumed: [] } : argument,
  )
}

export function isPlainCall({ fn, fetch }: Survey, read: Argument[], scope: ArgumentScope): boolean {
  if (!fetch?.origin || fetch.name === undefined || fetch.unit !== fn) return false
  if (!read.every(({ value, needsId }) => value && !needsId) || !passesThrough(fn, fetch, scope)) return false
  // `api.get.bind(other)` runs on another receiver than its path says.
  const bound = fn.kind === 'call' && !fetch.call ? pathOf(child(fn, 1)) : undefined
  return (
    !bound ||
    bound.root.text === 'undefined' ||
    resolveAlias(bound).root.binding === fetch.origin.path.root.binding
  )
}
