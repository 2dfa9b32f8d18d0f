// What a compiled query calls outside React:
//
//   $guard({
//     queryKey: $live($vue, ($pin) => $key(['getUser', $pin(0, () => id?.value)])),
//     queryFn: $pinned(($pin) => () => getUser($pin(0, () => id.value))),
//   })
import { $generated, $inherit, $repage } from '../compiled'
import { MARK, isObject } from '../tag'
import type { Framework } from './framework'
import { type Context, type QueryFunction, behavior, guarded } from './guard'
import { type BuildKey, type Moment, type Pin, momentOf, unpinned } from './pins'

interface Options {
  queryKey?: readonly unknown[] & { [MARK]?: true }
  queryFn?: unknown
  behavior?: unknown
}

/** In development, wraps a query function to see what it reads. `readKey` reads all that the key does. */
export type Watch = (fn: QueryFunction, framework: Framework, readKey: () => unknown) => QueryFunction

interface Source {
  framework: Framework
  build: BuildKey
  first: Moment
  watch: Watch | false | undefined
}

const sources = /* @__PURE__ */ new WeakMap<object, Source>()
const makers = /* @__PURE__ */ new WeakMap<object, (pin: Pin) => unknown>()

/** A key that can be built again: by Vue to follow its inputs, and by `$guard` to check them. */
export function $live(framework: Framework, build: BuildKey, watch?: Watch | false): readonly unknown[] {
  const first = momentOf(framework, build)
  const key = framework.follow?.(first.key, () => momentOf(framework, build).key) ?? first.key
  sources.set(key, { framework, build, first, watch })
  return key
}

/** Holds the place of a `queryFn` expression until `$guard` evaluates it, with the pins of its key. */
export function $pinned<T>(make: (pin: Pin) => T): T {
  const holder = {}
  makers.set(holder, make)
  return holder as T
}

/** Ties the function of these options to their key. */
export function $guard<T>(options: T): T {
  const { queryKey, queryFn } = options as Options
  const make = makers.get(queryFn as object) ?? (() => queryFn)
  const source = queryKey && sources.get(queryKey)
  // A written key came by spread.
  if (!source) return Object.assign(options as T & object, { queryFn: make(unpinned) })

  ;(options as Options).behavior ??= behavior
  const { framework, build, first, watch } = source
  const open = (value: unknown): unknown =>
    isObject(value) && framework.follow && framework.boxes?.is(value) ? framework.boxes.open(value) : value
  const functionAt = (moment: Moment): unknown => {
    const [originals] = moment.pins
    const fn = open(make(originals))
    if (typeof fn !== 'function') return fn
    return guarded(moment, (pin) => {
      const pinned = (pin === originals ? fn : open(make(pin))) as QueryFunction
      return watch ? watch(pinned, framework, () => moment.holds(unpinned)) : pinned
    })
  }
  if (!framework.follow) return Object.assign(options as T & object, { queryFn: functionAt(first) })

  const now = (): unknown => functionAt(momentOf(framework, build))
  // Code that does not open refs calls this itself, with the key as it first was or as it is now.
  const direct = (context?: Context): unknown =>
    ((context?.queryKey === queryKey ? functionAt(first) : now()) as QueryFunction)(context)
  return Object.assign(options as T & object, { queryFn: framework.follow(direct, now) })
}

/** `$inherit`, for options whose written key may be a ref or a getter. */
export function $inheritLive<T>(options: T, isLast?: boolean): ReturnType<typeof $inherit<T>> {
  const { queryKey } = Object(options) as Options
  return isObject(queryKey) && !Array.isArray(queryKey) ? (options as never) : $inherit(options, isLast)
}

/** `$repage`, for a key that goes on following its inputs. */
export function $repageLive<T>(options: T): T {
  const { queryKey } = options as Options
  const source = queryKey?.[MARK] ? sources.get(queryKey) : undefined
  if (!source?.framework.follow) return $repage(options)
  const repage: BuildKey = (pin) =>
    $repage({ ...options, queryKey: $generated([...source.build(pin)]) }).queryKey
  // The function stays tied to the same inputs, so it needs no new guard.
  return { ...options, queryKey: $generated($live(source.framework, repage)) }
}
