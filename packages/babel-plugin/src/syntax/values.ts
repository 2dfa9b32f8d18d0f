import { constantValueOf } from './bindings'
import {
  type Binding,
  type Node,
  bodyOf,
  child,
  findDescendant,
  findProperty,
  isFunction,
  keyName,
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

/** A field that can be read alone: no spread may replace it, and it does not reach its siblings by `this`. */
export function fieldOf(object: Node, name: string): Node | undefined {
  const property = object.kind === 'object' ? findProperty(object, name) : undefined
  if (!property || property.text) return undefined
  if (object.children.some((other) => other.kind === 'spread' && other.order > property.order))
    return undefined
  const value = child(property, 1)
  const usesThis =
    value.kind === 'function' &&
    findDescendant(value, (node) => node.text === 'this' && node.binding?.scope === value)
  return usesThis ? undefined : value
}

/** A method, a field's initialiser, what the constructor assigns, or a `parameter-field`. */
function memberOf({ scope }: Binding, name: string | undefined): Node | undefined {
  if (scope.kind !== 'class' || name === undefined) return undefined
  let found: Node | undefined
  for (const member of scope.children) {
    if (member.kind === 'parameter-field' && member.text === name) return member
    if (member.text === 'constructor') {
      for (const statement of bodyOf(child(member, 1)).children) {
        const target = statement.kind === 'assign' ? pathOf(child(statement, 0)) : undefined
        if (target?.root.text === 'this' && target.steps.join('.') === name) found = child(statement, 1)
      }
    }
    const isDefinition =
      member.kind === 'field' || (member.kind === 'method' && member.text.endsWith('method'))
    if (isDefinition && keyName(member) === name) return child(member, 1)
  }
  return found
}

/** Whether a function's code is written in this value. Encoding the value would lose that code. */
export function holdsFunction(value: Node | undefined): boolean {
  switch (value?.kind) {
    case 'object':
    case 'property':
    case 'array':
    case 'conditional':
    case 'logical':
      return value.children.some(holdsFunction)
    default:
      return value !== undefined && (isFunction(value) || value.kind === 'class')
  }
}
