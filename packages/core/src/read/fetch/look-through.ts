// The helpers that the `lookThrough` option names.
import { constantValueOf } from '../../outline/bindings'
import { type Node, argumentsOf, child, isFunction, keyName } from '../../outline/node'
import { calledName, calleeOf, pathOf, resolveAlias, showPath, unwrapMemo } from '../../outline/paths'
import type { SourceFile } from '../../source-file'
import { type Origin, originOf } from './origin'

/** A helper around the call that fetches: `unwrap` in `unwrap(http.get(url), 'rows')`. */
export interface Via {
  call: Node
  origin: Origin
  /** The argument that leads to the fetch. */
  inner: Node
  others: Node[]
}

/** The origin of the helper that `call` calls, if the option lists it. */
export function listedHelperOf(call: Node, file: SourceFile): Origin | undefined {
  const lookThrough = [...file.options.lookThrough, ...(file.framework?.lookThrough ?? [])]
  const path = lookThrough.length > 0 && call.kind === 'call' ? pathOf(calleeOf(call)) : undefined
  const isListed = path && (lookThrough.includes(calledName(call)) || lookThrough.includes(showPath(path)))
  return isListed ? originOf(resolveAlias(path), file) : undefined
}

export const viaOf = (call: Node, origin: Origin, inner: Node): Via => ({
  call,
  origin,
  inner,
  others: argumentsOf(call).filter((argument) => argument !== inner),
})

/** For `useServerFn(getPost)`, or a constant that holds it, the helper around `getPost`. */
export function wrapperOf(callee: Node, file: SourceFile): Via | undefined {
  const call = callee.binding?.exportedAs ? callee : unwrapMemo(constantValueOf(callee.binding) ?? callee)
  const origin = listedHelperOf(call, file)
  return origin && pathOf(child(call, 1)) ? viaOf(call, origin, child(call, 1)) : undefined
}

/** The functions written in a helper's argument. Of `{ reducer, streamFn }`, the one that ends in `Fn` comes first. */
export function functionsIn(argument: Node): Node[] {
  if (argument.kind !== 'object') return isFunction(argument) ? [argument] : []
  const isMain = (property: Node): boolean => keyName(property)?.endsWith('Fn') ?? false
  return [...argument.children.filter(isMain), ...argument.children.filter((property) => !isMain(property))]
    .map((property) => child(property, 1))
    .filter(isFunction)
}
