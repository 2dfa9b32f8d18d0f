import { runtimeCallName } from '../../find/runtime-calls'
import { type Node, child, findDescendant, isGlobal } from '../../outline/node'
import { pathOf, pathsIn, resolveAlias } from '../../outline/paths'
import { valueAt } from '../../outline/values'
import { isFromCaller } from '../kinds'

/** `fixed` is a string or any other expression than an array; `compiled` is this plugin's own output. */
export type KeyForm = 'empty' | 'compiled' | 'fixed' | 'named' | 'nameless'

const isEmptyString = ({ kind, text }: Node): boolean => kind === 'string' && text === ''

/** `['todos', id]` is `named`, `[id]` is `nameless`, `keys.list(id)` is `fixed`, and `[]` is `empty`. */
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
