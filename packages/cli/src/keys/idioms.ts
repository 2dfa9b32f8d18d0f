// The ways in which a value reaches a variable, or changes, that its declaration does not show.
import {
  type Binding,
  type Node,
  bodyOf,
  calleeOf,
  child,
  findDescendant,
  findProperty,
  isFunction,
  keyName,
  methodOf,
  parentOf,
  returnsOf,
} from '@query-autokey/core'

const REORDERING = /^(unshift|splice|pop|shift|sort|reverse|fill)$/
const ITERATING = /^(forEach|map|flatMap|some|every|filter|find)$/
/** Where each callback of a mutation takes what `onMutate` returned. */
const CONTEXT_PLACES: Record<string, number | undefined> = { onSuccess: 2, onError: 2, onSettled: 3 }

export interface Change {
  isPushedTo: boolean
  /** Elements move, or a field is set whose name is computed. */
  isScrambled: boolean
  /** The fields that are set or deleted. */
  fields: string[]
}

const changes = new WeakMap<Binding, Change | undefined>()

/** What is done to a variable's value after it is made, if anything. */
export function changeOf(binding: Binding): Change | undefined {
  if (changes.has(binding)) return changes.get(binding)
  const change: Change = { isPushedTo: false, isScrambled: false, fields: [] }
  for (const reference of binding.references) {
    const member = parentOf(reference)
    const user = parentOf(member)
    if (member.kind !== 'member' || child(member, 0) !== reference || child(user, 0) !== member) continue
    const name = keyName(member)
    const isSet = user.kind === 'assign' || user.kind === 'update' || user.text === 'delete'
    if (isSet && name !== undefined) change.fields.push(name)
    change.isPushedTo ||= user.kind === 'call' && name === 'push'
    change.isScrambled ||= name === undefined ? isSet : user.kind === 'call' && REORDERING.test(name)
  }
  changes.set(
    binding,
    change.isPushedTo || change.isScrambled || change.fields.length > 0 ? change : undefined,
  )
  return changes.get(binding)
}

/** The `keys` of `keys.forEach(fn)`. */
export function iteratedBy(fn: Node): Node | undefined {
  const call = parentOf(fn)
  const isCallback = call.kind === 'call' && child(call, 1) === fn && ITERATING.test(methodOf(call) ?? '')
  return isCallback ? child(calleeOf(call), 0) : undefined
}

/** For the `context` of `onError(error, variables, context)`, what the `onMutate` beside it returns. */
export function mutationContextOf(fn: Node, index: number): Node[] | undefined {
  const property = parentOf(fn)
  if (property.kind !== 'property' || CONTEXT_PLACES[keyName(property) ?? ''] !== index) return undefined
  const onMutate = findProperty(parentOf(property), 'onMutate')
  return onMutate && isFunction(child(onMutate, 1)) ? returnsOf(child(onMutate, 1)) : undefined
}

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
