import { OPAQUE, encode } from '../encode'
import { tag } from '../tag'
import type { Framework } from './framework'
import { refusePin } from './pins'
import { $plain } from './values'

/** A signal keeps its node under a symbol that is not registered, so it is known by that node. */
const isSignal = (value: unknown): value is () => unknown =>
  typeof value === 'function' &&
  Object.getOwnPropertySymbols(value).some(
    (symbol) => 'producerMustRecompute' in Object(Reflect.get(value, symbol)),
  )

export const $angular: Framework = {
  boxes: {
    is: isSignal,
    open: (signal) => (signal as () => unknown)(),
    fix: (value, like) => Object.assign(() => value, like),
  },
}

const reported = /* @__PURE__ */ new Set<string>()

/**
 * Reads `store.rows()` where the source does not show whether `rows` is a signal. Any other function is the user's
 * code, which a key may not call, so the object that it belongs to stands for its result.
 */
export function $quietSignal<T>(callee: (() => T) | undefined, name: string, owner?: unknown): T {
  if (isSignal(callee) || callee == null) return callee?.() as T
  refusePin()
  return tag('call', [name, $plain($angular, owner)]) as T
}

/** The same, and it says so when nothing can stand for the result. */
export function $signal<T>(callee: (() => T) | undefined, name: string, owner?: unknown): T {
  const isCode = callee != null && !isSignal(callee)
  if (isCode && !reported.has(name) && (owner === undefined || encode($plain($angular, owner)) === OPAQUE)) {
    reported.add(name)
    console.warn(
      `[query-autokey/untracked-input] A query function uses the result of ${name}(), which is no signal, so its key cannot follow it. Fix: Read it into a const in the options function, or wrap it in unkeyed().`,
    )
  }
  return $quietSignal(callee, name, owner)
}
