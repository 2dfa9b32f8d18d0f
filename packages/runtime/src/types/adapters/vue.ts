import { CLIENT_METHODS, DEFINED_PAGES, UNDEFINED_PAGES } from '../calls.ts'
import { hooksWith, infiniteQueryOptions, list, optionsOnly } from '../calls.ts'
import { CACHED, INFINITE, PLAIN, apply, infiniteOptions, result, tagged } from '../model.ts'
import type { Adapter, Form } from '../model.ts'

const parameters = (options: string) => `options: ${options}, queryClient?: Q.QueryClient`
const hook = hooksWith(parameters)

/** Getters came late in version 5, after `MutationFunctionContext`. */
const getter = (type: string) => `IfHas<Q.MutationFunctionContext, () => ${type}, never>`
const orGetter = (type: string) => `${type} | ${getter(type)}`

/** Older versions' hooks refuse a tagged key of the type `QueryKey`. */
const withUsableKey = (typeParameters: string[]) =>
  typeParameters.map((each) =>
    each.replace(
      '= Q.QueryKey',
      '= IfHas<Q.DefinedInitialQueryOptionsWithDataTag, Q.QueryKey, [string, ...unknown[]]>',
    ),
  )

const DEFINED = apply('DefinedInitialQueryOptions', PLAIN)
const UNDEFINED = apply('UndefinedInitialQueryOptions', PLAIN)
const SINCE_PREFETCH = 'Q.UsePrefetchInfiniteQueryOptions<0, 0, 0, [], 0>'
const PAGES_RESULT = result('UseInfiniteQueryReturnType')

/** `queryOptions` gives a getter for a getter. */
function optionsForms(name: string): Form[] {
  const options = apply(name, PLAIN)
  const result = `Either<${apply(`${name}WithDataTag`, PLAIN)}, ${tagged(options, 'TQueryFnData')}>`
  return [
    { options, result },
    { options: getter(options), result: `() => ${result}` },
  ]
}

export const vue: Adapter = {
  entry: 'vue',
  library: '@tanstack/vue-query',
  floor: { version: '5.62', type: 'Q.DefinedInitialDataInfiniteOptions<unknown>' },
  hasCommonJs: true,
  functions: [
    hook(
      'useQuery',
      PLAIN,
      { options: DEFINED, result: result('UseQueryDefinedReturnType') },
      { options: UNDEFINED, result: result('UseQueryReturnType') },
      {
        options: orGetter('Q.UseQueryOptions<TQueryFnData, TError, TData, TQueryFnData, TQueryKey>'),
        result: result('UseQueryReturnType'),
      },
    ),
    hook(
      'useInfiniteQuery',
      INFINITE,
      {
        options: orGetter(DEFINED_PAGES),
        result: `Either<${result('UseInfiniteQueryDefinedReturnType')}, ${PAGES_RESULT}>`,
      },
      { options: orGetter(UNDEFINED_PAGES), result: PAGES_RESULT },
      { options: orGetter(infiniteOptions('UseInfiniteQueryOptions')), result: PAGES_RESULT },
    ),
    {
      ...hook('usePrefetchQuery', CACHED, {
        options: orGetter(
          `Either<${apply('UsePrefetchQueryOptions', CACHED)}, ${apply('FetchQueryOptions', PLAIN)}>`,
        ),
        result: 'void',
      }),
      since: SINCE_PREFETCH,
    },
    {
      ...hook('usePrefetchInfiniteQuery', INFINITE, {
        options: orGetter(apply('UsePrefetchInfiniteQueryOptions', INFINITE)),
        result: 'void',
      }),
      since: SINCE_PREFETCH,
    },
    {
      name: 'queryOptions',
      typeParameters: withUsableKey(PLAIN),
      forms: ['DefinedInitialQueryOptions', 'UndefinedInitialQueryOptions'].flatMap(optionsForms),
      parameters: optionsOnly,
    },
    { ...infiniteQueryOptions([DEFINED_PAGES, UNDEFINED_PAGES]), typeParameters: withUsableKey(INFINITE) },
    list({
      name: 'useQueries',
      entries: (list) => `Q.UseQueriesOptions<${list}>`,
      results: (list) => `Q.UseQueriesResults<${list}>`,
      queries: (list) => `${orGetter(list)} | { readonly value: ${list} }`,
      result: (combined) => `Readonly<import('vue').Ref<${combined}>>`,
      moreFields: 'shallow?: boolean',
      parameters,
    }),
  ],
  methods: CLIENT_METHODS,
  subclassesClient: true,
}
