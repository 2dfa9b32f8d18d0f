import { type Diagnostic, diagnose } from '../../diagnostics'
import { lastNameOf, showPath } from '../../outline/paths'
import { wordsOf } from '../../outline/words'
import { names } from '../../rules'
import type { Capture } from '../../term'
import type { UnknownCode } from '../captures/collector'
import type { Fetch } from '../fetch/call'
import { isFromCaller } from '../kinds'

/** In `retry(loader)`, only the parameter's name says that it is a function. */
export function passedFunctions(variables: Capture[]): UnknownCode[] {
  return variables.flatMap(({ path, use }) => {
    const name = lastNameOf(path)
    if (use !== 'value' || !isFromCaller(path) || !names.functionWords.has(wordsOf(name).at(-1) ?? ''))
      return []
    return { path, isFunction: true, role: name === 'queryFn' ? 'main' : 'other' }
  })
}

export function diagnoseUnknownCode(
  { path, isFunction, role }: UnknownCode,
  fetch: Fetch | undefined,
): Diagnostic {
  const fetches = role === 'main' || lastNameOf(path) === 'queryFn' || (role === 'fetch' && !fetch)
  // A module-level variable that holds a function is seldom swapped while an app runs.
  const isFatal = isFunction && fetches && path.root.binding?.isLocal
  return diagnose(isFatal ? 'opaque-query-fn' : 'opaque-receiver', path.root, showPath(path))
}
