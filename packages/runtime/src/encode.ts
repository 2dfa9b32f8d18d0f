// Every app ships this file, so it is written for size: docs/performance.md has its weight.
import { identityOf } from './identify'
import { itemsOf } from './items'
import { HARMLESS, SECRET, TOKEN, digest, namesSecret } from './secrets'
import { TAG, isObject, tag } from './tag'

type Fields = Record<string, unknown>
type Entry = [name: unknown, value: unknown]

/** Where dayjs (`$`) and moment (`_`) keep a zone or an offset. A value in local time sets none of these. */
interface Zoned {
  $u?: boolean
  $offset?: number
  $x?: { $timezone?: string }
  _isUTC?: boolean
  _offset?: number
  _z?: { name: string }
}

/** Counts the opaque values met, so that a caller can tell whether an encoding lost something. */
export let losses = 0

/** Counts the values that `encodeOrDrop` dropped, for the development report. */
export let drops = 0

export const OPAQUE = { $$: 'opaque' }

/** What stands for a built-in object, or for one with `toJSON`. */
const tagOf = (object: Fields & Zoned): object | undefined => {
  // Unlike instanceof, this also knows the built-ins of another realm.
  const type = {}.toString.call(object).slice(8, -1)
  if (/^(Set|Map|URLSearchParams|FormData|.+Array)$/.test(type)) {
    // A file's bytes are too many for a key, and spreading them all could use up the memory.
    const all = object as unknown as Entry[]
    const items = itemsOf(all.length > 1e6 ? all.slice(0, 1e6) : all)
    // Those with `get` hold entries, whose names count as the names of fields do.
    for (const entry of items) {
      if (object.get && typeof entry[0] === 'string' && namesSecret(entry[0]))
        entry[1] &&= tag(SECRET, entry[1])
    }
    // Filters match arrays by prefix; the size keeps one Set from matching a larger one.
    return tag(`${type}(${items.length})`, items)
  }
  if (typeof object.toJSON === 'function') {
    // Their JSON is the bare instant, but they format, and so fetch, by their zone.
    return object.$u || object.$offset || object._isUTC
      ? tag('zoned', [
          object.toJSON(),
          object.$offset || object._offset || 0,
          object.$x?.$timezone || object._z?.name || '',
        ])
      : tag(type, object.toJSON())
  }
  if (type === 'RegExp') return tag(type, `${object}`)
  if (type === 'File') return tag(type, [object.name, object.size, object.type, object.lastModified])
}

/** Gives JSON data that shares nothing with `root`, or `undefined`, or `OPAQUE`. */
export const encode = (root: unknown): unknown => {
  const ancestors: unknown[] = []
  // A key holds at most a million values, 500 levels deep.
  let budget = 1e6

  const visit = (value: unknown, isInInstance?: unknown, isInSecret?: boolean): unknown => {
    if (ancestors.length > 500) budget = 0
    if (--budget < 0) throw Error('query-autokey: key too large; pass an id')
    if (typeof value === 'string')
      return (isInSecret ? !HARMLESS.test(value) : TOKEN.test(value)) ? visit(digest(value)) : value
    if (typeof value === 'boolean' || value == null) return value
    // JSON turns -0 into 0.
    if (Number.isFinite(value)) return value || 0
    if (!isObject(value)) return visit(tag(typeof value, String(value)))

    const levelsUp = ancestors.push(value) - ancestors.indexOf(value) - 1
    try {
      const identity = identityOf(value)
      if (identity) return visit(tag('identity', identity[0]))
      if (typeof value === 'function' || (levelsUp && isInInstance)) throw OPAQUE
      if (levelsUp) return visit(tag('cycle', levelsUp))
      if (!Array.isArray(value)) return visitObject(value as Fields, isInInstance, isInSecret)
      const copy = []
      for (let index = 0; index < value.length; index++) {
        const item: unknown = value[index]
        copy.push(visit(item === undefined ? tag('undefined') : item, isInInstance, isInSecret))
      }
      return copy
    } catch (error) {
      // An instance is opaque as a whole, and so is an object whose getter throws.
      if (isInInstance || budget < 0) throw error
      losses++
      return OPAQUE
    } finally {
      ancestors.pop()
    }
  }

  const visitObject = (object: Fields, isInInstance?: unknown, isInSecret?: boolean): unknown => {
    const prototype: unknown = Object.getPrototypeOf(object)
    if (prototype === TAG) {
      const $$ = object.$$
      const value = visit(object.value, isInInstance, $$ === SECRET || ($$ !== 'digest' && isInSecret))
      return $$ ? (value !== undefined && value !== OPAQUE ? { $$, value } : { $$ }) : value
    }
    const isInstance = prototype && Object.getPrototypeOf(prototype)
    // A proxy that answers to any name is a client, and its `toJSON` may well send a request.
    if (object.toJSON && !('toJSON' in object)) throw OPAQUE
    const standIn = (isInstance || object.toJSON) && tagOf(object)
    if (standIn) return visit(standIn, isInInstance, isInSecret)
    const names = Object.keys(object)
    // Only a DOM node has `cloneNode`.
    if (isInstance && (!names.length || object.cloneNode)) throw OPAQUE

    const copy: Fields = {}
    for (const name of names) {
      const encoded = visit(object[name], isInInstance || isInstance, isInSecret || namesSecret(name))
      // `$$` marks an encoding, and TanStack's hash drops `__proto__`. Both gain a `$`, as do their escapes.
      if (encoded !== undefined && encoded !== OPAQUE)
        copy[/^\$*(\$\$|__proto__)$/.test(name) ? '$' + name : name] = encoded
    }
    return copy
  }

  return visit(root)
}

/** Encodes an element of an array, or gives `undefined` where that is too large. */
export const encodeOrDrop = (value: unknown): unknown => {
  try {
    return (encode([value]) as unknown[])[0]
  } catch {
    drops++
  }
}
