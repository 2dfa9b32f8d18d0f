// The names that no declaration binds.
import { type Node, child, keyName } from '../outline/node'
import type { Path } from '../outline/paths'
import { names } from '../rules'

export const KEYWORD_GLOBALS = ['undefined', 'NaN', 'Infinity']

/** The names along an unbound path, without a leading `window` or `globalThis`. */
export function globalNamesOf({ root, steps }: Path): string[] {
  return names.globalObjects.has(root.text) && steps.length > 0 ? steps : [root.text, ...steps]
}

/** The names of `process.env.MODE`, or of `import.meta.env.MODE`, which is no path. None for any other expression. */
export function spellingOf(node: Node): string[] {
  if (node.kind === 'variable' || node.kind === 'meta') return [node.text]
  const owner = node.kind === 'member' ? spellingOf(child(node, 0)) : []
  return owner.length > 0 ? [...owner, keyName(node) ?? ''] : []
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
