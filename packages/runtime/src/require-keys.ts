type Fields = Record<string, unknown>

const sortFields = (_: string, value: Fields): Fields =>
  value && (Object.getPrototypeOf(value) ?? Object.prototype) === Object.prototype
    ? Object.keys(value)
        .sort()
        .reduce((copy: Fields, name) => ((copy[name] = value[name]), copy), {})
    : value

/**
 * Default query options that throw on a query with no key, which means that the plugin did not compile it.
 * Any other key hashes as it does in TanStack Query.
 *
 * @example new QueryClient({ defaultOptions: { queries: { ...requireKeys, staleTime: 60_000 } } })
 */
export const requireKeys = {
  queryKeyHashFn(key: unknown): string {
    if (!key) throw Error('query-autokey: no queryKey; add the plugin')
    // Version 3 allows a string, and hashes it as an array.
    return JSON.stringify([key].flat(), sortFields)
  },
}
