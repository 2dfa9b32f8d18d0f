import type { Diagnostic } from '../diagnostics'
import type { File } from '../file'
import { runtimeCallName } from '../find/runtime-calls'
import { type Node, child, findDescendant, isGlobal } from '../syntax/node'
import { isUnder, pathKey, pathOf, resolveAlias } from '../syntax/paths'
import { valueAt } from '../syntax/values'
import { type Capture, type Term, capturesIn } from '../term'
import { readsKey } from './function'
import { findHazards, isUnstable } from './hazards'
import { Mentions, pathsIn } from './mentions'
import { heldBy, mergeCaptures } from './merge'
import { isFromCaller } from './origins'
import { type Paging, pagePlaceOf } from './paging'
import { isPlainCall, readArguments, scopeOf } from './query'
import { structureOf } from './structure'
import type { Survey } from './survey'

/** `fixed` is a string or any other expression than an array; `compiled` is this plugin's own output. */
export type KeyForm = 'empty' | 'compiled' | 'fixed' | 'named' | 'nameless'

export interface WrittenKey {
  missing: Capture[]
  /** The function may read the key, so no element may move. */
  isPinned: boolean
  /** The call is plain, and each of its arguments is written in the key or missing from it. */
  isPlain: boolean
  structure: string
  problems: Diagnostic[]
}

const isEmptyString = ({ kind, text }: Node): boolean => kind === 'string' && text === ''

export function formOf(key: Node | undefined): KeyForm {
  if (!key || isEmptyString(key) || isGlobal(key, 'undefined')) return 'empty'
  if (findDescendant(key, (node) => runtimeCallName(node)?.startsWith('$') ?? false)) return 'compiled'
  if (key.kind !== 'array') return 'fixed'
  if (key.children.length <= 1 && key.children.every(isEmptyString)) return 'empty'
  const first = child(key, 0)
  const fields = first.kind === 'object' ? first.children.map((property) => child(property, 1)) : []
  const path = pathOf(first)
  const startsWithData =
    first.kind === 'object' ||
    (path && (resolveAlias(path).root.binding?.isLocal ?? isUnboundData(path.root)))
  return startsWithData && ![...key.children, ...fields].some(isText) ? 'nameless' : 'named'
}

/** An auto-imported `Keys.Todos` or `TODOS` is a name, and `id` is not. */
const isUnboundData = ({ text }: Node): boolean => /^[a-z]/.test(text)

function isText(node: Node): boolean {
  const path = pathOf(node)
  const { kind } = (path && valueAt(path)) ?? node
  return kind === 'string' || kind === 'template'
}

/** In `({ queryKey, queryFn }) => useQuery({ queryKey, queryFn })`, the caller answers for both. */
export function isDelegated(key: Node): boolean {
  return pathsIn(key).some((path) => {
    const resolved = resolveAlias(path)
    return (
      isFromCaller(resolved) &&
      (pathOf(key) !== undefined || /key$/i.test(path.steps.at(-1) ?? path.root.text))
    )
  })
}

export function readWrittenKey(
  key: Node,
  survey: Survey,
  paging: Paging | undefined,
  file: File,
): WrittenKey {
  const { fn, anchor, services } = survey
  const mentions = new Mentions(key)
  const isMissing = (capture: Capture): boolean =>
    capture.use !== 'service' &&
    !capture.feedsSignal &&
    !isUnder(capture.path, services) &&
    !mentions.covers(capture)
  const copies = survey.variables
    .filter(isMissing)
    .map((capture) => ({ ...capture, inputs: capture.inputs.filter(isMissing) }))
  const candidates = mergeCaptures([], copies)
  // Appending a value that changes on each render would make a working query fetch without end.
  const missing = candidates.filter((capture) => !isUnstable(capture, anchor))
  const problems = findHazards(candidates, anchor)
  if (formOf(key) !== 'nameless') return { missing, isPinned: true, isPlain: false, structure: '', problems }

  const extras = paging?.unsafe ?? []
  return {
    missing,
    isPinned: readsKey(fn),
    isPlain: extras.length === 0 && holdsArguments(key, missing, survey, file),
    structure: structureOf('written', [key, fn, ...extras], survey.followed, file),
    problems,
  }
}

function holdsArguments(key: Node, missing: Capture[], survey: Survey, file: File): boolean {
  const scope = scopeOf(survey, file)
  const read = readArguments(survey.fetch?.arguments ?? [], scope)
  if (!isPlainCall(survey, read, scope) || pagePlaceOf(read)) return false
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
