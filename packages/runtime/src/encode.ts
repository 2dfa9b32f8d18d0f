import { identityOf } from './identify'

const MAX_DEPTH = 500
const MAX_VALUES = 1e6

/** Stands for something that JSON has no word for. In a key it reads `{ $$: type, value }`. */
export class Tagged {
  declare type: string
  declare value: unknown
  constructor(type: string, value?: unknown) {
    this.type = type
    this.value = value
  }
}

/** What one walk over a value has met so far. */
export interface Walk {
  ancestors: object[]
  visited: number
  /** How many opaque values were left out. */
  lost: number
  isInInstance: boolean
  /** Set when a class instance turns out to be opaque, so that the rest of it goes unread. */
  isAbandoned: boolean
  onOpaqueInstance?: (instance: object) => void
}

export const OPAQUE = Symbol()

type Fields = Record<string, unknown>

export const startWalk = (): Walk => ({
  ancestors: [],
  visited: 0,
  lost: 0,
  isInInstance: false,
  isAbandoned: false,
})

export const isObject = (value: unknown): value is object => Object(value) === value

/** Plain JSON data comes back as the same object; `undefined` and `OPAQUE` are left to the caller. */
export function encode(value: unknown, walk: Walk): unknown {
  const type = typeof value
  if (++walk.visited > MAX_VALUES || walk.ancestors.length > MAX_DEPTH) {
    walk.visited = Infinity
    throw RangeError(
      'query-autokey: a key holds over 1e6 values or 500 levels. Pass an id, or use unkeyed().',
    )
  }
  if (type === 'string' || type === 'boolean' || value == null) return value
  // JSON turns -0 into 0.
  if (Number.isFinite(value)) return value || 0
  if (type !== 'object' && type !== 'function') return { $$: type, value: String(value) }

  const { ancestors, isInInstance } = walk
  const cycleAt = ancestors.indexOf(value)
  let encoded: unknown = OPAQUE
  if (cycleAt < 0) {
    ancestors.push(value)
    try {
      encoded = encodeObject(value as Fields, walk)
    } catch (error) {
      // A getter that throws makes its object opaque. Only the size limit may fail a render.
      if (walk.visited > MAX_VALUES) throw error
    }
    ancestors.pop()
    walk.isInInstance = isInInstance
  } else if (!isInInstance) {
    encoded = { $$: 'cycle', value: ancestors.length - cycleAt }
  }
  if (encoded === OPAQUE) {
    walk.lost++
    walk.isAbandoned = isInInstance
  }
  return encoded
}

/** An array keeps every position, so nothing can be left out of it. */
export function fill(encoded: unknown): unknown {
  return encoded === OPAQUE ? { $$: 'opaque' } : encoded === undefined ? { $$: 'undefined' } : encoded
}

function tag(type: string, value: unknown, walk: Walk): Fields {
  return value === undefined ? { $$: type } : { $$: type, value: fill(encode(value, walk)) }
}

function encodeObject(object: Fields, walk: Walk): unknown {
  const identity = identityOf(object)
  if (identity) return tag('identity', identity[0], walk)
  if (Array.isArray(object)) return encodeArray(object, walk)
  if (typeof object === 'function') return OPAQUE
  if (object instanceof Tagged) return tag(object.type, object.value, walk)

  const prototype: unknown = Object.getPrototypeOf(object)
  const { toJSON } = object
  if (typeof toJSON !== 'function' && (!prototype || !Object.getPrototypeOf(prototype))) {
    return encodeFields(object, walk, prototype === Object.prototype)
  }

  // Unlike instanceof, this also knows the built-ins of another realm.
  const type = {}.toString.call(object).slice(8, -1)
  if (/^(Set|Map|URLSearchParams|FormData|.+Array)$/.test(type)) {
    const items = [...(object as unknown as Iterable<unknown>)]
    // Filters match arrays by prefix; the size keeps one Set from matching a larger one.
    return tag(`${type}(${items.length})`, items, walk)
  }
  if (typeof toJSON === 'function') return tag(type, toJSON.call(object), walk)
  if (type === 'RegExp') return tag(type, String(object), walk)
  if (type === 'File') return tag(type, [object.name, object.size, object.type, object.lastModified], walk)
  if (type === 'ArrayBuffer') return tag(type, new Uint8Array(object as unknown as ArrayBuffer), walk)
  return encodeInstance(object, walk)
}

function encodeInstance(instance: Fields, walk: Walk): unknown {
  const isOutermost = !walk.isInInstance
  walk.isInInstance = true
  const isDomNode = instance.cloneNode
  if (!isDomNode && Object.keys(instance).length) {
    const fields = encodeFields(instance, walk, false)
    if (!walk.isAbandoned) return fields
  }
  if (isOutermost) walk.onOpaqueInstance?.(instance)
  return OPAQUE
}

function encodeArray(array: unknown[], walk: Walk): unknown[] {
  let copy: unknown[] | undefined = array.constructor === Array ? undefined : []
  for (let index = 0; index < array.length && !walk.isAbandoned; index++) {
    const item = array[index]
    const encoded = fill(encode(item, walk))
    if (!Object.is(encoded, item)) copy ??= array.slice(0, index)
    copy?.push(encoded)
  }
  return copy ?? array
}

function encodeFields(object: Fields, walk: Walk, canReuse: boolean): Fields {
  let copy: Fields | undefined = canReuse ? undefined : {}
  const names = Object.keys(object)
  for (let index = 0; index < names.length && !walk.isAbandoned; index++) {
    const name = names[index] as string
    const field = object[name]
    const encoded = encode(field, walk)
    const isKept = encoded !== undefined && encoded !== OPAQUE
    // `$$` marks an encoding and TanStack's hash drops `__proto__`. Both gain a `$`, as do their escapes.
    const isReserved = name < 'a' && /^\$*(\$\$|__proto__)$/.test(name)
    if (!isKept || isReserved || !Object.is(encoded, field)) {
      copy ??= Object.fromEntries(names.slice(0, index).map((earlier) => [earlier, object[earlier]]))
    }
    if (copy && isKept) copy[isReserved ? '$' + name : name] = encoded
  }
  return copy ?? object
}
