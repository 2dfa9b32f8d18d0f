// The ways in which a value reaches a variable, or changes, that its declaration does not show.
import {
  type Binding,
  type Node,
  bodyOf,
  child,
  findDescendant,
  findProperty,
  isFunction,
  keyName,
  makeNode,
  parentOf,
  returnsOf,
} from '@query-autokey/core'
import type { Module } from '../modules/modules'
import { asCall, asProperty, descendantsOf, memoised } from '../nodes'
import type { Found } from './refs'

const REORDERING = /^(unshift|splice|pop|shift|sort|reverse|fill)$/
export const ITERATING = /^(forEach|map|flatMap|some|every|filter|find|findLast|findIndex)$/
/** Where each callback of a mutation takes what `onMutate` returned. */
export const CONTEXT_PLACES: Record<string, number> = { onSuccess: 2, onError: 2, onSettled: 3 }

export interface Change {
  pushes: Node[]
  /** Elements move, or a field is set whose name is computed. */
  isScrambled: boolean
  /** The fields that are set or deleted. */
  fields: string[]
  /** Of those, the ones that are set once, at the top of the file. */
  added: Map<string, Node>
}

const changes = new WeakMap<Binding, Change | undefined>()

/** What is done to a variable's value after it is made, if anything. */
export function changeOf(binding: Binding): Change | undefined {
  if (changes.has(binding)) return changes.get(binding)
  const change: Change = { pushes: [], isScrambled: false, fields: [], added: new Map() }
  for (const reference of binding.references) {
    const member = parentOf(reference)
    const user = parentOf(member)
    if (member.kind !== 'member' || child(member, 0) !== reference || child(user, 0) !== member) continue
    const name = keyName(member)
    const isSet = user.kind === 'assign' || user.kind === 'update' || user.text === 'delete'
    if (isSet && name !== undefined) {
      const isOnce = user.text === '=' && parentOf(user).kind === 'program' && !change.fields.includes(name)
      if (isOnce) change.added.set(name, child(user, 1))
      else change.added.delete(name)
      change.fields.push(name)
    }
    if (user.kind === 'call' && name === 'push') change.pushes.push(user)
    change.isScrambled ||= name === undefined ? isSet : user.kind === 'call' && REORDERING.test(name)
  }
  changes.set(
    binding,
    change.pushes.length > 0 || change.isScrambled || change.fields.length > 0 ? change : undefined,
  )
  return changes.get(binding)
}

/** The `keys` of `keys.forEach(fn)`. */
export function iteratedBy(fn: Node): Node | undefined {
  const call = asCall(parentOf(fn))
  return call?.args[0] === fn && ITERATING.test(call.method ?? '') ? call.receiver : undefined
}

/** For the `context` of `onError(error, variables, context)`, what the `onMutate` beside it returns. */
export function mutationContextOf(fn: Node, index: number): Node[] | undefined {
  const property = parentOf(fn)
  if (property.kind !== 'property' || CONTEXT_PLACES[keyName(property) ?? ''] !== index) return undefined
  const onMutate = findProperty(parentOf(property), 'onMutate')
  return onMutate && isFunction(child(onMutate, 1)) ? returnsOf(child(onMutate, 1)) : undefined
}

export function truthOf({ node, isLost }: Found, onlyNullishIsFalse: boolean): boolean | undefined {
  if (isLost) return undefined
  if (node.kind === 'keyword' && (node.text === 'undefined' || node.text === 'null')) return false
  if (onlyNullishIsFalse) return true
  if (node.kind === 'string') return node.text !== ''
  return !(['keyword', 'number', 'bigint'].includes(node.kind) && ['false', '0'].includes(node.text))
}

export function enumValueOf(declaration: Node, name: string): Node | undefined {
  const members = declaration.children.slice(1)
  const index = members.findIndex((member) => keyName(member) === name)
  const value = members[index] && child(members[index], 1)
  if (value?.kind !== 'none') return value
  return members.every((member) => child(member, 1).kind === 'none')
    ? makeNode('number', `${index}`)
    : undefined
}

/** The `meta` options in a file. */
export const metasIn = memoised(({ outline }: Module) =>
  descendantsOf(outline.program).flatMap((node) => {
    const property = asProperty(node)
    return property?.name === 'meta' && parentOf(node).kind === 'object' ? property.value : []
  }),
)

/** A method, or the initialiser of a field that no method assigns. */
export function classMemberOf(owner: Node, name: string): Node | undefined {
  const members = owner.children.map((member) => (member.kind === 'static' ? child(member, 0) : member))
  const member = members.find(
    (it) =>
      (it.kind === 'field' || (it.kind === 'method' && it.text.endsWith('method'))) && keyName(it) === name,
  )
  const assigns = (node: Node): boolean =>
    node.kind === 'assign' && child(node, 0).kind === 'member' && keyName(child(node, 0)) === name
  const isAssigned = members.some((it) => findDescendant(bodyOf(child(it, 1)), assigns))
  return member && !isAssigned ? child(member, 1) : undefined
}
