// Where TanStack Query hands keys, or the queries that hold them, to the project's code.
import { type Node, constantValueOf, parentOf } from '@query-autokey/core'
import { api } from '../api'
import { ancestorsOf, asAssignment, asCall, asProperty, valueOf } from '../nodes'
import { typeNameOf } from './annotations'
import { type Handed, type Ref, beside } from './refs'

/** Whether this is seen to be the cache of queries. */
export function isCache(node: Node | undefined, hops = 8): boolean {
  if (!node || hops === 0) return false
  const name = asCall(node)?.name ?? ''
  if ((api.functions.get(name) ?? api.methods.get(name))?.role === 'cache') return true
  const { binding } = node
  if (!binding || binding.identifier === node) return false
  return typeNameOf(binding) === 'QueryCache' || isCache(constantValueOf(binding), hops - 1)
}

export function handedByCall(ref: Ref): Handed | undefined {
  const call = asCall(ref.node)
  if (!call) return undefined
  const own = call.method === undefined ? api.functions.get(call.name) : api.methods.get(call.name)
  const row =
    own ??
    (api.cacheMethods.has(call.name) && isCache(call.receiver) ? api.cacheMethods.get(call.name) : undefined)
  const [filter] = call.args
  if (!row?.gives) return undefined
  return {
    path: row.gives.split('.'),
    ...(filter && row.role === 'filter' && { filter: beside(ref, filter) }),
  }
}

/** What a function that is written in place is given as its argument at `index`. */
export function handedToCallback(fn: Ref, index: number): Handed | undefined {
  const holder = parentOf(fn.node)
  const call = asCall(holder)
  const passes = call && api.cacheMethods.get(call.name)?.passes
  if (passes && index === 0 && isCache(call.receiver)) return { path: passes.split('.') }
  const name = asProperty(holder)?.name ?? ''
  const options = parentOf(holder)
  const filter = valueOf(options, 'queryKey') ? { filter: beside(fn, options) } : {}
  if (name === 'queryFn' && index === 0) return { path: ['queryKey'], ...filter }
  const callback = api.callbacks.get(name)
  if (!callback || (callback.at !== index && callback.alsoAt !== index)) return undefined
  if (callback.of === 'cache' && !isCache(parentOf(options))) return undefined
  return { path: callback.isKey ? [] : ['queryKey'], ...filter }
}

/** Whether this is a parameter of one of a mutation's callbacks, through which `meta` can be read. */
export function isMutationCallback({ binding }: Node): boolean {
  const around = binding?.kind === 'parameter' ? ancestorsOf(binding.identifier) : []
  const isCallback = (node: Node): boolean =>
    /^on(Mutate|Success|Error|Settled)$/.test(asProperty(node)?.name ?? '')
  const usesOf = (node: Node): Node[] => asAssignment(node)?.target.binding?.references ?? []
  return around.some((node) => isCallback(node) || usesOf(node).some((use) => isCallback(parentOf(use))))
}
