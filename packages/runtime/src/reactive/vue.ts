import { isObject } from '../tag'
import type { Framework } from './framework'

interface Ref {
  __v_isRef?: unknown
  value?: unknown
}

/** Vue's `isRef` tests this brand. Unlike a `computed`, a branded key is still an array for all other code. */
const asRef = <T extends object>(target: T, get: () => unknown): T =>
  Object.defineProperties(target, { __v_isRef: { value: true }, value: { get } })

const isRef = (value: unknown): value is Ref =>
  isObject(value) && '__v_isRef' in value && value.__v_isRef === true

/** The twins of Vue's two readers. */
export const $unref = (source: unknown): unknown => (isRef(source) ? source.value : source)
export const $toValue = (source: unknown): unknown =>
  typeof source === 'function' ? (source as () => unknown)() : $unref(source)

export const $vue: Framework = {
  boxes: {
    is: isRef,
    open: $unref,
    fix: (value) => asRef({}, () => value),
  },
  follow: asRef,
}
