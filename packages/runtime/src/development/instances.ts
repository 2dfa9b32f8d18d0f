// Reports class instances that differ where the key cannot see. One alone is harmless, so this waits for a second.
import { OPAQUE, encode } from '../encode'
import { identityOf } from '../identify'
import { itemsOf } from '../items'
import { namesSecret } from '../secrets'
import { TAG, isObject } from '../tag'
import { fingerprintOf, tryEncode } from './fingerprint'
import { isQueryClient, membersOf, sourceOf } from './members'
import { printOnce } from './print'
import { privateReadsIn } from './private-reads'
import { swap } from './recent'

interface Sighting {
  type: string
  /** The serial numbers of the instance and of its class. */
  instance: number
  prototype: number
  /** What its getters and unlisted fields gave. */
  state: string
  isOpaque: boolean
  /** Whether it has state that not even a getter shows, so that any other instance may differ. */
  isSealed: boolean
  isClient: boolean
}

const MAX_OBJECTS = 1000

const sightings = /* @__PURE__ */ new Map<string, (Sighting | undefined)[]>()
const serials = /* @__PURE__ */ new WeakMap<object, number>()
let lastSerial = 0

function serialOf(object: object): number {
  const serial = serials.get(object) ?? ++lastSerial
  serials.set(object, serial)
  return serial
}

function describe(instance: object, isOpaque: boolean): Sighting | undefined {
  const type = (instance.constructor as { name?: string } | undefined)?.name || 'a class'
  if (type === 'AbortSignal' || isQueryClient(instance)) return undefined
  // An opaque instance is mostly a client, whose getters may do work.
  const members = isOpaque ? [] : itemsOf(membersOf(instance))
  const keyed = new Set<string | symbol>(Object.keys(instance))
  const unkeyed = members.filter(([name, { value }]) => !keyed.has(name) && typeof value !== 'function')
  const source = members.map(([, member]) => sourceOf(member)).join('\n')
  // The copy of a Svelte class has a field for each getter of its state.
  const copied = itemsOf(membersOf(Object.getPrototypeOf(instance) as object)).filter(([name]) =>
    keyed.has(name),
  )
  const shown = [...unkeyed, ...copied].map(([, member]) => sourceOf(member)).join('\n')
  const shownReads = new Set(privateReadsIn(shown))
  const isSealed = isOpaque || privateReadsIn(source).some((read) => !shownReads.has(read))
  if (!isSealed && unkeyed.length === 0) return undefined
  return {
    type,
    instance: serialOf(instance),
    prototype: serialOf(Object.getPrototypeOf(instance) as object),
    state: fingerprintOf(unkeyed.map(([name]) => tryEncode(() => Reflect.get(instance, name)))),
    isOpaque,
    isSealed,
    isClient:
      /\basync\b|fetch|Promise|\.then\(/.test(source) || unkeyed.some(([name]) => namesSecret(String(name))),
  }
}

/** Describes each instance among `values`, at any depth, in an order that equal keys share. */
function findInstances(values: unknown[]): (Sighting | undefined)[] {
  const found: (Sighting | undefined)[] = []
  const queue = new Set(values)
  queue.forEach((value) => {
    if (!isObject(value) || typeof value === 'function' || identityOf(value)) return
    const prototype: unknown = Object.getPrototypeOf(value)
    // A stand-in speaks for what it holds, and so does `toJSON`.
    if (prototype === TAG || 'toJSON' in value) return
    const type = {}.toString.call(value).slice(8, -1)
    const isCollection = Array.isArray(value) || type === 'Set' || type === 'Map'
    if (!isCollection && prototype && Object.getPrototypeOf(prototype)) {
      const encoded = encode(value)
      if (encoded !== OPAQUE && '$$' in (encoded as object)) return
      found.push(describe(value, encoded === OPAQUE))
      if (encoded === OPAQUE) return
    }
    const items = isCollection ? (value as Set<unknown>) : Object.values(value)
    items.forEach((item: unknown) => {
      if (queue.size < MAX_OBJECTS && isObject(item)) queue.add(item)
    })
  })
  return found
}

function differ(first: Sighting, second: Sighting): boolean {
  // A client's own counters and tokens change all the time.
  if (first.instance === second.instance) return first.state !== second.state && !second.isClient
  // A class that is new under its old name has been reloaded.
  if (first.prototype !== second.prototype) return first.type !== second.type
  return second.isSealed || first.state !== second.state
}

export function checkInstances(name: string, key: string, values: unknown[]): void {
  const found = findInstances(values)
  if (!found.some(Boolean)) return
  swap(sightings, key, found)?.forEach((earlier, index) => {
    const sighting = found[index]
    if (!earlier || !sighting || !differ(earlier, sighting)) return
    const { type, isOpaque } = sighting
    printOnce(
      `instance ${name} ${type}`,
      isOpaque
        ? `The key of "${name}" cannot see inside an instance of ${type}, so all of them share one cache entry. If they differ, use identify(value, 'name'); if not, use unkeyed(value).`
        : `The key of "${name}" holds only the public fields of an instance of ${type}, not its getters or private state, so different ones share one cache entry. Give the class a toJSON, or use identify(value, 'name').`,
    )
  })
}
