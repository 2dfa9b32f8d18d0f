// What compiled code calls. Ejected source calls these too, so their names and behaviour are stable.
import { OPAQUE, encode, encodeOrDrop, losses } from './encode'
import { identityOf } from './identify'
import { itemsOf } from './items'
import { SECRET, digest } from './secrets'
import { MARK, isObject, tag } from './tag'

/** Makes the marker that ends an infinite query's key. */
export const $tag: (type: string, value?: unknown) => unknown = tag

/** An opaque receiver, or what threw when it was read. */
const UNREADABLE = /* @__PURE__ */ tag('opaque')

/** Sees the raw values of a key in development. The values that complete a written key come alone, as `front`. */
export type Report = (front: unknown[], captures?: unknown[], end?: unknown[]) => void

/** Builds a key from `[name, ...arguments]`, the other captures, and what ends it: the id and the marker. */
export const $key = (
  front: unknown[],
  captures: unknown[] = [],
  end: unknown[] = [],
  report?: false | Report,
): unknown[] => {
  if (report) report(front, captures, end)
  while (front.length && front[front.length - 1] === undefined) front.pop()
  while (captures[captures.length - 1] === UNREADABLE) captures.pop()
  return encode([...front, ...captures, ...end]) as unknown[]
}

/** The variables that complete a written key, less the opaque ones, the too large and any trailing `undefined`. */
export const $missing = (values: unknown[], report?: false | Report): unknown[] => {
  const elements: unknown[] = []
  let length = 0
  for (const value of values) {
    const before = losses
    const encoded = encodeOrDrop(value)
    // An object of nothing but functions is a client.
    const isEmpty =
      encoded === undefined ||
      encoded === OPAQUE ||
      (losses !== before && !Object.keys(encoded as object).length)
    if (value === UNREADABLE || isEmpty) continue
    elements.push(encoded)
    if (value !== undefined) length = elements.length
  }
  if (report) report(values)
  return elements.slice(0, length)
}

/**
 * Evaluates `read` without ever throwing. Where the value cannot speak for itself, `fallback` does: a
 * module-level name, or the inputs that the value came from. `method` is what the query calls on it.
 */
export const $read = <T>(read: () => T, fallback?: string | (() => unknown[]), method?: string): T => {
  let value: unknown = UNREADABLE
  let before
  try {
    value = read()
    before = losses
    if (!isObject(value) || (!fallback && method === undefined) || identityOf(value)) return value as T
    if ((method && Object.keys(value).includes(method)) || encode(value) === OPAQUE) value = UNREADABLE
  } catch {
    // The query may be disabled until this can be read. A value that is too large is left to `$key` or `$missing`.
  }
  if (!fallback || (value !== UNREADABLE && losses === before)) return value as T
  const standIn = typeof fallback === 'string' ? fallback : tag('inputs', fallback())
  return (value === UNREADABLE ? standIn : tag('partial', [standIn, value])) as T
}

/** Reads the object whose `method` the query calls, or with no method the function that it calls. */
export const $receiver = <T>(read: () => T, method = '', fallback?: string | (() => unknown[])): T =>
  $read(
    () => {
      const value = read()
      // `props.onDone?.()` reads no more of `props` when the callback is absent than when it is there.
      if (/^on[A-Z]/.test(method) && isObject(value) && !(method in value || identityOf(value))) throw OPAQUE
      return value
    },
    fallback,
    method,
  )

/** Reads a local that a call made. What is opaque in it counts by the call's `shape` and its `inputs`. */
export const $made = <T>(value: T, shape: string, inputs: () => unknown[] = () => []): T =>
  $read(
    () => value,
    // `$read` gives a tag and no array where the inputs cannot be read yet.
    () => [digest(shape + JSON.stringify([$read(inputs)].flat().map(encodeOrDrop)))],
  )

/** Reads a value that flows into a field that names a secret. */
export const $secret = <T>(value: T): T =>
  value && value !== UNREADABLE && (isObject(value) || typeof value === 'string')
    ? (tag(SECRET, value) as T)
    : value

/** Reads a module-level operand of `$text` or `$concat`. An object's stand-in is wrapped, so that it is not taken for its text. */
export const $named = (read: () => unknown, name: string): unknown => {
  const value = $read(read)
  return isObject(value) ? tag(undefined, $read(read, name)) : value
}

/**
 * A template, given as text and operands in turn. Only the user's code could turn an object into text, so with
 * one the template's shape and its operands stand for it.
 */
export const $text = (...parts: unknown[]): string =>
  $read(
    () => parts.map((part) => `${$scalar(part)}`).join(''),
    () => [
      `(template ${parts.map((part, index) => (index % 2 ? '_' : JSON.stringify(part))).join(' ')}${parts.length % 2 ? '' : ' ""'})`,
      ...parts.filter((_, index) => index % 2),
    ],
  )

/** A sum, given as `$text` is given a template. `null` stands where it has no text before an operand. */
export const $concat = (...parts: unknown[]): string => {
  const isInSum = (_: unknown, index: number): unknown => index % 2 || parts[index] !== null
  return $read(
    () => (parts.filter(isInSum).map($scalar) as string[]).reduce((sum, part) => sum + part),
    () => [
      parts
        .map((part, index) => (index % 2 ? '_' : JSON.stringify(part)))
        .filter(isInSum)
        .reduce((sum, part) => `(+ ${sum} ${part})`),
      ...parts.filter((_, index) => index % 2),
    ],
  )
}

/** Stops an operator from calling an object's `valueOf` or `toString`; `$read` then uses its fallback. */
export const $scalar = <T>(value: T): NonNullable<T> => {
  if (isObject(value)) throw OPAQUE
  return value as NonNullable<T>
}

/**
 * What `...value` spreads. Any other iterable could be used up, or run the user's code.
 * It is always an array, because the app may compile the spread to `concat`.
 */
export const $spread = (value: unknown): Iterable<unknown> =>
  Array.isArray(value) || value instanceof Set ? itemsOf<unknown>(value) : [tag('spread', value)]

/** Marks a key as generated, for options that may be spread into another query. */
export const $generated = (key: readonly unknown[]): readonly unknown[] =>
  Object.defineProperty(key, MARK, { value: true })

interface Spread {
  queryKey?: readonly unknown[] & { [MARK]?: true }
  queryFn?: unknown
  initialPageParam?: unknown
}

type WithoutKey<T> = { [K in keyof T as K extends 'queryKey' ? never : K]: T[K] }

/**
 * Spread options, less a key that must not win: an empty one, or one generated for another function.
 * `isLast` says that a `queryFn` in these options is the one that will run. If it brings no key, it gets
 * none, which TanStack and `requireKeys` report; the key before it belongs to the function that it replaces.
 */
export const $inherit = <T>(options: T, isLast?: boolean): WithoutKey<T> => {
  const { queryKey, ...rest } = Object(options) as Spread
  const wins = (isLast && rest.queryFn) || (queryKey?.length && !queryKey[MARK])
  return (wins ? { ...rest, queryKey } : rest) as WithoutKey<T>
}

/** Ends a generated key that came by spread with a marker for these options' own first page. */
export const $repage = <T>(options: T): T => {
  const { queryKey, initialPageParam } = options as Spread
  if (!queryKey?.[MARK]) return options
  return { ...options, queryKey: $generated([...queryKey, encode(tag('infinite', initialPageParam))]) }
}
