// The lists whose items a query function opens with `toValue`, and which may therefore hold getters.
import { type Node, child, contains, findDescendant, isFunction, keyName, methodOf } from '../outline/node'
import { type Path, importAt, pathOf } from '../outline/paths'
import { isDataCall } from '../read/kinds'

export interface Opened {
  path: Path
  /** Its items are opened, not the value itself. */
  isList: boolean
}

/** Whether `code` opens a variable that `pattern` declares. */
const opensItem = (code: Node, pattern: Node): boolean =>
  findDescendant(code, (node) => {
    const { binding } = child(node, 0)
    const isRead = node.kind === 'member' && keyName(node) === '(toValue)'
    return isRead && binding !== undefined && contains(pattern, binding.identifier)
  }) !== undefined

function isToValue(node: Node): boolean {
  const path = pathOf(node)
  return path !== undefined && (path.root.binding ? importAt(path)?.name : node.text) === 'toValue'
}

function sourcesOf(list: Node): Opened[] {
  const path = pathOf(list)
  if (path) return [{ path, isList: true }]
  if (list.kind === 'array')
    return list.children.flatMap((item) => {
      const own = pathOf(item)
      if (own) return { path: own, isList: false }
      return item.kind === 'spread' ? sourcesOf(child(item, 0)) : []
    })
  const isOfObject = list.kind === 'call' && child(child(list, 0), 0).text === 'Object'
  return isOfObject && ['values', 'entries'].includes(methodOf(list) ?? '') ? sourcesOf(child(list, 1)) : []
}

/** `args` for `args.map(toValue)`, for `args.map((arg) => toValue(arg))`, and for a loop that does the same. */
export function openedBy(node: Node): Opened[] {
  const [first, second] = [child(node, 0), child(node, 1)]
  if (node.kind === 'for-each') return opensItem(node, first) ? sourcesOf(second) : []
  if (node.kind !== 'call' || !isDataCall(node)) return []
  const opens = isFunction(second) ? opensItem(second, child(second, 1)) : isToValue(second)
  return opens ? sourcesOf(child(first, 0)) : []
}
