import { MARK } from './tag'

type Realm = { [MARK]?: WeakMap<object, [identity: unknown]> }

/**
 * Makes a client, service or function count as `identity` in every key, and returns it.
 *
 * @example const client = identify(new ApiClient(tenant), tenant)
 */
export const identify = <T extends object>(value: T, identity: unknown): T => {
  ;((globalThis as Realm)[MARK] ??= new WeakMap()).set(value, [identity])
  return value
}

export const identityOf = (value: object): [identity: unknown] | undefined =>
  (globalThis as Realm)[MARK]?.get(value)
