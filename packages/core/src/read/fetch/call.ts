import { runtimeCallName } from '../../find/runtime-calls'
import { isReassigned, sourcesOf } from '../../outline/bindings'
import {
  type Binding,
  type Node,
  argumentsOf,
  child,
  contains,
  isFunction,
  methodOf,
  parametersOf,
  returnsOf,
} from '../../outline/node'
import { calleeOf, pathOf, resolveAlias } from '../../outline/paths'
import { valueAt } from '../../outline/values'
import { limits, names } from '../../rules'
import type { SourceFile } from '../../source-file'
import { isDataCall, isFromCaller, isProp } from '../kinds'
import { type Via, functionsIn, listedHelperOf, viaOf, wrapperOf } from './look-through'
import { type Origin, originOf } from './origin'

/** The call whose result a query function returns. */
export interface Fetch {
  /** Absent when the `queryFn` is a bare reference. */
  call: Node | undefined
  callee: Node
  arguments: Node[]
  name: string | undefined
  /** Absent when the callee is not a fixed path. */
  origin: Origin | undefined
  /** The function that the call is written in: the query function, or a local helper. */
  unit: Node
  /** What those helpers' parameters were given. */
  substitutions: Map<Binding, Node>
  isAwaited: boolean
  /** The helpers that were looked through, from the inside out. */
  via: Via[]
}

interface Search {
  file: SourceFile
  seen: Set<Node>
  substitutions: Map<Binding, Node>
}

export function findFetch(fn: Node, file: SourceFile): Fetch | undefined {
  const search: Search = { file, seen: new Set(), substitutions: new Map() }
  if (isFunction(fn)) return searchFunction(fn, search, 0)
  if (fn.kind !== 'call') return pathOf(fn) && fetchAt(undefined, fn, [], fn, search)
  const inner = wrapperOf(fn, file)
    ? fetchAt(undefined, fn, [], fn, search)
    : searchListedHelper(fn, fn, search, 0)
  if (inner) return inner
  const callee = calleeOf(fn)
  if (methodOf(fn) === 'bind')
    return fetchAt(undefined, child(callee, 0), argumentsOf(fn).slice(1), fn, search)
  return fetchAt(fn, callee, argumentsOf(fn), fn, search)
}

function fetchAt(
  call: Node | undefined,
  written: Node,
  args: Node[],
  unit: Node,
  { file, substitutions }: Search,
): Fetch {
  const wrapper = wrapperOf(written, file)
  const callee = wrapper?.inner ?? written
  const path = pathOf(callee)
  const origin = path && originOf(resolveAlias(path), file)
  const name = origin ? origin.name : call && methodOf(call)
  const via = wrapper ? [wrapper] : []
  return { call, callee, arguments: args, name, origin, unit, substitutions, isAwaited: false, via }
}

function isInCatch(node: Node, fn: Node): boolean {
  let inner: Node | undefined = node
  while (inner && inner !== fn && inner.kind !== 'catch') inner = inner.parent
  return inner !== fn
}

/** Guards come first and fallbacks sit in a `catch`, so the last other `return` is the main one. */
function searchFunction(fn: Node, search: Search, depth: number): Fetch | undefined {
  const results = returnsOf(fn).reverse()
  const ordered = [
    ...results.filter((node) => !isInCatch(node, fn)),
    ...results.filter((node) => isInCatch(node, fn)),
  ]
  return searchEach(ordered, fn, search, depth)
}

function searchEach(nodes: Node[], unit: Node, search: Search, depth: number): Fetch | undefined {
  for (const node of nodes) {
    const fetch = searchResult(node, unit, search, depth + 1)
    if (fetch) return fetch
  }
  return undefined
}

function searchResult(node: Node, unit: Node, search: Search, depth: number): Fetch | undefined {
  if (depth > limits.depth || search.seen.has(node)) return undefined
  search.seen.add(node)
  const through = (...nodes: Node[]): Fetch | undefined => searchEach(nodes, unit, search, depth)
  switch (node.kind) {
    case 'await': {
      const fetch = through(child(node, 0))
      return fetch && { ...fetch, isAwaited: true }
    }
    case 'member':
      return through(child(node, 0))
    case 'sequence':
      return through(...node.children.slice(-1))
    case 'conditional':
      return through(child(node, 1), child(node, 2))
    case 'logical':
      return node.text === '&&' ? through(child(node, 1)) : through(...node.children)
    case 'variable':
      if (!node.binding || node.binding.imported || !contains(unit, node.binding.scope)) return undefined
      return searchEach(sourcesOf(node.binding), unit, search, depth)
    case 'call':
    case 'tagged':
      return searchListedHelper(node, unit, search, depth) ?? searchCall(node, unit, search, depth)
    default:
      return undefined
  }
}

function searchListedHelper(call: Node, unit: Node, search: Search, depth: number): Fetch | undefined {
  const origin = listedHelperOf(call, search.file)
  if (!origin) return undefined
  for (const argument of argumentsOf(call)) {
    let fetch = searchEach([argument], unit, search, depth)
    for (const fn of functionsIn(argument)) fetch ??= searchFunction(fn, search, depth)
    if (fetch) return { ...fetch, via: [...fetch.via, viaOf(call, origin, argument)] }
  }
  return undefined
}

function searchCall(call: Node, unit: Node, search: Search, depth: number): Fetch | undefined {
  const callee = calleeOf(call)
  const fetch = fetchAt(call, callee, argumentsOf(call), unit, search)
  const method = methodOf(call)
  const onlyShapes = isDataCall(call) || names.resultMethods.has(method ?? '')
  if (runtimeCallName(call) || callee.kind === 'meta') return undefined

  const base = callee.kind === 'member' ? searchEach([child(callee, 0)], unit, search, depth) : undefined
  if (base) {
    // `getApi().getUser(id)` fetches last; a builder such as `db.from('todos').select()` is named by its start.
    const receiver = child(callee, 0)
    const isGetter =
      base.callee.kind === 'variable' &&
      receiver.kind !== 'member' &&
      (receiver.kind !== 'call' || receiver === base.call)
    const isFetch = isGetter && method && !onlyShapes && fetch.arguments.length > 0
    return isFetch ? { ...fetch, name: method, origin: undefined } : base
  }

  const { origin } = fetch
  const helper = origin?.kind === 'local' && origin.path.steps.length === 0 ? valueAt(origin.path) : callee
  if (helper && isFunction(helper)) return searchHelper(helper, fetch.arguments, search, depth)
  if (origin?.kind === 'builtin' || (onlyShapes && origin?.kind !== 'shared' && origin?.kind !== 'private'))
    return undefined
  if (origin && isFromCaller(origin.path) && (callee.kind === 'variable' || isProp(origin.path))) {
    // In `transform(await getUser(id))`, the parameter only shapes the result.
    const shaped = searchEach(fetch.arguments, unit, search, depth)
    if (shaped?.isAwaited) return shaped
  }
  return fetch
}

function searchHelper(helper: Node, args: Node[], search: Search, depth: number): Fetch | undefined {
  if (search.seen.has(child(helper, 2))) return undefined
  search.seen.add(child(helper, 2))
  for (const [index, { binding }] of parametersOf(helper).entries()) {
    const argument = args[index]
    if (!argument || argument.kind === 'spread') break
    if (binding && !isReassigned(binding)) search.substitutions.set(binding, argument)
  }
  return searchFunction(helper, search, depth)
}
