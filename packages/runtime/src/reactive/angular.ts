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
 * Reads `store.id()` where the source does not show whether `id` is a signal. Any other function is the user's code,
 * which a key may not call, so the object that it belongs to stands for its result.
 */
export function $signal<T>(callee: (() => T) | undefined, name: string, owner?: unknown): T {
  if (isSignal(callee) || callee == null) return callee?.() as T
  refusePin()
  const standIn = $plain($angular, owner)
  const isLost = owner === undefined || encode(standIn) === OPAQUE
  if (isLost && !reported.has(name)) {
    reported.add(name)
    console.warn(
      `[query-autokey/untracked-input] A query function uses the result of ${name}(), which is no signal, so its key cannot follow it. Fix: Read it into a const in the options function, or wrap it in unkeyed().`,
    )
  }
  return tag('call', [name, standIn]) as T
}
