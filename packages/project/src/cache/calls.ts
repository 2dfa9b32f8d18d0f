// Tells the calls of TanStack Query from those that only share a name with one.
import {
  type Node,
  calledName,
  calleeOf,
  constantValueOf,
  isFunction,
  lastNameOf,
  pathOf,
  resolveAlias,
  selectorOf,
} from '@query-autokey/core'
import { type ApiRow, api } from '../api'
import type { Definitions } from '../modules/definitions'
import { type Call, asCall, asMember, valueOf } from '../nodes'
import { typeNameOf } from '../values/annotations'
import { Evaluator } from '../values/evaluator'
import { isCache } from '../values/handed'
import { type Found, type Ref, beside, isA } from '../values/refs'

export interface ApiCall extends Call {
  ref: Ref
  row: ApiRow
}

const follow = (ref: Ref, definitions: Definitions): Found[] => new Evaluator(definitions, true).follow(ref)

/** Whether this is seen to be a client: by what made it, or by its type. */
export function isClient(ref: Ref, definitions: Definitions): boolean {
  return follow(ref, definitions).some((start) => {
    for (let found: Found | undefined = start; found?.steps.length === 0; found = found.cause) {
      const { node } = found
      if (node.binding && typeNameOf(node.binding) === 'QueryClient') return true
      const call = asCall(node)
      if (call && (api.functions.get(call.name)?.role === 'client' || call.args[0]?.text === 'QueryClient'))
        return true
    }
    return false
  })
}

/** The method that a variable stands for, after `const { setQueryData } = client` or `client.setQueryData.bind(client)`. */
function methodBehind({ binding }: Node): string | undefined {
  const value = constantValueOf(binding)
  const call = value && asCall(value)
  const method = call?.method === 'bind' && call.args.length === 1 ? call.receiver : value
  return (method && asMember(method)?.name) ?? (binding && selectorOf(binding).steps.at(-1))
}

function nameAndRowOf(ref: Ref, call: Call, definitions: Definitions): [string, ApiRow | undefined] {
  const { callee, receiver, args } = call
  const method = call.method ?? methodBehind(callee) ?? ''
  const row = api.methods.get(method)
  const hasKey = (): boolean =>
    args[0] !== undefined &&
    follow(beside(ref, args[0]), definitions).some((it) => isA('object', it) && valueOf(it.node, 'queryKey'))
  // `panel.invalidateQueries(client)` is the project's own.
  if (
    row &&
    args[0] &&
    !['object', 'array'].includes(args[0].kind) &&
    isClient(beside(ref, args[0]), definitions)
  )
    return [method, undefined]
  if (row && !row.isCommonName) return [method, row]
  if (row)
    return [method, hasKey() || (receiver && isClient(beside(ref, receiver), definitions)) ? row : undefined]
  const ofCache = api.cacheMethods.get(method)
  if (ofCache) {
    const isFilter =
      ofCache.role === 'filter' && args[0] !== undefined && valueOf(args[0], 'queryKey') !== undefined
    return [method, isFilter || isCache(receiver) ? ofCache : undefined]
  }
  // `trpc.posts.useQuery(input)` is not TanStack's, and `Query.useQuery(options)` is.
  if (receiver && !receiver.binding?.imported?.source.includes('query')) return [method, undefined]
  const path = api.functions.has(call.name) ? undefined : pathOf(callee)
  const alias = path && resolveAlias(path)
  const name = alias ? (alias.root.binding?.imported?.name ?? lastNameOf(alias)) : call.name
  return [name, api.functions.get(name)]
}

/** Nearly every call is ruled out by its name, or by what its callee is bound to. */
function mayBeApiCall(node: Node): boolean {
  const name = calledName(node)
  const isNamed = api.functions.has(name) || api.methods.has(name) || api.cacheMethods.has(name)
  const kind = calleeOf(node).binding?.kind
  return isNamed || kind === 'variable' || kind === 'parameter'
}

const known = new WeakMap<Node, ApiCall | undefined>()

export function apiCallAt(ref: Ref, definitions: Definitions): ApiCall | undefined {
  if (!known.has(ref.node) && mayBeApiCall(ref.node)) {
    const call = asCall(ref.node)
    const [name = '', row] = call ? nameAndRowOf(ref, call, definitions) : []
    const callees = call && row ? follow(beside(ref, call.callee), definitions) : []
    const isOwn = callees.length > 0 && callees.every(({ node, isLost }) => !isLost && isFunction(node))
    known.set(
      ref.node,
      call && row && !isOwn ? { ...call, name, row, ref: { ...ref, frame: undefined } } : undefined,
    )
  }
  return known.get(ref.node)
}
