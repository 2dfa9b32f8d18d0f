// Copies of reactive values: one for the key, and one for a fetch that outlives the value.
import { identityOf } from '../identify'
import { isObject } from '../tag'
import type { Framework } from './framework'

type Fields = Record<string, unknown>

/** Past these a value is left as it is. The encoder then has the last word on whether it fits a key. */
const MAX_VALUES = 1e5
const MAX_DEPTH = 200

function copy(root: unknown, { boxes, stateOf }: Framework, keepsBoxes: boolean): unknown {
  const copies = new Map<object, unknown>()
  let budget = MAX_VALUES

  const fill = (target: object, source: object, names: string[], depth: number): object => {
    copies.set(source, target)
    for (const name of names) {
      const value = visit((source as Fields)[name], depth + 1)
      Object.defineProperty(target, name, { value, enumerable: true, writable: true, configurable: true })
    }
    return target
  }

  const visitObject = (value: object, depth: number): unknown => {
    if (boxes?.is(value)) {
      const content = visit(boxes.open(value), depth + 1)
      return keepsBoxes ? boxes.fix(content, value) : content
    }
    if (Array.isArray(value)) return fill(Array(value.length), value, Object.keys(value), depth)
    const type = {}.toString.call(value).slice(8, -1)
    const items = (list: unknown): unknown => visit([...(list as Iterable<unknown>)], depth + 1)
    if (type === 'Set') return new Set(items(value) as unknown[])
    if (type === 'Map') return new Map(items(value) as [unknown, unknown][])
    // The first test also finds a proxy that answers to any name.
    if ((value as Fields).toJSON || type !== 'Object') return value

    const prototype = Object.getPrototypeOf(value) as object | null
    const names = Object.keys(value)
    if (prototype && Object.getPrototypeOf(prototype)) {
      // A copy of an instance would lack its private fields, so no function gets one.
      if (keepsBoxes) return value
      const state = stateOf?.(value) ?? []
      const hasBoxes = Object.values(value).some((field) => isObject(field) && boxes?.is(field))
      if (state.length === 0 && !hasBoxes) return value
      names.push(...state)
    }
    return fill(Object.create(prototype) as object, value, names, depth)
  }

  const visit = (value: unknown, depth: number): unknown => {
    if (!isObject(value) || identityOf(value) || --budget < 0 || depth > MAX_DEPTH) return value
    try {
      return copies.get(value) ?? visitObject(value, depth)
    } catch {
      // The encoder will meet the same getter, and call the value opaque.
      copies.delete(value)
      return value
    }
  }

  return visit(root, 0)
}

/**
 * The data that a value holds now, with every ref and signal in it opened. An object that owns the `method` which the
 * query calls is a client or a store: no key holds it, and it can lead to the whole application.
 */
export function $plain<T>(framework: Framework, value: T, method?: string): T {
  const isClient = method && isObject(value) && Object.keys(value).includes(method)
  return isClient ? value : (copy(value, framework, false) as T)
}

/** A stand-in for a value, which later changes do not reach. */
export const frozenCopy = (framework: Framework, value: unknown): unknown => copy(value, framework, true)

const firstReads = /* @__PURE__ */ new WeakMap<object, Map<string, unknown>>()

/** After `const api = connect(tenant.value)`, `api` stands for that tenant however the ref moves on. */
export function $once<T>(made: unknown, name: string, read: () => T): T {
  if (!isObject(made)) return read()
  const reads = firstReads.get(made) ?? new Map<string, unknown>()
  firstReads.set(made, reads)
  if (!reads.has(name)) reads.set(name, read())
  return reads.get(name) as T
}
