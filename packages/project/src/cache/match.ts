// How TanStack Query would compare two keys: arrays by prefix and objects by subset, or exactly.
import {
  type Key,
  type Shape,
  type Variable,
  idOf,
  isUndefined,
  isVariable,
  mayBeUndefined,
  mostItemsOf,
} from '../values/shapes'

export type Match = 'yes' | 'no' | 'maybe'

export interface Rule {
  /** The whole key must be equal, as for `getQueryData`. */
  isExact: boolean
  /** A guess: a variable has a value, unless the source shows that it may be `undefined`. */
  isStrict?: boolean
}

const maybeIf = (isPossible: boolean): Match => (isPossible ? 'maybe' : 'no')
const both = (a: Match, b: Match): Match => (a === 'yes' || b === 'no' ? b : a)

export const isGenerated = (key: Key): boolean =>
  key.some((shape) => shape.kind === 'literal' && shape.isMade)

function kindOf(type: string): string {
  if (type.startsWith('"')) return 'string'
  if (type === 'true' || type === 'false') return 'boolean'
  return /^-?\d/.test(type) ? 'number' : type
}

/** The types or the literals that a value can be. */
export function possibleValuesOf(shape: Shape): string[] | undefined {
  if (shape.kind === 'literal') return [shape.text]
  return isVariable(shape) ? (shape.among ?? shape.types?.()) : [shape.kind]
}

export const kindsOf = (shape: Shape): string[] | undefined => possibleValuesOf(shape)?.map(kindOf)

const overlap = (a: string, b: string): boolean => a === b || kindOf(a) === b || a === kindOf(b)

function fitsTemplate({ start, end = '' }: Variable, other: Shape): boolean {
  if (start === undefined) return true
  if (other.kind === 'literal') return other.text.startsWith(start) && other.text.endsWith(end)
  if (!isVariable(other) || other.start === undefined) return true
  const otherEnd = other.end ?? ''
  return (
    (other.start.startsWith(start) || start.startsWith(other.start)) &&
    (otherEnd.endsWith(end) || end.endsWith(otherEnd))
  )
}

function mayLackValue(shape: Shape, { isStrict }: Rule): boolean {
  // An annotation can be wrong, so only a guess relies on it here.
  if (!isStrict && isVariable(shape)) return true
  return possibleValuesOf(shape)?.includes('undefined') ?? mayBeUndefined(shape)
}

function matchVariable(variable: Variable, other: Shape, rule: Rule): Match {
  if (isVariable(other) && variable.id === other.id) return 'yes'
  if (other.kind === 'literal' && other.isMade) return 'no'
  if (variable.kind === 'constant' && other.kind === 'constant') return maybeIf(!rule.isStrict)
  if (isUndefined(other))
    return maybeIf(mayLackValue(variable, rule) || (rule.isExact && !possibleValuesOf(variable)))
  if (!fitsTemplate(variable, other)) return 'no'
  const own = possibleValuesOf(variable)
  const others = own && possibleValuesOf(other)
  if (!own || !others) return 'maybe'
  const counts = (type: string): boolean => !rule.isStrict || type !== 'undefined'
  return maybeIf(own.some((a) => counts(a) && others.some((b) => overlap(a, b))))
}

function matchItem(filter: Shape, item: Shape, rule: Rule): Match {
  if (isVariable(filter)) return matchVariable(filter, item, rule)
  if (isVariable(item)) return matchVariable(item, filter, rule)
  if (filter.kind === 'array' && item.kind === 'array') return match(filter.items, item.items, rule)
  if (filter.kind !== 'object' || item.kind !== 'object') return idOf(filter) === idOf(item) ? 'yes' : 'no'
  const isOpen = filter.spreads.length > 0 || item.spreads.length > 0
  let result: Match = isOpen && idOf(filter) !== idOf(item) ? 'maybe' : 'yes'
  for (const name of new Set([...filter.fields.keys(), ...(rule.isExact ? item.fields.keys() : [])])) {
    const [a, b] = [filter.fields.get(name), item.fields.get(name)]
    const only = a ?? b
    if (a && b) result = both(result, matchItem(a, b, rule))
    else if (only && (a ? item : filter).spreads.length === 0 && !isUndefined(only))
      result = both(result, maybeIf(mayLackValue(only, rule)))
  }
  return result
}

/** Variables at the end do not count, since a generated key drops those that are `undefined`. */
function isAlwaysLonger(key: Key, other: Key): boolean {
  const end = isGenerated(key)
    ? key.findLastIndex((shape) => !isVariable(shape) && !isUndefined(shape))
    : key.length
  return key.slice(0, end + 1).filter(({ kind }) => kind !== 'many').length > mostItemsOf(other)
}

function match(filter: Key, key: Key, rule: Rule): Match {
  if (rule.isExact && (isAlwaysLonger(filter, key) || isAlwaysLonger(key, filter))) return 'no'
  let result: Match = 'yes'
  for (
    let index = 0;
    result !== 'no' && index < Math.max(filter.length, rule.isExact ? key.length : 0);
    index++
  ) {
    const [a, b] = [filter[index], key[index]]
    const only = a ?? b
    if (a?.kind === 'many' || b?.kind === 'many') return 'maybe'
    if (a && b) result = both(result, matchItem(a, b, rule))
    // In older versions, an `undefined` at a filter's end matched a key that had ended.
    else if (only) result = maybeIf(mayLackValue(only, rule))
  }
  return result
}

export const mayMatch = (filter: Key, key: Key, rule: Rule): boolean => match(filter, key, rule) !== 'no'

/** The best match of any of the filters with any of the keys. */
export function matchAny(filters: Key[], keys: Key[], rule: Rule): Match {
  const all = filters.flatMap((filter) => keys.map((key) => match(filter, key, rule)))
  if (all.every((it) => it === 'no')) return 'no'
  return all.every((it) => it === 'yes') ? 'yes' : 'maybe'
}
