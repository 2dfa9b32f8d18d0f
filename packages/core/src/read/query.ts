import type { Diagnostic } from '../diagnostics'
import { type Path, isUnder, pathKey } from '../outline/paths'
import { markStores, withSharedState } from '../reactive/shared'
import type { SourceFile } from '../source-file'
import { type Capture, type Term, captureTerm, capturesIn } from '../term'
import { LEFT_OUT, readArguments, readClientMarker } from './captures/arguments'
import { Collector } from './captures/collector'
import { heldBy, mergeCaptures } from './captures/merge'
import { summaryOf } from './captures/module-definitions'
import { type Paging, pagePlaceOf } from './captures/paging'
import { type RecipeScope, derivedRecipeOf, giveRecipe, recipeOf } from './captures/recipes'
import { readVia } from './captures/via'
import type { Origin } from './fetch/origin'
import { isPlainCall } from './fetch/plain-call'
import { type FunctionFacts, collectFunction, effectScopeOf, scopeOf } from './function-facts'
import { type Followed, structureOf } from './id/structure'
import { feedsSecretField, markSecrets } from './secrets'
import { findEnvironmentKeys } from './warnings/credentials'
import { findHazards } from './warnings/hazards'
import { findHookFunctions, findImportedFields } from './warnings/hidden-inputs'
import { findStoreMethods } from './warnings/stores'

/** What a key is made from: `[name, ...arguments, ...captures, id]`. */
export interface Query {
  name: string | undefined
  origin: Origin | undefined
  /** See `readClientMarker`. */
  client: Term | undefined
  arguments: Term[]
  captures: Capture[]
  /** See `readVia`. An id that hashes the whole function needs none. */
  via: Term[]
  /** It passes one call through, and each argument is in the key or left out on purpose. */
  isPlain: boolean
  /** What its id hashes. */
  structure: string
  paging: Paging | undefined
  /** See `pagePlaceOf`. An id that hashes the whole function needs none. */
  pagePlace: string
  /** In development, see `findStoreMethods`. */
  storeMethods: Path[]
  problems: Diagnostic[]
}

export function readQuery(facts: FunctionFacts, paging: Paging | undefined, file: SourceFile): Query {
  const { fn, anchor, fetch } = facts
  const scope = scopeOf(facts, file)
  const nodes = fetch?.name === undefined ? [] : fetch.arguments
  const read = readArguments(nodes, scope)
  const extras = paging?.unsafe ?? []
  const helpers = readVia(fetch?.via ?? [], scope)
  const client = readClientMarker(fetch?.origin, scope)
  const isClientUnread = fetch?.origin?.client !== undefined && !client
  const isPlain =
    helpers !== undefined && !isClientUnread && isPlainCall(facts, read, scope) && extras.length === 0
  const via = isPlain ? helpers : []

  const skipped = new Set(read.flatMap(({ consumed }) => consumed))
  const collector = new Collector(file, { query: { anchor, summaryOf }, mainCall: fetch?.call, skipped })
  const isMarked = (capture: Capture): boolean =>
    capture.client !== undefined && capture.client.call === client?.capture?.client?.call
  const isKept = (capture: Capture): boolean =>
    !isUnder(capture.path, facts.assigned) && !facts.stored.has(pathKey(capture.path)) && !isMarked(capture)
  const inPlace = nodes.map((node, index) =>
    read[index]?.value
      ? []
      : collector.collect(node, fetch?.unit ?? fn, 'value', 'other', true).filter(isKept),
  )
  const rest =
    isPlain && fetch
      ? collector.collect(fetch.callee, fn, 'callee', 'main')
      : collectFunction(collector, fn, fetch)
  // The marker holds all that a plain call's client was made from.
  const others = [
    ...(isPlain && client ? [] : rest),
    ...extras.flatMap((node) => collector.collect(node, node, 'value')),
  ].filter(isKept)

  const safe = read.flatMap(({ value }) => (typeof value === 'object' ? value : []))
  // Plain calls share an id, so `load(page)` and `load()` must both list what `load` itself captures.
  const merged = mergeCaptures(isPlain ? [] : heldBy([...safe, ...(client?.parts ?? [])]), [
    ...inPlace.flat(),
    ...others,
  ])
  markSecrets(merged, facts.variables)
  // The runtime digests these by the field that they stand in.
  for (const capture of capturesIn(safe)) {
    capture.isSecret = feedsSecretField(capture.path.root)
    markSecrets(capture.inputs, capture.inputs)
  }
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
      ? structureOf('plain', [fetch.callee], collector.followed)
      : structureOf('query', [fn, ...extras], facts.followed)
  const marked = capturesIn(client ? [client] : [])
  const keyed = [...capturesIn([...args, ...via, ...(paging?.start ? [paging.start] : [])]), ...captures]
  const unsettled = new Set([...facts.assigned, ...facts.stored])
  if (file.options.runtime) {
    addRecipes(keyed, isPlain ? [] : facts.followed, { file, anchor, unsettled })
    // `keyOf(api.get)` must reach this marker, whatever the function goes on to do.
    addRecipes(marked, [], { file, anchor, unsettled })
  }
  const shared = markStores(keyed, facts, file)
  const effects = effectScopeOf(facts)
  const problems = [
    ...facts.problems,
    ...findHazards([...marked, ...keyed], anchor, file),
    ...findEnvironmentKeys(nodes),
    ...findImportedFields(collector.importedFields, [...marked, ...keyed], effects),
    ...findHookFunctions(collector.functions, effects, file),
  ]
  return {
    name: fetch?.name,
    origin: fetch?.origin,
    client,
    arguments: args,
    captures: withSharedState(captures, shared, facts, file),
    via,
    isPlain,
    structure,
    paging,
    pagePlace: isPlain ? pagePlaceOf(read) : '',
    storeMethods: file.isDevelopment ? findStoreMethods(facts, file) : [],
    problems,
  }
}

/** A local that was `followed` needs none: its code is in the id, and its inputs are in the key. */
export function addRecipes(captures: Capture[], followed: Followed[], scope: RecipeScope): void {
  const covered = new Set(followed.map(({ subject }) => subject.root.binding))
  for (const capture of captures)
    giveRecipe(capture, ({ path, use }) => {
      const isWanted = use === 'value' && !covered.has(path.root.binding)
      return derivedRecipeOf(path, use, scope) ?? (isWanted ? recipeOf(path, scope) : undefined)
    })
}
