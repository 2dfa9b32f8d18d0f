// On the global object, so that the ESM and the CommonJS copy of this package see the same identities.
const IDENTITIES = /* @__PURE__ */ Symbol.for('query-autokey')
const realm = globalThis as { [IDENTITIES]?: WeakMap<object, [identity: unknown]> }

/**
 * Makes a client, service or function count as `identity` in every key, and returns it.
 *
 * @example const client = identify(new ApiClient(tenant), tenant)
 */
export function identify<T extends object>(value: T, identity: unknown): T {
  ;(realm[IDENTITIES] ??= new WeakMap()).set(value, [identity])
  return value
}

export const identityOf = (value: object): [identity: unknown] | undefined => realm[IDENTITIES]?.get(value)
