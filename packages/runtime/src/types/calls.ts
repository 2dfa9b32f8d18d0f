// The calls that the adapters have in common.
import { CACHED, FETCHED_PAGES, INFINITE, PLAIN, apply, tagged } from './model.ts'
import type { Call, Form } from './model.ts'

export const DEFINED = apply('DefinedInitialDataOptions', PLAIN)
export const UNDEFINED = apply('UndefinedInitialDataOptions', PLAIN)
export const DEFINED_PAGES = apply('DefinedInitialDataInfiniteOptions', INFINITE)
export const UNDEFINED_PAGES = apply('UndefinedInitialDataInfiniteOptions', INFINITE)

/** `client.query` came in 5.102. */
export const SINCE_QUERY = 'Q.QueryExecuteOptions'
/** `ensureInfiniteQueryData` came after 5.32, at about the time of React's prefetch hooks. */
export const SINCE_ENSURE_PAGES = 'Q.EnsureInfiniteQueryDataOptions'

export const optionsOnly = (options: string): string => `options: ${options}`

/** Makes an adapter's hooks, which all take the same parameters. */
export const hooksWith =
  (parameters: Call['parameters']) =>
  (name: string, typeParameters: string[], ...forms: Form[]): Call => ({
    name,
    typeParameters,
    forms,
    parameters,
  })

/** Where the library has a form for options that are never skipped, it stands between the other two. */
const withUnskipped = (defined: string, unskipped: string, other: string) => [
  defined,
  `Either<${unskipped}, ${other}>`,
  other,
]
export const OPTIONS_FORMS = withUnskipped(DEFINED, apply('UnusedSkipTokenOptions', PLAIN), UNDEFINED)
export const PAGES_FORMS = withUnskipped(
  DEFINED_PAGES,
  apply('UnusedSkipTokenInfiniteOptions', INFINITE),
  UNDEFINED_PAGES,
)

export const queryOptions = (forms: string[]): Call => ({
  name: 'queryOptions',
  typeParameters: PLAIN,
  forms: forms.map((options) => ({ options, result: tagged(options, 'TQueryFnData') })),
  parameters: optionsOnly,
})

export const infiniteQueryOptions = (forms: string[], pages = 'Q.InfiniteData<TQueryFnData>'): Call => ({
  name: 'infiniteQueryOptions',
  typeParameters: INFINITE,
  forms: forms.map((options) => ({ options, result: tagged(options, pages) })),
  parameters: optionsOnly,
})

interface List {
  name: string
  /** The library's types for the options and the results of the list `T`. */
  entries: (list: string) => string
  results: (list: string) => string
  parameters: (options: string) => string
  subpath?: string
  /** What the adapter puts around the options, the `queries` field and the result. */
  options?: (options: string) => string
  queries?: (list: string) => string
  result?: (combined: string) => string
  moreFields?: string
}

/** A call that takes `{ queries, combine }`. */
export function list({
  name,
  entries,
  results,
  parameters,
  subpath,
  moreFields = '',
  ...around
}: List): Call {
  const same = (type: string) => type
  const { options: wrap = same, queries = same, result = same } = around
  const each = (type: string) => `{ [TIndex in keyof T]: ${type} }`
  const allResults = results('WithKeys<T>')
  const options = (list: string) =>
    wrap(
      `{ queries: ${queries(`readonly [...${list}]`)}; combine?: (result: ${allResults}) => TCombinedResult; ${moreFields} }`,
    )
  // `T` is inferred only through a branch that holds it bare.
  const keyless = `(readonly unknown[] extends T ? T : ${each(`Entry<T[TIndex], ${entries('[T[TIndex]]')}[0]>`)})`
  return {
    name,
    typeParameters: ['T extends unknown[]', `TCombinedResult = ${allResults}`],
    forms: [{ options: options(entries('T')), result: result('TCombinedResult') }],
    keyless: () => options(keyless),
    subpath,
    parameters,
  }
}

const method = (name: string, typeParameters: string[], form: Form, since?: string): Call => ({
  name,
  typeParameters,
  forms: [form],
  parameters: optionsOnly,
  since,
})

const NO_PAGES = 'TPageParam = never'
const DATA = 'Promise<TData>'
const PAGES = 'Promise<Q.InfiniteData<TData, TPageParam>>'
const FETCH_PAGES = apply('FetchInfiniteQueryOptions', FETCHED_PAGES)

export const CLIENT_METHODS: Call[] = [
  method(
    'query',
    [...CACHED, NO_PAGES],
    { options: apply('QueryExecuteOptions', [...CACHED, NO_PAGES]), result: DATA },
    SINCE_QUERY,
  ),
  method(
    'infiniteQuery',
    INFINITE,
    {
      options: apply('InfiniteQueryExecuteOptions', INFINITE),
      result:
        'Promise<TData[] extends Q.InfiniteData<TQueryFnData>[] ? Q.InfiniteData<TQueryFnData, TPageParam> : TData>',
    },
    SINCE_QUERY,
  ),
  method('fetchQuery', [...PLAIN, NO_PAGES], {
    options: apply('FetchQueryOptions', [...PLAIN, NO_PAGES]),
    result: DATA,
  }),
  method('prefetchQuery', PLAIN, { options: apply('FetchQueryOptions', PLAIN), result: 'Promise<void>' }),
  method('ensureQueryData', PLAIN, {
    options: `Either<${apply('EnsureQueryDataOptions', PLAIN)}, ${apply('FetchQueryOptions', PLAIN)}>`,
    result: DATA,
  }),
  method('fetchInfiniteQuery', FETCHED_PAGES, { options: FETCH_PAGES, result: PAGES }),
  method('prefetchInfiniteQuery', FETCHED_PAGES, { options: FETCH_PAGES, result: 'Promise<void>' }),
  method(
    'ensureInfiniteQueryData',
    FETCHED_PAGES,
    { options: apply('EnsureInfiniteQueryDataOptions', FETCHED_PAGES), result: PAGES },
    SINCE_ENSURE_PAGES,
  ),
]
