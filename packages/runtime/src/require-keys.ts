type Fields = Record<string, unknown>

/** The options of a query, with the client's defaults. Version 3 allows a string for a key. */
interface Options {
  queryKey?: ArrayLike<unknown>
  queryFn?: unknown
  enabled?: unknown
}

/** The plugin replaces `[]` and `['']`, so they too show that it did not run. */
const isMissing = (key: Options['queryKey']): boolean => !key?.length || (key.length < 2 && key[0] === '')

const fail = (): never => {
  throw Error('query-autokey: no queryKey; add the plugin')
}

/** TanStack Query calls an option as a method of the others, or with the query. `undefined` leaves it unset. */
function check(this: Options | undefined, query?: { options: Options }): undefined {
  const { queryKey, queryFn, enabled = true } = this?.queryFn ? this : (query?.options ?? {})
  if (queryFn && enabled === true && isMissing(queryKey)) fail()
}

const sortFields = (_: string, value: Fields): Fields =>
  value && (Object.getPrototypeOf(value) ?? Object.prototype) === Object.prototype
    ? Object.keys(value)
        .sort()
        .reduce((copy: Fields, name) => ((copy[name] = value[name]), copy), {})
    : value

interface RequireKeys {
  initialData: () => undefined
  refetchInterval: () => undefined
  behavior: { onFetch: (context: { queryKey: readonly unknown[]; fetchFn: () => unknown }) => void }
  /** For use by name. It hashes as version 5 does, and cannot tell that a query is idle. */
  queryKeyHashFn(key: unknown): string
}

/**
 * Default query options that throw on a query with no key, which means that the plugin did not compile it.
 * An idle query needs no key.
 *
 * @example new QueryClient({ defaultOptions: { queries: { ...requireKeys, staleTime: 60_000 } } })
 */
export const requireKeys = {
  // Runs before a cache entry is made.
  initialData: check,
  // Runs when an observer mounts or changes, so also for a query with its own initialData.
  refetchInterval: check,
  // Runs at a fetch, as when an idle query is refetched.
  behavior: {
    onFetch(context) {
      if (isMissing(context.queryKey)) context.fetchFn = fail
    },
  },
  // A spread leaves out what is inherited, so each version of TanStack Query keeps its own hash.
  __proto__: {
    queryKeyHashFn: (key: Options['queryKey']) =>
      isMissing(key) ? fail() : JSON.stringify(typeof key === 'string' ? [key] : key, sortFields),
  },
} as Omit<RequireKeys, 'queryKeyHashFn'> as RequireKeys
