// Every app ships this file, so it is written for size: docs/performance.md has the budget.
import { identityOf } from './identify'
import { TAG, isObject, tag } from './tag'

type Fields = Record<string, unknown>

const MAX_VALUES = 1e6
const MAX_DEPTH = 500

/** Counts the opaque values met, so that a caller can tell whether an encoding lost something. */
export let losses = 0

export const OPAQUE = { $$: 'opaque' }

/** What stands for a built-in object, or for one with `toJSON`. */
const tagOf = (object: Fields): object | undefined => {
  // Unlike instanceof, this also knows the built-ins of another realm.
  const type = {}.toString.call(object).slice(8, -1)
  if (/^(Set|Map|URLSearchParams|FormData|.+Array)$/.test(type)) {
    const items = [...(object as unknown as Iterable<unknown>)]
    // Filters match arrays by prefix; the size keeps one Set from matching a larger one.
    return tag(`${type}(${items.length})`, items)
  }
  if (typeof object.toJSON === 'function') return tag(type, object.toJSON())
  if (type === 'RegExp') return tag(type, String(object))
  if (type === 'File') return tag(type, [object.name, object.size, object.type, object.lastModified])
}

/** Gives JSON data, `undefined` or `OPAQUE`. Plain JSON data comes back as the same object. */
export const encode = (root: unknown, onOpaque?: (object: object) => void): unknown => {
  const ancestors: unknown[] = []
  let budget = MAX_VALUES

  const visit = (value: unknown, isInInstance?: boolean): unknown => {
    const type = typeof value
    if (ancestors.length > MAX_DEPTH) budget = 0
    if (--budget < 0) throw Error('query-autokey: key too large; pass an id')
    if (type === 'string' || type === 'boolean' || value == null) return value
    // JSON turns -0 into 0.
    if (Number.isFinite(value)) return value || 0
    if (!isObject(value)) return visit(tag(type, String(value)))

    const levelsUp = ancestors.push(value) - ancestors.indexOf(value) - 1
    try {
      const identity = identityOf(value)
      if (identity) return visit(tag('identity', identity[0]))
      if (type === 'function' || (levelsUp && isInInstance)) throw OPAQUE
      if (levelsUp) return visit(tag('cycle', levelsUp))
      return Array.isArray(value)
        ? visitArray(value, isInInstance)
        : visitObject(value as Fields, isInInstance)
    } catch (error) {
      // An instance is opaque as a whole, and so is an object whose getter throws.
      if (isInInstance || budget < 0) throw error
      losses++
      onOpaque?.(value)
      return OPAQUE
    } finally {
      ancestors.pop()
    }
  }

  const visitArray = (array: unknown[], isInInstance?: boolean): unknown[] => {
    let copy: unknown[] | undefined = array.constructor === Array ? undefined : []
    for (let index = 0; index < array.length; index++) {
      const item = array[index]
      const encoded = visit(item === undefined ? tag('undefined') : item, isInInstance)
      if (!Object.is(encoded, item)) copy ??= array.slice(0, index)
      copy?.push(encoded)
    }
    return copy ?? array
  }

  const visitObject = (object: Fields, isInInstance?: boolean): unknown => {
    const prototype: unknown = Object.getPrototypeOf(object)
    const isData = prototype !== TAG
    const isInstance = isData && prototype && Object.getPrototypeOf(prototype)
    // A proxy that answers to any name is a client, and its `toJSON` may well send a request.
    if (object.toJSON && !('toJSON' in object)) throw OPAQUE
    const standIn = (isInstance || object.toJSON) && tagOf(object)
    if (standIn) return visit(standIn, isInInstance)
    const names = Object.keys(object)
    // Only a DOM node has `cloneNode`.
    if (isInstance && (!names.length || object.cloneNode)) throw OPAQUE

    let copy: Fields | undefined = prototype === Object.prototype ? undefined : {}
    names.forEach((name, index) => {
      const field = object[name]
      const encoded = visit(field, isInInstance || !!isInstance)
      const isLost = encoded === undefined || encoded === OPAQUE
      // `$$` marks an encoding, and TanStack's hash drops `__proto__`. Both gain a `$`, as do their escapes.
      const isReserved = isData && /^\$*(\$\$|__proto__)$/.test(name)
      if (isLost || isReserved || !Object.is(encoded, field)) {
        copy ??= Object.fromEntries(Object.entries(object).slice(0, index))
      }
      if (copy && !isLost) copy[isReserved ? '$' + name : name] = encoded
    })
    return copy ?? object
  }

  return visit(root)
}
