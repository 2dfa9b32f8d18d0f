import {
  CLIENT_METHODS,
  DEFINED,
  DEFINED_PAGES,
  SINCE_ENSURE_PAGES,
  SINCE_QUERY,
  UNDEFINED,
  UNDEFINED_PAGES,
} from '../calls.ts'
import { OPTIONS_FORMS, PAGES_FORMS, hooksWith, infiniteQueryOptions, list, queryOptions } from '../calls.ts'
import { CACHED, INFINITE, PLAIN, apply, infiniteOptions, result } from '../model.ts'
import type { Adapter, Call } from '../model.ts'

const parameters = (options: string) => `options: ${options}, queryClient?: Q.QueryClient`
const hook = hooksWith(parameters)

const typedPagesWith = SINCE_QUERY
const PAGES = `Q.InfiniteData<TQueryFnData, IfHas<${typedPagesWith}, TPageParam, unknown>>`

const functions: Call[] = [
  hook(
    'useQuery',
    PLAIN,
    { options: DEFINED, result: result('DefinedUseQueryResult') },
    { options: UNDEFINED, result: result('UseQueryResult') },
    { options: apply('UseQueryOptions', PLAIN), result: result('UseQueryResult') },
  ),
  hook('useSuspenseQuery', PLAIN, {
    options: apply('UseSuspenseQueryOptions', PLAIN),
    result: result('UseSuspenseQueryResult'),
  }),
  {
    ...hook(
      'useInfiniteQuery',
      INFINITE,
      { options: DEFINED_PAGES, result: result('DefinedUseInfiniteQueryResult') },
      { options: UNDEFINED_PAGES, result: result('UseInfiniteQueryResult') },
      { options: infiniteOptions('UseInfiniteQueryOptions'), result: result('UseInfiniteQueryResult') },
    ),
    typedPagesWith,
  },
  {
    ...hook('useSuspenseInfiniteQuery', INFINITE, {
      options: infiniteOptions('UseSuspenseInfiniteQueryOptions'),
      result: result('UseSuspenseInfiniteQueryResult'),
    }),
    typedPagesWith,
  },
  {
    ...hook('usePrefetchQuery', CACHED, {
      options: `Either<${apply('UsePrefetchQueryOptions', CACHED)}, Either<${apply('UsePrefetchQueryOptions', PLAIN)}, ${apply('FetchQueryOptions', PLAIN)}>>`,
      result: 'void',
    }),
    since: SINCE_ENSURE_PAGES,
  },
  {
    ...hook('usePrefetchInfiniteQuery', INFINITE, {
      options: `Either<${apply('UsePrefetchInfiniteQueryOptions', INFINITE)}, Q.FetchInfiniteQueryOptions<TQueryFnData, TError, TQueryFnData, TQueryKey, TPageParam>>`,
      result: 'void',
    }),
    since: SINCE_ENSURE_PAGES,
  },
  queryOptions(OPTIONS_FORMS),
  {
    ...infiniteQueryOptions(PAGES_FORMS, PAGES),
    typedPagesWith,
  },
  list({
    name: 'useQueries',
    entries: (list) => `Q.QueriesOptions<${list}>`,
    results: (list) => `Q.QueriesResults<${list}>`,
    moreFields: 'subscribed?: boolean',
    parameters,
  }),
  list({
    name: 'useSuspenseQueries',
    entries: (list) => `Q.SuspenseQueriesOptions<${list}>`,
    results: (list) => `Q.SuspenseQueriesResults<${list}>`,
    parameters,
  }),
]

export const react: Adapter = {
  entry: 'react',
  library: '@tanstack/react-query',
  floor: { version: '5.25', type: 'Q.SkipToken' },
  hasCommonJs: true,
  functions,
  methods: CLIENT_METHODS,
}

export const preact: Adapter = {
  ...react,
  entry: 'preact',
  library: '@tanstack/preact-query',
  floor: { version: '5.107', type: 'Q.QueryExecuteOptions' },
  functions: functions.map((call) => ({ ...call, typedPagesWith: undefined })),
}
