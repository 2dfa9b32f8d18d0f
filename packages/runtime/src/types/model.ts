// An adapter's calls, as data. Types are source text, in which `Q` is the adapter's module and the helpers of
// keyless.d.cts are in scope.

/** What a call takes, with its key, and what it gives for that. */
export interface Form {
  options: string
  result: string
}

export interface Call {
  name: string
  /** The library's own, in its order, so that explicit type arguments mean the same. */
  typeParameters: string[]
  /** From the narrowest to the widest, which is the library's last overload. */
  forms: Form[]
  /** Puts options into the parameter list. */
  parameters: (options: string) => string
  /** Takes the key off a form's options, where `Keyless` alone does not. */
  keyless?: (options: string) => string
  /** Whether `TData` defaults to pages of the inferred `TPageParam`: a type that only such versions have. */
  typedPagesWith?: string
  /** For a call that came after the adapter's floor: a type that came with it. */
  since?: string
  /** The module that exports it, if not the adapter's main one. */
  subpath?: string
}

export interface Adapter {
  /** `vue` is built as `query-autokey/vue`. */
  entry: string
  library: string
  /** The oldest version that the types serve, and a type that tells older ones by its absence. */
  floor: { version: string; type: string }
  /** Whether the library has a second set of types for `require`. */
  hasCommonJs: boolean
  functions: Call[]
  methods: Call[]
  /** Whether its `QueryClient` is a subclass, in which an added overload hides the inherited ones. */
  subclassesClient?: boolean
}

const FN_DATA = 'TQueryFnData = unknown'
const ERROR = 'TError = Q.DefaultError'
const DATA = 'TData = TQueryFnData'
const KEY = 'TQueryKey extends Q.QueryKey = Q.QueryKey'
const PAGE_PARAM = 'TPageParam = unknown'
export const PAGED_DATA = 'TData = Q.InfiniteData<TQueryFnData>'

/** The library's lists of type parameters. */
export const PLAIN = [FN_DATA, ERROR, DATA, KEY]
export const CACHED = [FN_DATA, ERROR, DATA, 'TQueryData = TQueryFnData', KEY]
export const INFINITE = [FN_DATA, ERROR, PAGED_DATA, KEY, PAGE_PARAM]
export const FETCHED_PAGES = [...PLAIN, PAGE_PARAM]

/** `apply('Options', ['T = unknown', 'K extends Key'])` is `Q.Options<T, K>`. */
export const apply = (name: string, typeParameters: string[]): string =>
  `Q.${name}<${typeParameters.map((parameter) => parameter.split(' ')[0]).join(', ')}>`

/** `TQueryData` was also a type parameter of infinite options in older versions. */
export const infiniteOptions = (name: string): string =>
  `Either<Q.${name}<TQueryFnData, TError, TData, TQueryFnData, TQueryKey, TPageParam>, ${apply(name, INFINITE)}>`

/** Options with a key that carries the type of their data. */
export const tagged = (options: string, data: string): string =>
  `${options} & Either<Q.QueryKeyWithDataTag<TQueryKey, ${data}, TError>, { queryKey: ` +
  `IfHas<Q.AnyDataTag, Q.DataTag<TQueryKey, ${data}, TError>, Q.DataTag<TQueryKey, ${data}>> }>`

export const result = (name: string): string => `Q.${name}<TData, TError>`
