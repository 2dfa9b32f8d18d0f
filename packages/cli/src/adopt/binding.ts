// Lines a written key up with another, to learn what stands for each of its variables.
import {
  type Shape,
  idOf,
  idOfKey,
  isShifting,
  isUndefined,
  isVariable,
  variablesOf,
} from '@query-autokey/project'

export type Bound = Map<string, Shape>

function bindShape(pattern: Shape, value: Shape, isExact: boolean, bound: Bound): boolean {
  if (isShifting(pattern) || isShifting(value)) return false
  if (pattern.kind === 'variable') {
    const earlier = bound.get(pattern.id)
    bound.set(pattern.id, value)
    // From `/users/${id}` to `/users/${user.id}`.
    const isAlike = isVariable(value) && pattern.start !== undefined && value.start === pattern.start
    const inputs = isAlike && value.inputs
    if (inputs && !bindKey(pattern.inputs ?? [], inputs, true, bound)) return false
    return !earlier || idOf(earlier) === idOf(value)
  }
  if (pattern.kind === 'array' && value.kind === 'array')
    return bindKey(pattern.items, value.items, isExact, bound) !== undefined
  if (pattern.kind !== 'object' || value.kind !== 'object') return idOf(pattern) === idOf(value)
  if (!bindKey(pattern.spreads, value.spreads, true, bound)) return false
  return [...value.fields.keys(), ...(isExact ? pattern.fields.keys() : [])].every((name) => {
    const [a, b] = [pattern.fields.get(name), value.fields.get(name)]
    return a ? bindShape(a, b ?? { kind: 'literal', text: 'undefined' }, isExact, bound) : b && isUndefined(b)
  })
}

/** From `['user', id]` and `['user', row.id]`, that `id` is `row.id`. A filter, which is not exact, may be shorter. */
export function bindKey(
  pattern: Shape[],
  key: Shape[],
  isExact: boolean,
  bound: Bound = new Map(),
): Bound | undefined {
  if (isExact ? key.length !== pattern.length : key.length > pattern.length) return undefined
  return key.every((value, index) => bindShape(pattern[index] as Shape, value, isExact, bound))
    ? bound
    : undefined
}

export const isBound = (shapes: Shape[], bound: Bound): boolean =>
  variablesOf(shapes).every(
    ({ id, kind, inputs }) => kind === 'constant' || bound.has(id) || (inputs && isBound(inputs, bound)),
  )

/** The id that a key has once its variables are replaced. */
export function idWith(key: Shape[], bound: Bound): string {
  const ids = [...bound.keys()]
    .sort((a, b) => b.length - a.length)
    .map((id) => id.replace(/[$^\\.*+?()[\]{}|]/g, '\\$&'))
  const text = idOfKey(key)
  return ids.length > 0
    ? text.replace(new RegExp(ids.join('|'), 'g'), (id) => idOf(bound.get(id) as Shape))
    : text
}

export function substituted(shape: Shape, bound: Bound): Shape {
  if (isVariable(shape)) return bound.get(shape.id) ?? shape
  if (shape.kind === 'literal') return shape
  if (shape.kind === 'array')
    return { kind: 'array', items: shape.items.map((item) => substituted(item, bound)) }
  const fields = new Map([...shape.fields].map(([name, value]) => [name, substituted(value, bound)]))
  return { kind: 'object', fields, spreads: shape.spreads }
}
