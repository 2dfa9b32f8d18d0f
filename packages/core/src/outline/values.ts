import { limits } from '../rules'
import { constantValueOf, initialiserOf, isReassigned, sourcesOf } from './bindings'
import {
  type Binding,
  type Node,
  bodyOf,
  child,
  findDescendant,
  findProperty,
  isFunction,
  keyName,
  parentOf,
} from './node'
import { type Path, pathOf, unwrapMemo } from './paths'

/** The expression that a path stands for, when constants, object literals and class members tell. */
export function valueAt({ root, steps }: Path): Node | undefined {
  const { binding } = root
  const isMember = binding?.kind === 'this'
  let value = isMember ? memberOf(binding, steps[0]) : constantValueOf(binding)
  for (const step of steps.slice(isMember ? 1 : 0)) value = value && fieldOf(unwrapMemo(value), step)
  return value && unwrapMemo(value)
}

type Index = Map<string, Node | undefined>

/** Each object and class is read once, however many queries reach into it. */
const indexes = new WeakMap<Node, Index>()

function indexOf(node: Node, build: (node: Node) => Index): Index {
  const index = indexes.get(node) ?? build(node)
  indexes.set(node, index)
  return index
}

/** A field that can be read alone: no spread may replace it, and it does not reach its siblings by `this`. */
export function fieldOf(object: Node, name: string): Node | undefined {
  return object.kind === 'object' ? indexOf(object, fieldsOf).get(name) : undefined
}

function fieldsOf(object: Node): Index {
  const fields: Index = new Map()
  for (const property of object.children) {
    if (property.kind === 'spread') fields.clear()
    const name = property.kind === 'property' ? keyName(property) : undefined
    if (name === undefined) continue
    const value = child(property, 1)
    const usesThis =
      value.kind === 'function' &&
      findDescendant(value, (node) => node.text === 'this' && node.binding?.scope === value)
    fields.set(name, property.text || usesThis ? undefined : value)
  }
  return fields
}

/** A method, a field's initialiser, what the constructor assigns, or a `parameter-field`. */
function memberOf({ scope }: Binding, name: string | undefined): Node | undefined {
  // The options of a Vue component.
  const methods = scope.kind === 'object' ? findProperty(scope, 'methods') : undefined
  if (methods) return findProperty(child(methods, 1), name ?? '')?.children[1]
  return scope.kind === 'class' && name !== undefined ? indexOf(scope, membersOf).get(name) : undefined
}

function membersOf(owner: Node): Index {
  const members: Index = new Map()
  for (const member of owner.children.filter(({ text }) => text === 'constructor')) {
    for (const statement of bodyOf(child(member, 1)).children) {
      const target = statement.kind === 'assign' ? pathOf(child(statement, 0)) : undefined
      if (target?.root.text === 'this') members.set(target.steps.join('.'), child(statement, 1))
    }
  }
  // The first definition of a name wins.
  for (const member of [...owner.children].reverse()) {
    if (member.kind === 'parameter-field') members.set(member.text, member)
    const isDefinition =
      member.kind === 'field' || (member.kind === 'method' && member.text.endsWith('method'))
    const name = isDefinition ? keyName(member) : undefined
    if (name !== undefined) members.set(name, child(member, 1))
  }
  return members
}

export const isCode = (value: Node): boolean => isFunction(value) || value.kind === 'class'

const CONTAINERS = new Set(['object', 'property', 'array', 'spread', 'conditional', 'logical'])

/** Whether a function's code is written in this value. Encoding the value would lose that code. */
export function holdsFunction(value: Node | undefined): boolean {
  if (!value) return false
  return CONTAINERS.has(value.kind) ? value.children.some(holdsFunction) : isCode(value)
}

/**
 * A local that may hold a function of this file, even at one remove: by assignment, under another name, in a field,
 * or as in `ORDERS[name]`.
 */
export function picksFunction(path: Path): boolean {
  if (!path.root.binding?.isLocal) return false
  const pending = candidatesAt(path)
  let hops = 0
  for (const node of pending) {
    if (isCode(node)) return true
    const next = pathOf(node) ?? (node.kind === 'member' ? pathOf(child(node, 0)) : undefined)
    if (next && ++hops > limits.hops) return false
    const parts = next ? candidatesAt(next) : CONTAINERS.has(node.kind) ? node.children : []
    for (const part of parts) pending.push(part)
  }
  return false
}

function candidatesAt(path: Path): Node[] {
  const { binding } = path.root
  if (!binding) return []
  const value = valueAt(path)
  if (value) return [value]
  const isAssigned = binding.isLocal && path.steps.length === 0 && isReassigned(binding)
  return isAssigned ? sourcesOf(binding).map(unwrapMemo) : []
}

/** The code behind a reference to something private and module-level; of an object, the one field read. */
export function definitionOf(reference: Node): Node | undefined {
  const { binding } = reference
  if (!binding || binding.isLocal || binding.imported || binding.exportedAs || isReassigned(binding))
    return undefined
  const initialiser = initialiserOf(binding)
  if (!initialiser || initialiser.kind === 'class') return undefined
  const member = parentOf(reference)
  const isWhole = binding.identifier.parent === binding.declaration
  const field =
    isWhole && member.kind === 'member' && child(member, 0) === reference ? keyName(member) : undefined
  return (field === undefined ? undefined : fieldOf(initialiser, field)) ?? initialiser
}
