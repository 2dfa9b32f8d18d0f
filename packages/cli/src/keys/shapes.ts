// What can be known of a key's value without running it, and how TanStack Query would compare two.
import type { Found, Ref } from './refs'

interface Sourced {
  /** The expression that gives it. */
  ref?: Ref
}

export interface Literal extends Sourced {
  kind: 'literal'
  /** As JSON, or `undefined`. */
  text: string
  /** The plugin made it: a function's name or an id. A variable could equal it, but never does. */
  isMade?: boolean
}

/** A `constant` is a module-level value that cannot be read. `many` is a spread: any number of items. */
export interface Variable extends Sourced {
  kind: 'variable' | 'constant' | 'many'
  /** Equal for two ways to one value. That of `user.id` starts with that of `user`. */
  id: string
  /** Its last name in the source. */
  name: string
  /** What it is computed from, where nothing else can affect it. */
  inputs?: Shape[]
  /** Different inputs give different values. */
  isLossless?: boolean
  mayBeUndefined?: boolean
  /** It is an id, which is dropped from the key for as long as it is missing. */
  isCompacted?: boolean
  /** For a spread, the most items that it can have: `[a, b].filter(Boolean)` has two. */
  most?: number
  /** The texts of the only literals that it can be. */
  among?: string[]
  /** For a template, how its JSON starts. */
  start?: string
  /** Where the trail ended. */
  origin?: Found
}

export type Shape =
  | Literal
  | Variable
  | (Sourced & { kind: 'array'; items: Shape[] })
  | (Sourced & { kind: 'object'; fields: Map<string, Shape>; spreads: Shape[] })

export const isVariable = (shape: Shape): shape is Variable => 'id' in shape
export const isUndefined = (shape: Shape): boolean => shape.kind === 'literal' && shape.text === 'undefined'
export const mayBeUndefined = (shape: Shape): boolean =>
  isVariable(shape) ? shape.mayBeUndefined === true : isUndefined(shape)
export const isNamedLikeId = (shape: Shape): boolean =>
  isVariable(shape) && /(^|\.|_)id$|(Id|ID)$/.test(shape.name)
export const hasSpread = (key: Shape[]): boolean => key.some(({ kind }) => kind === 'many')

/** Where an element stands depends on the values before it. */
export const isShifting = (shape: Shape): boolean =>
  isVariable(shape) && (shape.kind === 'many' || shape.isCompacted === true)

export const mostItemsOf = (key: Shape[]): number =>
  key.reduce((sum, shape) => sum + (shape.kind === 'many' ? (shape.most ?? Infinity) : 1), 0)

/** Variables at the end do not count, since a generated key drops those that are `undefined`. */
function isAlwaysLonger(key: Shape[], other: Shape[]): boolean {
  const end = key.findLastIndex((shape) => !isVariable(shape) && !isUndefined(shape))
  return key.slice(0, end + 1).filter((shape) => !isShifting(shape)).length > mostItemsOf(other)
}

export function partsOf(shape: Shape): Shape[] {
  if (shape.kind === 'array') return shape.items
  return shape.kind === 'object' ? [...shape.fields.values(), ...shape.spreads] : []
}

/** The literals and variables that stand in these shapes. */
export const leavesOf = (shapes: Shape[]): (Literal | Variable)[] =>
  shapes.flatMap((shape) =>
    shape.kind === 'literal' || isVariable(shape) ? shape : leavesOf(partsOf(shape)),
  )

export const variablesOf = (shapes: Shape[]): Variable[] => leavesOf(shapes).filter(isVariable)

/** Equal for two shapes that always have the same value. */
export function idOf(shape: Shape): string {
  if (shape.kind === 'literal') return shape.text
  if (isVariable(shape)) return shape.kind === 'many' ? `...${shape.id}` : shape.id
  if (shape.kind === 'array') return `[${shape.items.map(idOf).join()}]`
  const fields = [...shape.fields].filter(([, value]) => !isUndefined(value))
  const named = fields.map(([name, value]) => `${JSON.stringify(name)}:${idOf(value)}`).sort()
  return `{${[...named, ...shape.spreads.map(idOf)].join()}}`
}

