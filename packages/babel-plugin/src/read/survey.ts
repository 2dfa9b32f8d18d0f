import { type Diagnostic, diagnose } from '../diagnostics'
import type { File } from '../file'
import { limits, names } from '../rules'
import { type Node, isFunction } from '../syntax/node'
import { isUnder, lastNameOf, showPath } from '../syntax/paths'
import type { Capture } from '../term'
import { Collector, type UnknownCode } from './captures'
import { type Fetch, findFetch } from './fetch'
import { resolveFunction } from './function'
import { isFromCaller } from './origins'
import type { Followed } from './structure'
import { wordsOf } from './traits'

/** All that one walk over a query function tells, before any key is thought of. */
export interface Survey {
  fn: Node
  anchor: Node
  fetch: Fetch | undefined
  /** Every capture, arguments included, in source order and with repeats. */
  variables: Capture[]
  assigned: Set<string>
  services: Set<string>
  followed: Followed[]
  problems: Diagnostic[]
}

export const TOO_COMPLEX = `it nests over ${limits.depth} levels deep, or reaches over ${limits.localDefinitions} local helpers`

export function surveyFunction(queryFn: Node, anchor: Node, label: Node, file: File): Survey {
  const fn = resolveFunction(queryFn)
  const fetch = findFetch(fn, file)
  const collector = new Collector(file, { anchor, mainCall: fetch?.call })
  const all = collectFunction(collector, fn, fetch)
  const { assigned, services, followed } = collector
  const variables = all.filter(({ path }) => !isUnder(path, assigned))
  const moved = all
    .filter(({ path }) => isUnder(path, assigned))
    .map(({ path }) => ({
      node: path.root,
      text: showPath(path.root.text === 'this' ? path : { ...path, steps: [] }),
    }))
  const hidden = new Map([...collector.hidden, ...moved].reverse().map(({ node, text }) => [text, node]))
  const unknown = [
    ...collector.unknownCode.filter(({ path }) => !isUnder(path, assigned)),
    ...passedFunctions(variables),
  ]
  const problems = [
    ...[...hidden].map(([text, node]) => diagnose('hidden-input', node, text)),
    ...unknown.map((code) => diagnoseUnknownCode(code, fetch)),
    ...(collector.isTooComplex ? [diagnose('too-complex', label, TOO_COMPLEX)] : []),
  ]
  return { fn, anchor, fetch, variables, assigned, services, followed, problems }
}

/** A reference, a `bind` or a factory is walked as the call that it stands for. */
export function collectFunction(collector: Collector, fn: Node, fetch: Fetch | undefined): Capture[] {
  if (isFunction(fn) || fetch?.call) return collector.collect(fn, fn, 'value')
  const callee = collector.collect(fetch?.callee ?? fn, fn, 'callee', 'main')
  return [
    ...(fetch?.arguments ?? []).flatMap((node) => collector.collect(node, fn, 'value', 'other', true)),
    ...callee,
  ]
}

/** In `retry(loader)`, only the parameter's name says that it is a function. */
function passedFunctions(variables: Capture[]): UnknownCode[] {
  return variables.flatMap(({ path, use }) => {
    const name = lastNameOf(path)
    if (use !== 'value' || !isFromCaller(path) || !names.functionWords.has(wordsOf(name).at(-1) ?? ''))
      return []
    return { path, isFunction: true, role: name === 'queryFn' ? 'main' : 'other' }
  })
}

function diagnoseUnknownCode({ path, isFunction, role }: UnknownCode, fetch: Fetch | undefined): Diagnostic {
  const fetches = role === 'main' || lastNameOf(path) === 'queryFn' || (role === 'fetch' && !fetch)
  // A module-level variable that holds a function is seldom swapped while an app runs.
  const isFatal = isFunction && fetches && path.root.binding?.isLocal
  return diagnose(isFatal ? 'opaque-query-fn' : 'opaque-receiver', path.root, showPath(path))
}
