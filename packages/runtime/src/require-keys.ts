type Fields = Record<string, unknown>

/** The options of a query, with the client's defaults. */
interface Options {
  queryKey?: unknown
  queryFn?: unknown
  enabled?: unknown
  retry?: unknown
}

interface FetchContext {
  queryKey: readonly unknown[]
  fetchFn: () => unknown
  options?: Options
}

const fail = (): never => {
  throw Error('query-autokey: no queryKey; add the plugin')
}

const sortFields = (_: string, value: Fields): Fields =>
  value && (Object.getPrototypeOf(value) ?? Object.prototype) === Object.prototype
    ? Object.keys(value)
        .sort()
        .reduce((copy: Fields, name) => ((copy[name] = value[name]), copy), {})
    : value

/** Version 3 allows a string, and hashes it as an array. An absent key must not get the hash of `[undefined]`. */
const hash = (key: unknown): string =>
  JSON.stringify(key == null || Array.isArray(key) ? key : [key], sortFields)

const hashOrFail = (key: unknown): string => (key == null ? fail() : hash(key))

/** TanStack Query hashes the key of an idle query too, so this throws only when the app calls it, as a method. */
function hashBesideBehavior(this: unknown, key: unknown): string {
  return (this as Fields | undefined)?.queryKeyHashFn ? hashOrFail(key) : hash(key)
}

const behavior = {
  onFetch(context: FetchContext): void {
    // Version 3 has put the context's own key into an array.
    if ((context.options ?? context).queryKey != null) return
    context.fetchFn = fail
    context.options = { ...context.options, retry: false }
  },
}

/** TanStack Query calls an option as a method of the others, or with the query. `undefined` leaves it unset. */
function check(this: Options | undefined, query?: { options: Options }): undefined {
  const { queryKey, queryFn, enabled = true } = this?.queryFn ? this : (query?.options ?? {})
  if (queryFn && enabled === true && queryKey == null) fail()
}

/**
 * TypeScript leaves a class's methods out of a spread. They are optional too, or it would refuse
 * `{ refetchInterval: 20, ...requireKeys }`.
 */
declare class RequireKeys {
  behavior: { onFetch: (context: { queryKey: readonly unknown[]; fetchFn: () => unknown }) => void }
  /** Taken by name, it throws on any query with no key, even an idle one. */
  queryKeyHashFn: (key: unknown) => string
  /** Not in a spread. As a default, it throws before the cache entry is made, and for infinite queries too. */
  initialData?(): undefined
  /** Not in a spread. As a default, it throws when a hook mounts. */
  refetchInterval?(): undefined
}

let isBehaviorTaken = false

/**
 * Default query options that fail a query with no key, which means that the plugin did not compile it.
 * An idle query needs no key.
 *
 * @example new QueryClient({ defaultOptions: { queries: { ...requireKeys, staleTime: 60_000 } } })
 */
export const requireKeys = {
  // A spread reads these two in turn. A hash function cannot tell that a query is idle, so it throws only where it is
  // taken alone, as the whole guard.
  get behavior() {
    isBehaviorTaken = true
    return behavior
  },
  get queryKeyHashFn() {
    const hashFn = isBehaviorTaken ? hashBesideBehavior : hashOrFail
    isBehaviorTaken = false
    return hashFn
  },
  // A spread leaves out what is inherited, so the app's own defaults of these names stay.
  __proto__: { initialData: check, refetchInterval: check },
} as Pick<RequireKeys, 'behavior' | 'queryKeyHashFn'> as RequireKeys
