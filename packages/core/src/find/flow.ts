import { isReassigned, sourcesOf } from '../outline/bindings'
import { type Node, argumentsOf, child, isFunction, methodOf, parentOf, returnsOf } from '../outline/node'
import { calledName, pathOf, resolveAlias } from '../outline/paths'
import { valueAt } from '../outline/values'
import { names } from '../rules'

/** An expression that a value may be. */
export interface Candidate {
  node: Node
  /** Other code can get at it on the way, and so could spread it. */
  escapes: boolean
}

/** Follows variables, branches, `useMemo` and calls of this file's functions, to what they may give. */
export function candidatesOf(start: Node): Candidate[] {
  const found: Candidate[] = []
  const seen = new Set<Node>()
  const pending: Candidate[] = [{ node: start, escapes: false }]
  for (const { node, escapes } of pending) {
    if (seen.has(node)) continue
    seen.add(node)
    const next = stepBack(node)
    if (!next) found.push({ node, escapes })
    for (const source of next ?? []) pending.push({ node: source, escapes: escapes || isShared(node) })
  }
  return found
}

function isShared(node: Node): boolean {
  const { kind, binding } = node
  if (binding) return binding.references.length > 1 || binding.exportedAs !== undefined
  return kind === 'member' || (kind === 'call' && calledName(node) !== 'useMemo')
}

function stepBack(node: Node): Node[] | undefined {
  switch (node.kind) {
    case 'conditional':
      return node.children.slice(1)
    case 'logical':
      return node.text === '&&' ? [child(node, 1)] : node.children
    case 'variable':
    case 'member': {
      const { binding } = node
      const isPlainVariable =
        binding?.kind === 'variable' && binding.identifier.parent === binding.declaration
      if (isPlainVariable && isReassigned(binding)) return sourcesOf(binding)
      const value = definitionAt(node)
      return value && [value]
    }
    case 'call': {
      const name = calledName(node)
      if (name === 'freeze') return [child(node, 1)]
      return resultsOf(child(node, name === 'useMemo' ? 1 : 0))
    }
    default:
      return undefined
  }
}

function definitionAt(node: Node): Node | undefined {
  const path = pathOf(node)
  return path && valueAt(resolveAlias(path))
}

/** What a function that is written in place, or defined in this file, returns. */
export function resultsOf(node: Node): Node[] | undefined {
  const fn = definitionAt(node) ?? node
  return isFunction(fn) ? returnsOf(fn) : undefined
}

/** The expressions that may be entries of a list of queries. */
export function entriesOf(list: Node): Node[] {
  const entries: Node[] = []
  const seen = new Set<Node>()
  const lists = [list]
  for (const current of lists) {
    if (seen.has(current)) continue
    seen.add(current)
    const items = pushedInto(current)
    for (const { node } of candidatesOf(current)) {
      const method = node.kind === 'call' ? (methodOf(node) ?? '') : ''
      if (node.kind === 'array') for (const item of node.children) items.push(item)
      if (method === 'map') items.push(...(resultsOf(child(node, 1)) ?? []))
      if (method === 'from') items.push(...(resultsOf(child(node, 2)) ?? []))
      if (names.listMethods.has(method)) lists.push(child(child(node, 0), 0))
      // These two take lists and single entries alike.
      const either =
        method === 'flatMap' ? resultsOf(child(node, 1)) : method === 'concat' ? argumentsOf(node) : []
      items.push(...(either ?? []))
      lists.push(...(either ?? []))
    }
    for (const item of items) {
      if (item.kind === 'spread') lists.push(child(item, 0))
      else entries.push(item)
    }
  }
  return entries
}

function pushedInto({ binding }: Node): Node[] {
  return (binding?.references ?? []).flatMap((reference) => {
    const call = parentOf(parentOf(reference))
    const isPush = call.kind === 'call' && child(call, 0) === reference.parent && methodOf(call) === 'push'
    return isPush ? argumentsOf(call) : []
  })
}