export const idOfKey = (items: Shape[]): string => idOf({ kind: 'array', items })

/** One text for each value, or `undefined` when a part of it is not known. */
export const spell = (shape: Shape): string | undefined =>
  variablesOf([shape]).every(({ kind }) => kind === 'constant') ? idOf(shape) : undefined

export const headOf = ([first]: Shape[]): string | undefined => first && spell(first)

/** For messages: `['todos', id]`. */
export function show(shape: Shape): string {
  if (shape.kind === 'literal') return shape.text.replace(/^"([^'\\]*)"$/, "'$1'")
  if (isVariable(shape)) return `${shape.kind === 'many' ? '...' : ''}${shape.name}`
  if (shape.kind === 'array') return `[${shape.items.map(show).join(', ')}]`
  const fields = [...shape.fields].map(([name, value]) =>
    name === show(value) ? name : `${name}: ${show(value)}`,
  )
  return `{ ${[...fields, ...shape.spreads.map((spread) => `...${show(spread)}`)].join(', ')} }`
}

export const showShapes = (items: Shape[]): string => show({ kind: 'array', items })

function mayBe(variable: Variable, other: Shape): boolean {
  if (other.kind === 'literal' && other.isMade) return false
  if (variable.kind === 'constant' && other.kind === 'constant') return variable.id === other.id
  if (other.kind === 'object' && isNamedLikeId(variable)) return false
  const { among, start } = variable
  if (start !== undefined) {
    if (!isVariable(other)) return other.kind === 'literal' && other.text.startsWith(start)
    return other.start === undefined || other.start.startsWith(start) || start.startsWith(other.start)
  }
  if (!among) return true
  if (other.kind === 'literal') return among.includes(other.text)
  return isVariable(other) && (!other.among || other.among.some((text) => among.includes(text)))
}

function mayMatchItem(filter: Shape | undefined, item: Shape | undefined, rule: Rule): boolean {
  if (!filter || !item) {
    const only = filter ?? item
    return !only || mayBeUndefined(only) || (isVariable(only) && !rule.isStrict)
  }
  if (isVariable(filter)) return mayBe(filter, item)
  if (isVariable(item)) return mayBe(item, filter)
  if (filter.kind === 'array' && item.kind === 'array') return mayMatch(filter.items, item.items, rule)
  if (filter.kind !== 'object' || item.kind !== 'object') return idOf(filter) === idOf(item)
  return [...filter.fields.keys(), ...(rule.isExact ? item.fields.keys() : [])].every((name) => {
    const [a, b] = [filter.fields.get(name), item.fields.get(name)]
    return (!a && filter.spreads.length > 0) || (!b && item.spreads.length > 0) || mayMatchItem(a, b, rule)
  })
}

const isIdBesideWord = (id: Shape, word: Shape): boolean =>
  isVariable(id) &&
  !id.among &&
  /(Id|ID)$/.test(id.name) &&
  word.kind === 'literal' &&
  /^"\D*$/.test(word.text)

export interface Rule {
  /** The whole key must be equal, as for `getQueryData`. */
  isExact: boolean
  /** A variable is taken to have a value, unless the source shows that it may be `undefined`. */
  isStrict?: boolean
}

/** As TanStack's filters match: arrays by prefix and objects by subset. */
export function mayMatch(filter: Shape[], key: Shape[], rule: Rule): boolean {
  if (rule.isExact && (isAlwaysLonger(filter, key) || isAlwaysLonger(key, filter))) return false
  for (let index = 0; index < Math.max(filter.length, rule.isExact ? key.length : 0); index++) {
    const [a, b] = [filter[index], key[index]]
    if (a?.kind === 'many' || b?.kind === 'many') return true
    // A key that starts with `orgId` does not start with another key's word.
    if (index === 0 && a && b && (isIdBesideWord(a, b) || isIdBesideWord(b, a))) return false
    // The hash of `['a', undefined]` is not that of `['a']`.
    if (rule.isExact && rule.isStrict && !(a && b)) return false
    if (!mayMatchItem(a, b, rule)) return false
  }
  return true
}
