import { isObject } from '../tag'
import { type Framework, NOTHING } from './framework'
import { isStore, stateOfStore } from './pinia'

interface Ref {
  __v_isRef?: unknown
  value?: unknown
}

/** Vue's `isRef` tests this brand. Unlike a `computed`, a branded key is still an array for all other code. */
const asRef = <T extends object>(target: T, get: () => unknown): T =>
  Object.defineProperties(target, { __v_isRef: { value: true }, value: { get } })

const isRef = (value: unknown): value is Ref =>
  isObject(value) && '__v_isRef' in value && value.__v_isRef === true

/** Ejected source reads on from these, as in `$unref(filter)?.page`. */
type Unref<T> = T extends { readonly value: infer Value } ? Value : T
type ToValue<T> = T extends () => infer Value ? Value : Unref<T>

/** The twins of Vue's two readers. */
export const $unref = <T>(source: T): Unref<T> => (isRef(source) ? source.value : source) as Unref<T>
export const $toValue = <T>(source: T): ToValue<T> =>
  (typeof source === 'function' ? (source as () => unknown)() : $unref(source)) as ToValue<T>

/** The fields that tell a component's `this`, its inner instance, a virtual node, an app and Pinia itself. */
const INTERNALS = [
  ['$forceUpdate', '$parent'],
  ['appContext', 'vnode'],
  ['__v_isVNode'],
  ['_context', 'mount'],
  ['_s', '_p', 'install'],
]

function dataOf(value: object): object | undefined {
  const has = (name: string): boolean => name in value
  if (isStore(value)) return stateOfStore(value)
  if (INTERNALS.some((names) => names.every(has))) return NOTHING
  // A route's `matched` holds the components that show it.
  return has('fullPath') && has('matched') ? { ...value, matched: undefined } : undefined
}

export const $vue: Framework = {
  boxes: {
    is: isRef,
    open: $unref,
    fix: (value) => asRef({}, () => value),
  },
  dataOf,
  isProxy: (instance) => Reflect.get(instance, '__v_isReactive') === true,
  follow: asRef,
}
