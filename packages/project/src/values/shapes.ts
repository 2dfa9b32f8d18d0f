// What can be known of a key's value without running it.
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
  /** What its annotation, or its operator, says that it can be. That may take other files to tell. */
  types?: () => string[] | undefined
  /** For a spread, the most items that it can have: `[a, b].filter(Boolean)` has two. */
  most?: number
  /** The texts of the only literals that it can be. */
  among?: string[]
  /** For a template, how its JSON starts and ends. */
  start?: string
  end?: string
  /** Where the trail ended. */
  origin?: Found
}

export type Shape =
  | Literal
  | Variable
  | (Sourced & { kind: 'array'; items: Shape[] })
  | (Sourced & { kind: 'object'; fields: Map<string, Shape>; spreads: Shape[] })

export type Key = Shape[]

/** Nothing is known of how it starts. */
export const isUnknown = (key: Key): boolean => key[0]?.kind === 'many'
export const isVariable = (shape: Shape): shape is Variable => 'id' in shape
export const isUndefined = (shape: Shape): boolean => shape.kind === 'literal' && shape.text === 'undefined'
export const mayBeUndefined = (shape: Shape): boolean =>
  isVariable(shape) ? shape.mayBeUndefined === true : isUndefined(shape)
export const hasSpread = (key: Shape[]): boolean => key.some(({ kind }) => kind === 'many')

/** Where an element stands depends on the values before it. */
export const isShifting = (shape: Shape): boolean => shape.kind === 'many'

export const mostItemsOf = (key: Shape[]): number =>
  key.reduce((sum, shape) => sum + (shape.kind === 'many' ? (shape.most ?? Infinity) : 1), 0)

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
const spell = (shape: Shape): string | undefined =>
  variablesOf([shape]).every(({ kind }) => kind === 'constant') ? idOf(shape) : undefined

/** The text of a literal string. */
export const wordOf = (shape: Shape | undefined): string | undefined =>
  shape?.kind === 'literal' && shape.text.startsWith('"') ? (JSON.parse(shape.text) as string) : undefined

export const headOf = ([first]: Shape[]): string | undefined => first && spell(first)

/** For messages: `['todos', id]`. */
function show(shape: Shape): string {
  if (shape.kind === 'literal') return shape.text.replace(/^"([^'\\]*)"$/, "'$1'")
  if (isVariable(shape)) return `${shape.kind === 'many' ? '...' : ''}${shape.name}`
  if (shape.kind === 'array') return `[${shape.items.map(show).join(', ')}]`
  const fields = [...shape.fields].map(([name, value]) =>
    name === show(value) ? name : `${name}: ${show(value)}`,
  )
  return `{ ${[...fields, ...shape.spreads.map((spread) => `...${show(spread)}`)].join(', ')} }`
}

export const showShapes = (items: Shape[]): string => show({ kind: 'array', items })
