// Finds the helpers that would take the name of every query that they wrap, for the `lookThrough` option.
import {
  type Node,
  calledName,
  calleeOf,
  child,
  constantValueOf,
  findFetch,
  isFunction,
  keyName,
  parametersOf,
  parentOf,
  pathOf,
  resolveFunction,
} from '@query-autokey/core'
import type { Declared, Definitions } from '@query-autokey/project'

/** `unwrap(promise)` waits for its first parameter, where `get(url)` does not. */
function awaitsItsArgument(helper: Node): boolean {
  const [first] = parametersOf(helper)
  return (first?.binding?.references ?? []).some((reference) => {
    const user = parentOf(reference)
    return user.kind === 'await' || (user.kind === 'member' && keyName(user) === 'then')
  })
}

export function helpersOf({ fn, file }: Declared, definitions: Definitions): string[] {
  const fetch = findFetch(resolveFunction(fn), file.plan.file)
  if (calledName(fn) === 'streamedQuery' || calledName(fn) === 'experimental_streamedQuery')
    return [calledName(fn)]
  if (!fetch) return []
  if (calledName(constantValueOf(fetch.callee.binding)) === 'useServerFn') return ['useServerFn']
  const { call, origin } = fetch
  const [argument] = fetch.arguments
  const inner = argument?.kind === 'await' ? child(argument, 0) : argument
  if (!call || origin?.path.steps.length !== 0 || inner?.kind !== 'call' || !pathOf(calleeOf(inner)))
    return []
  const helper = definitions.of(file, origin.path).found?.value
  return helper && isFunction(helper) && awaitsItsArgument(helper) ? [calledName(call)] : []
}
