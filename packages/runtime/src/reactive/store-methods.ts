// `load(store.toParams())` is keyed by the store's state. `unwrap(store.fetchRows())` is written alike, but that
// action may set `isLoading`, and each fetch would start another. Only running the action tells the two apart.
import { encodeOrDrop } from '../encode'
import { SECRET } from '../secrets'
import { tag } from '../tag'
import { isStore } from './pinia'
import { $plain } from './values'
import { $vue } from './vue'

interface Action {
  name: string
  after(callback: () => void): void
}

type Subscribe = (listener: (action: Action) => void, isDetached: boolean) => unknown

/** For each watched action of a store, the state to key by if that action does more than read. */
const watched = /* @__PURE__ */ new WeakMap<object, Map<string, unknown>>()

const textOf = (state: unknown): string => JSON.stringify(encodeOrDrop(state))

function watch(store: Record<string, unknown>): Map<string, unknown> {
  const fixed = new Map<string, unknown>()
  watched.set(store, fixed)
  ;(store.$onAction as Subscribe)((action) => {
    if (!fixed.has(action.name) || fixed.get(action.name)) return
    const before = $plain($vue, store)
    let isAsync = false
    fixed.set(action.name, before)
    void Promise.resolve().then(() => (isAsync = true))
    action.after(() => {
      if (!isAsync && textOf(before) === textOf($plain($vue, store))) fixed.set(action.name, undefined)
    })
  }, true)
  return fixed
}

/** The state of a store whose `method` makes an input. The source does not send that state, so its text is digested. */
export function $store<T>(value: T, method: string): T {
  if (!isStore(value)) return value
  const fixed = watched.get(value) ?? watch(value)
  if (!fixed.has(method)) fixed.set(method, undefined)
  return tag(SECRET, fixed.get(method) ?? $plain($vue, value)) as T
}

/** Whether that action has turned out to fetch or to write. */
export const doesMoreThanRead = (store: object, method: string): boolean =>
  Boolean(watched.get(store)?.get(method))
