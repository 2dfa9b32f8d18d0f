import { type Code, type Diagnostic, diagnose } from '../../diagnostics'
import { isVariable } from '../../outline/bindings'
import type { Node } from '../../outline/node'
import { type Path, isUnder, lastNameOf, pathKey, showPath } from '../../outline/paths'
import { names } from '../../rules'
import type { SourceFile } from '../../source-file'
import { type Capture, type Term, capturesIn, makeCapture } from '../../term'
import { readArguments } from '../captures/arguments'
import { heldBy, mergeCaptures } from '../captures/merge'
import { type Paging, pagePlaceOf } from '../captures/paging'
import { giveRecipe, recipeOf } from '../captures/recipes'
import { variablesOfClient } from '../fetch/clients'
import { readsKey } from '../fetch/context'
import { isPlainCall } from '../fetch/plain-call'
import { type FunctionFacts, scopeOf } from '../function-facts'
import { structureOf } from '../id/structure'
import { findHazards } from '../warnings/hazards'
import { isNamedLikeCode, isNamedLikeProp } from '../warnings/likely-names'
import { clockOf } from '../warnings/unstable'
import { Coverage } from './coverage'
import { formOf } from './form'
import { SetState } from './set-state'
import { findSpared } from './spared'

export interface WrittenKey {
  missing: Capture[]
  /** What it lacks and cannot gain: a day from the clock, or what was pushed into a constant. Released keys lack them. */
  unaddable: Capture[]
  /** The function may read the key, so no element may move. */
  isPinned: boolean
  /** The call is plain, and each of its arguments is written in the key or missing from it. */
  isPlain: boolean
  structure: string
  problems: Diagnostic[]
}

export function readWrittenKey(
  key: Node,
  facts: FunctionFacts,
  paging: Paging | undefined,
  file: SourceFile,
): WrittenKey {
  const { fn, anchor, services } = facts
  const coverage = new Coverage(key, { file, anchor, fn })
  // A key that is complete needs neither search.
  const sparedTest = lazily(() => findSpared(facts, coverage))
  const setState = lazily(() => new SetState(facts))
  const isSpared = (path: Path): boolean => sparedTest()(path)
  const isLacking = (capture: Capture): boolean =>
    capture.use !== 'service' &&
    !capture.feedsSignal &&
    !isUnder(capture.path, services) &&
    !coverage.mentions(capture) &&
    !isSpared(capture.path) &&
    !coverage.covers(capture)
  const isMissing = (capture: Capture): boolean => isLacking(capture) && !setState().has(capture.path)
  const variables = facts.variables.flatMap((capture) => {
    const given = capture.use === 'service' ? undefined : variablesOfClient(capture.path, anchor, file)
    return given?.map((path) => makeCapture(path, 'value')) ?? capture
  })
  // After `const params = toParams(cursor, tag)`, the key cannot gain `params`, but still needs `tag`.
  const lacking = variables.filter(isLacking).flatMap((capture) =>
    setState().has(capture.path)
      ? setState()
          .traceBack(capture.path)
          .map((path) => makeCapture(path, 'value'))
      : capture,
  )
  const copies = lacking
    .filter(isMissing)
    .map((capture) => ({ ...capture, inputs: capture.inputs.filter(isMissing) }))
  const candidates = mergeCaptures([], copies)
  // Appending a value that changes on each render would make a working query fetch without end.
  const missing = candidates.filter((capture) => !clockOf(capture, anchor))
  const days = candidates.filter((capture) => clockOf(capture, anchor) === 'day')
  const unaddable = [
    ...days,
    ...mergeCaptures(
      // Of a value that is only tested, the key gains no more than the outcome.
      missing
        .filter(({ use }) => use !== 'truth' && use !== 'falsy')
        .map((capture) => ({ ...capture, inputs: [] })),
      coverage.addedToCovered(anchor).filter(isMissing),
    ),
  ]
  // An opaque client joins the key only for the sake of a variable that the key lacks, however many clients deep.
  const bringsData = (input: Capture): boolean =>
    isMissing(input) && (isLocalData(input) || (input.recipe?.inputs ?? input.inputs).some(bringsData))
  for (const capture of missing) {
    giveRecipe(capture, ({ path, inputs: fallback }) => {
      if (fallback.length > 0) return undefined
      const recipe = recipeOf(path, { file, anchor, unsettled: facts.assigned })
      const inputs = recipe?.inputs.filter(bringsData) ?? []
      return recipe && inputs.length > 0 ? { ...recipe, inputs } : undefined
    })
  }
  const ownState = mergeCaptures(
    [],
    lacking.filter((capture) => setState().isSet(capture.path) && isLacking(capture)),
  )
  const problems = [
    ...findHazards(candidates, anchor, file),
    ...ownState.map(({ path }) => diagnose('self-set-state', path.root, showPath(path))),
  ]
  if (formOf(key) !== 'nameless')
    return { missing, unaddable, isPinned: true, isPlain: false, structure: '', problems }

  const extras = paging?.unsafe ?? []
  return {
    missing,
    unaddable,
    isPinned: readsKey(fn),
    isPlain: extras.length === 0 && holdsArguments(key, missing, facts, file),
    structure: structureOf('written', [key, fn, ...extras], facts.followed),
    problems,
  }
}

