// What compiled code calls. Ejected source calls these too, so their names and behaviour are stable.
import { OPAQUE, Tagged, type Walk, encode, fill, isObject, startWalk } from './encode'
import { identityOf } from './identify'

const GENERATED = /* @__PURE__ */ Symbol.for('query-autokey')
const OPAQUE_RECEIVER = /* @__PURE__ */ new Tagged('opaque')

/**
 * Builds a key from `[name, ...arguments]`, other captures, and what ends it: the id and the marker.
 * The front is a fresh array literal, so it becomes the key.
 */
export function $key(
  front: unknown[],
  captures?: unknown[],
  end?: unknown[],
  report?: false | ((name: unknown) => Walk['onOpaqueInstance']),
): unknown[] {
  while (front.length && front[front.length - 1] === undefined) front.pop()
  while (captures?.[captures.length - 1] === OPAQUE_RECEIVER) captures.pop()
  const argumentCount = front.length
  const key = captures ? front.concat(captures, end ?? []) : front
  const walk = startWalk()
  for (let index = 0; index < key.length; index++) {
    if (report) walk.onOpaqueInstance = index < argumentCount ? report(key[0]) : undefined
    key[index] = fill(encode(key[index], walk))
  }
  return key
}

/** The variables that complete a written key, less the opaque ones and any trailing `undefined`. */
export function $missing(values: unknown[]): unknown[] {
  return $key(
    values.filter((value) => {
      const walk = startWalk()
      const encoded = encode(value, walk)
      const isEmptied = walk.lost && !Object.keys(encoded as object).length
      return value !== OPAQUE_RECEIVER && !isEmptied
    }),
  )
}

/**
 * Evaluates `read` without ever throwing. Where the value cannot speak for itself, `fallback` does: a
 * module-level name, or the inputs that the value came from. `method` is what the query calls on it.
 */
export function $read<T>(read: () => T, fallback?: string | (() => unknown[]), method?: string): T {
  let value: unknown = OPAQUE_RECEIVER
  try {
    value = read()
    if (
      method !== undefined &&
      isObject(value) &&
      !identityOf(value) &&
      {}.hasOwnProperty.call(value, method)
    ) {
      value = OPAQUE_RECEIVER
    }
  } catch {
    // The query may be disabled until this can be read.
  }
  if (!isObject(value) || (!fallback && method === undefined)) return value as T

  const walk = startWalk()
  const isOpaque = value === OPAQUE_RECEIVER || encode(value, walk) === OPAQUE
  if (!fallback) return (isOpaque ? OPAQUE_RECEIVER : value) as T
  if (!isOpaque && !walk.lost) return value as T
  const standIn = typeof fallback === 'string' ? fallback : new Tagged('inputs', fallback())
  return (isOpaque ? standIn : new Tagged('partial', [standIn, value])) as T
}

/** Stops an operator from calling an object's `valueOf` or `toString`; `$read` then uses its fallback. */
export function $scalar<T>(value: T): NonNullable<T> {
  if (isObject(value)) throw TypeError()
  return value as NonNullable<T>
}

/** What `...value` spreads. Any other iterable could be used up, or run the user's code. */
export function $spread(value: unknown): Iterable<unknown> {
  return Array.isArray(value) || value instanceof Set ? value : [new Tagged('spread', value)]
}

/** The marker that ends an infinite query's key. */
export const $infinite = (initialPageParam?: unknown): unknown => new Tagged('infinite', initialPageParam)

/** Marks a key as generated, for options that may be spread into another query. */
export const $generated = <T extends readonly unknown[]>(key: T): T =>
  Object.defineProperty(key, GENERATED, { value: true })

/**
 * Spread options, less a key that must not win: an empty one, or one generated for another function.
 * `isLast` says that a `queryFn` in these options is the one that will run.
 */
export function $inherit<T>(options: T, isLast?: boolean): Omit<NonNullable<T>, 'queryKey'> {
  const { queryKey, ...rest } = (options ?? {}) as { queryKey?: unknown; queryFn?: unknown }
  const isEmpty = !queryKey || (Array.isArray(queryKey) && queryKey.every((part) => part === ''))
  const isForeign = GENERATED in Object(queryKey) && !(isLast && rest.queryFn)
  return (isEmpty || isForeign ? rest : options) as Omit<NonNullable<T>, 'queryKey'>
}
