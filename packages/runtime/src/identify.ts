import { MARK, isObject } from './tag'

/** The owners stand on the map of identities, which each copy of this package shares. */
type Realm = { [MARK]?: WeakMap<object, [identity: unknown]> & { owners?: WeakMap<object, object> } }

/** After `const { items } = useApi()`, a key has only `items` to find the client's identity by. */
function noteParts(owners: WeakMap<object, object>, client: object): void {
  let level = [client]
  for (let depth = 0; depth < 2; depth++) {
    const holders = level.filter((value) => !(Symbol.iterator in value)).slice(0, 200)
    // Descriptors run no getter.
    level = holders
      .flatMap((value) => Object.values(Object.getOwnPropertyDescriptors(value)))
      .map((field): unknown => field.value)
      .filter(isObject)
    level.forEach((part) => owners.set(part, client))
  }
}

/**
 * Makes a client, service or function count as `identity` in every key, and returns it.
 *
 * @example const client = identify(new ApiClient(tenant), tenant)
 */
export const identify = <T extends object>(value: T, identity: unknown): T => {
  const identities: Realm[typeof MARK] = ((globalThis as Realm)[MARK] ??= new WeakMap())
  try {
    if (!identities.has(value)) noteParts((identities.owners ??= new WeakMap()), value)
  } catch {
    // A proxy may refuse to list its fields.
  }
  identities.set(value, [identity])
  return value
}

export const identityOf = (value: object): [identity: unknown] | undefined =>
  (globalThis as Realm)[MARK]?.get(value)

export const ownerOf = (part: object): object | undefined => (globalThis as Realm)[MARK]?.owners?.get(part)