function lazily<T extends object>(make: () => T): () => T {
  let made: T | undefined
  return () => (made ??= make())
}

const isLocalData = ({ path }: Capture): boolean =>
  (path.root.binding ? isVariable(path.root.binding) : names.requestGlobals.has(path.root.text)) &&
  !isNamedLikeCode(lastNameOf(path))

function holdsArguments(key: Node, missing: Capture[], facts: FunctionFacts, file: SourceFile): boolean {
  // Only a generated key has the marker that tells clients apart.
  if (facts.fetch?.origin?.client) return false
  const scope = scopeOf(facts, file)
  const read = readArguments(facts.fetch?.arguments ?? [], scope)
  if (!isPlainCall(facts, read, scope) || pagePlaceOf(read) || facts.fetch?.via.length) return false
  const termsOf = (values: { value: Term | string | undefined }[]): Term[] =>
    values.flatMap(({ value }) => (typeof value === 'object' ? value : []))
  const written = termsOf(readArguments(key.children, scope))
  const spellings = new Set(written.map(spell))
  const held = new Set([...heldBy(written), ...missing].map(({ path }) => pathKey(path)))
  const isHeld = (argument: Term): boolean => {
    if (spellings.has(spell(argument))) return true
    if (argument.kind === 'object')
      return argument.parts.every((field) => field.kind === 'field' && field.parts.slice(1).every(isHeld))
    return argument.kind === 'capture' && capturesIn([argument]).every(({ path }) => held.has(pathKey(path)))
  }
  return termsOf(read).every(isHeld)
}

function spell({ kind, text, parts, capture }: Term): string {
  return capture ? pathKey(capture.path) : `(${kind} ${JSON.stringify(text)} ${parts.map(spell).join(' ')})`
}

/** Names what a key lacks, with what a client was made from in the place of the client. */
export function reportLack(code: Code, key: Node, captures: Capture[]): Diagnostic[] {
  const isCode = ({ path, use, method }: Capture): boolean =>
    isNamedLikeCode(lastNameOf(path)) ||
    (use === 'receiver' && isNamedLikeProp({ root: path.root, steps: [...path.steps, method] }))
  const dataIn = (capture: Capture): Capture[] =>
    isCode(capture) ? (capture.recipe?.inputs ?? []).flatMap(dataIn) : [capture]
  const shown = new Set(captures.flatMap(dataIn).map(({ path }) => `\`${showPath(path)}\``))
  return shown.size > 0 ? [diagnose(code, key, [...shown].join(', '))] : []
}
