// Copies of reactive values: one for the key, and one for a fetch that outlives the value.
import { OPAQUE, encodeOrDrop } from '../encode'
import { identityOf } from '../identify'
import { itemsOf } from '../items'
import { isObject, tag } from '../tag'
import { type Framework, NOTHING } from './framework'

type Fields = Record<string, unknown>

/** Past these a value is left as it is. The encoder then has the last word on whether it fits a key. */
const MAX_VALUES = 1e5
const MAX_DEPTH = 200

const isInstance = (value: object): boolean =>
  Boolean(Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype))

const hasState = (instance: object, { boxes, stateOf }: Framework): boolean =>
  Boolean(stateOf?.(instance).length) ||
  Object.values(instance).some((field) => isObject(field) && boxes?.is(field))

function copy(root: unknown, framework: Framework, keepsBoxes: boolean): unknown {
  const { boxes, stateOf } = framework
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
    const data = framework.dataOf?.(value)
    // A function needs the store itself, for its getters and actions.
    if (data && keepsBoxes) return value
    if (data === NOTHING) return data
    if (data) return fill(copies.set(value, {}).get(value) as object, data, Object.keys(data), depth)
    const type = {}.toString.call(value).slice(8, -1)
    const items = (list: unknown): unknown => visit(itemsOf(list as Iterable<unknown>), depth + 1)
    if (type === 'Set') return new Set(items(value) as unknown[])
    if (type === 'Map') return new Map(items(value) as [unknown, unknown][])
    // The first test also finds a proxy that answers to any name.
    if ((value as Fields).toJSON || type !== 'Object') return value

    // A copy of an instance would lack its private fields, so no function gets one.
    if (isInstance(value) && (keepsBoxes || !hasState(value, framework))) return value
    const names = [...Object.keys(value), ...(stateOf?.(value) ?? [])]
    return fill(Object.create(Object.getPrototypeOf(value) as object | null) as object, value, names, depth)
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

/** While a key is built only to be compared, the services met so far. */
let services: object[] | undefined

export const isComparing = (): boolean => services !== undefined

/**
 * A service's plain fields may change as it works, with no input changing: a counter, a refreshed token. So in a key
 * that is built here, such a service counts only by which one it is.
 */
export function comparing<T>(known: object[], build: () => T): T {
  const outer = services
  services = known
  try {
    return build()
  } finally {
    services = outer
  }
}

/**
 * The data that a value holds now, with every ref and signal in it opened. An object that owns the `method` which the
 * query calls is a client or a store: no key holds it, and it can lead to the whole application.
 */
export function $plain<T>(framework: Framework, value: T, method?: string): T {
  if (!method || !isObject(value)) return copy(value, framework, false) as T
  if (framework.dataOf?.(value) === NOTHING) return NOTHING as T
  if (Object.keys(value).includes(method))
    return calledBox<T>(framework, (value as Fields)[method], method) ?? value
  const isService = {}.toString.call(value) === '[object Object]' && isInstance(value) && !identityOf(value)
  if (services && isService && !hasState(value, framework) && !framework.isProxy?.(value))
    return (services.includes(value) ? services.indexOf(value) : services.push(value) - 1) as T
  return copy(value, framework, false) as T
}

/** In `store.date().format()`, only now does it show that `date` is a signal that holds data, and no client's method. */
function calledBox<T>(framework: Framework, field: unknown, name: string): T | undefined {
  if (!isObject(field) || !framework.boxes?.is(field)) return undefined
  const content = copy(field, framework, false)
  return encodeOrDrop(content) === OPAQUE ? undefined : (tag('call', [name, content]) as T)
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
