import { type Diagnostic, diagnose } from '../diagnostics'
import { type Node, isFunction } from '../outline/node'
import { isUnder, pathKey, showPath, unwrapMemo } from '../outline/paths'
import type { SourceFile } from '../source-file'
import type { Capture } from '../term'
import type { ArgumentScope } from './captures/arguments'
import { Collector } from './captures/collector'
import { summaryOf } from './captures/module-definitions'
import { findStoredState } from './captures/stored-state'
import { type Fetch, findFetch } from './fetch/call'
import { contextOf } from './fetch/context'
import { resolveFunction } from './fetch/function'
import type { Followed } from './id/structure'
import type { EffectScope } from './side-effects'
import { TOO_COMPLEX } from './warnings/too-complex'
import { diagnoseUnknownCode, passedFunctions } from './warnings/unknown-code'

/** All that one walk over a query function tells, before any key is thought of. */
export interface FunctionFacts {
  fn: Node
  anchor: Node
  fetch: Fetch | undefined
  /** Every capture, arguments included, in source order and with repeats. */
  variables: Capture[]
  assigned: Set<string>
  /** The captures that the function also assigns. */
  moved: Capture[]
  /** See `findStoredState`. */
  stored: Set<string>
  services: Set<string>
  followed: Followed[]
  problems: Diagnostic[]
}

export function readFunction(queryFn: Node, anchor: Node, label: Node, file: SourceFile): FunctionFacts {
  const fn = resolveFunction(queryFn)
  const fetch = findFetch(fn, file)
  const collector = new Collector(file, { query: { anchor, summaryOf }, mainCall: fetch?.call })
  const all = collectFunction(collector, fn, fetch)
  const { assigned, services, followed } = collector
  const effects = { fn, anchor, mainCall: fetch?.call, trustsNames: false }
  const stored = findStoredState(all, collector.localCalls, codeOf({ fn, followed }), effects)
  const variables = all.filter(({ path }) => !isUnder(path, assigned) && !stored.has(pathKey(path)))
  const moved = all.filter(({ path }) => isUnder(path, assigned))
  const movedNames = moved.map(({ path }) => ({
    node: path.root,
    text: showPath(path.root.text === 'this' ? path : { ...path, steps: [] }),
  }))
  const hidden = new Map([...collector.hidden, ...movedNames].reverse().map(({ node, text }) => [text, node]))
  const unknown = [
    ...collector.unknownCode.filter(({ path }) => !isUnder(path, assigned)),
    ...passedFunctions(variables),
  ]
  const problems = [
    ...[...hidden].map(([text, node]) => diagnose('hidden-input', node, text)),
    ...unknown.map((code) => diagnoseUnknownCode(code, fetch)),
    ...(collector.isTooComplex ? [diagnose('too-complex', label, TOO_COMPLEX)] : []),
  ]
  return { fn, anchor, fetch, variables, assigned, moved, stored, services, followed, problems }
}

/** A reference, a `bind` or a factory is walked as the call that it stands for. */
export function collectFunction(collector: Collector, fn: Node, fetch: Fetch | undefined): Capture[] {
  if (isFunction(fn) || fetch?.call) return collector.collect(fn, fn, 'value')
  const others = fetch?.via.flatMap((helper) => helper.others) ?? []
  const callee = collector.collect(fetch?.callee ?? fn, fn, 'callee', 'main')
  return [
    ...[...(fetch?.arguments ?? []), ...others].flatMap((node) =>
      collector.collect(node, fn, 'value', 'other', true),
    ),
    ...callee,
  ]
}

/** The query function, and the local helpers that it reaches. */
export function codeOf({ fn, followed }: Pick<FunctionFacts, 'fn' | 'followed'>): Node[] {
  return [fn, ...followed.flatMap(({ sources }) => sources.map(unwrapMemo).filter(isFunction))]
}

export function scopeOf({ fn, anchor, fetch, assigned }: FunctionFacts, file: SourceFile): ArgumentScope {
  return { file, anchor, assigned, context: contextOf(fn), substitutions: fetch?.substitutions ?? new Map() }
}

/** For warnings and written keys, which may go by names. */
export function effectScopeOf({ fn, anchor, fetch }: FunctionFacts): EffectScope {
  return { fn, anchor, mainCall: fetch?.call, trustsNames: true }
}
