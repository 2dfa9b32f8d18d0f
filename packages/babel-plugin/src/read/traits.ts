// What kind of thing a path or a call is, as far as one file can tell.
import type { File } from '../file'
import { runtimeCallName } from '../find/runtime-calls'
import { names } from '../rules'
import { constantValueOf, initialiserOf, selectorOf } from '../syntax/bindings'
import { type Binding, type Node, child, isFunction, methodOf } from '../syntax/node'
import { type Path, calledName, importAt, lastNameOf, pathOf, resolveAlias } from '../syntax/paths'

export const KEYWORD_GLOBALS = ['undefined', 'NaN', 'Infinity']

/** The names along an unbound path, without a leading `window` or `globalThis`. */
export function globalNamesOf({ root, steps }: Path): string[] {
  return names.globalObjects.has(root.text) && steps.length > 0 ? steps : [root.text, ...steps]
}

export function isPlatformGlobal({ binding, text }: Node): boolean {
  if (binding) return false
  const isListed =
    names.languageGlobals.has(text) || names.platformGlobals.has(text) || names.globalObjects.has(text)
  return isListed || text === 'this' || KEYWORD_GLOBALS.includes(text)
}

export function isBrowserState(path: Path, isData: boolean): boolean {
  if (!isPlatformGlobal(path.root)) return false
  const [first = '', second = ''] = globalNamesOf(path)
  const pair = `${first}.${second}`
  if (names.fixedBrowserState.has(pair)) return false
  if (names.browserState.has(first) || names.browserState.has(pair)) return true
  // Such as `window.currentTenant`. Constructors and `__CONFIG__` do not change.
  const isKnown = names.platformGlobals.has(first) || names.globalObjects.has(first)
  return path.root.text === 'window' && !isKnown && isData && /^[a-z]/.test(first)
}

export const isRef = (binding: Binding | undefined): boolean =>
  names.refFactories.has(calledName(constantValueOf(binding)))

/** A state setter or the query client: the same for every render, and no input of the data. */
export function isPlumbing(binding: Binding): boolean {
  const hook = calledName(initialiserOf(binding))
  return hook === 'useQueryClient' || (names.stateHooks.has(hook) && selectorOf(binding).steps[0] === '1')
}

export function isUnkeyed({ root, steps }: Path, { options }: File): boolean {
  if (options.ignore.includes(root.text === 'this' ? (steps[0] ?? '') : root.text)) return true
  const value = constantValueOf(root.binding)
  return value !== undefined && runtimeCallName(value) === 'unkeyed'
}

export function isSkipToken(node: Node): boolean {
  const written = pathOf(node)
  if (!written) return false
  const path = resolveAlias(written)
  return (path.root.binding ? importAt(path)?.name : lastNameOf(path)) === 'skipToken'
}

/** A call of a built-in method of arrays, strings, numbers or dates, judging by its name. */
export function isDataCall(call: Node | undefined): boolean {
  const method = call && methodOf(call)
  if (!method) return false
  return names.dataMethods.has(method) || (names.predicateMethods.has(method) && isFunction(child(call, 1)))
}

/** A client or a callback, judging by its name. It is most likely opaque, and then joins no written key. */
export function isNamedLikeCode(name: string): boolean {
  const words = wordsOf(name)
  const last = words.at(-1) ?? ''
  return (
    names.serviceWords.has(last) ||
    (words.length > 1 && (names.serviceSuffixes.has(last) || words[0] === 'on'))
  )
}

/** `accessToken`, `ACCESS_TOKEN` and `access_token` all give `['access', 'token']`. */
export function wordsOf(name: string): string[] {
  return name
    .replace(/([a-z0-9])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .split(/[^a-z0-9]+/)
    .filter(Boolean)
}
