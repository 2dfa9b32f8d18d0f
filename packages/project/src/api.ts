// TanStack Query's API, as `rules/api.json` lists it.
import table from '@query-autokey/rules/api.json'

export interface ApiRow {
  /**
   * - `query` observes an entry, `prefetch` fills one, and `fetch` and `ensure` fill one and give its data.
   * - `options` hands its argument back. `client` and `cache` give those objects.
   * - `filter` takes `{ queryKey }`, `prefix` the start of a key, `lookup` and `write` a whole one, `hash` its hash.
   * - `opaque` makes something of a key that the model does not follow.
   */
  role:
    | 'query'
    | 'prefetch'
    | 'fetch'
    | 'ensure'
    | 'options'
    | 'client'
    | 'cache'
    | 'filter'
    | 'prefix'
    | 'lookup'
    | 'write'
    | 'hash'
    | 'opaque'
    | 'other'
  /** The argument that holds its key. */
  at: number
  isInfinite: boolean
  isList: boolean
  /** Versions 3 and 4 also take `(key, fn, options)`. */
  isPositional: boolean
  /** Its filter is exact unless it says otherwise. */
  isExact?: boolean
  readsData?: boolean
  /** Other objects have a method of this name too. */
  isCommonName?: boolean
  /** The way to a key in its result, and in the argument of its callback. `*` is any item. */
  gives?: string
  passes?: string
}

/** An option whose function is given a query, or with `isKey` its key. */
export interface Callback {
  of: 'filter' | 'query' | 'client' | 'cache'
  at: number
  alsoAt?: number
  isKey?: boolean
}

interface RawRow {
  role: string
  target?: Partial<Pick<ApiRow, 'isInfinite' | 'isList' | 'isPositional'>> & { optionsIndex?: number }
}

function rowsOf(rows: Record<string, RawRow>, withoutKeys: string[]): Map<string, ApiRow> {
  const defaults = { isInfinite: false, isList: false, isPositional: false }
  const all = [
    ...Object.entries(rows),
    ...withoutKeys.map((name): [string, RawRow] => [name, { role: 'other' }]),
  ]
  return new Map(
    all.map(([name, row]) => [
      name,
      { ...defaults, at: row.target?.optionsIndex ?? 0, ...row.target, ...row } as ApiRow,
    ]),
  )
}

export const api = {
  functions: rowsOf(table.functions as Record<string, RawRow>, table.withoutKeys.functions),
  methods: rowsOf(table.methods as Record<string, RawRow>, table.withoutKeys.methods),
  cacheMethods: rowsOf(table.cacheMethods, table.withoutKeys.cacheMethods),
  callbacks: new Map(Object.entries(table.callbacks) as [string, Callback][]),
}

export const rowNamed = (name: string): ApiRow | undefined => api.functions.get(name) ?? api.methods.get(name)
export const takesQuery = ({ role }: ApiRow): boolean =>
  ['query', 'prefetch', 'fetch', 'ensure', 'options'].includes(role)

/** It fills the cache for a hook to read. */
export const isPrefetch = (name: string): boolean =>
  ['prefetch', 'ensure'].includes(rowNamed(name)?.role ?? '')

/** A file with none of these words hands no key to TanStack Query, and takes none from it. */
export const CACHE_WORDS = [
  ...[...api.functions, ...api.methods].flatMap(([name, { role, isCommonName }]) =>
    role === 'other' || isCommonName ? [] : name,
  ),
  ...['queryKey', 'queryHash', 'queryClient', 'dehydrate', 'shouldDehydrateQuery'],
  ...['createQueryKeys', 'createQueryKeyStore'],
]

export const isTanStack = (specifier: string): boolean =>
  /^(@tanstack\/|(react|vue)-query(\/|$))/.test(specifier)
