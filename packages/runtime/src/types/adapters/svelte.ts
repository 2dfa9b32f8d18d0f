import { CLIENT_METHODS, DEFINED, DEFINED_PAGES, UNDEFINED, UNDEFINED_PAGES } from '../calls.ts'
import { hooksWith, list, optionsOnly, queryOptions } from '../calls.ts'
import { type Adapter, INFINITE, PLAIN, apply, infiniteOptions, result, tagged } from '../model.ts'

/** Version 6 takes functions, and version 5 stores or values. */
const byVersion = (six: string, five: string) => `IfHas<Q.Accessor<0>, ${six}, ${five}>`
const reactive = (type: string) => byVersion(`() => ${type}`, `Q.StoreOrVal<${type}>`)

const parameters = (options: string) =>
  `options: ${options}, queryClient?: ${byVersion('() => Q.QueryClient', 'Q.QueryClient')}`
const hook = hooksWith(parameters)

const ANY_PAGES = infiniteOptions('CreateInfiniteQueryOptions')
const PAGES_RESULT = result('CreateInfiniteQueryResult')

export const svelte: Adapter = {
  entry: 'svelte',
  library: '@tanstack/svelte-query',
  floor: { version: '5.90', type: 'Q.DefinedInitialDataOptions' },
  hasCommonJs: false,
  functions: [
    hook(
      'createQuery',
      PLAIN,
      { options: reactive(DEFINED), result: result('DefinedCreateQueryResult') },
      { options: reactive(UNDEFINED), result: result('CreateQueryResult') },
      { options: reactive(apply('CreateQueryOptions', PLAIN)), result: result('CreateQueryResult') },
    ),
    hook(
      'createInfiniteQuery',
      INFINITE,
      {
        options: reactive(`Either<${DEFINED_PAGES}, ${ANY_PAGES}>`),
        result: `Either<${result('DefinedCreateInfiniteQueryResult')}, ${PAGES_RESULT}>`,
      },
      { options: reactive(ANY_PAGES), result: PAGES_RESULT },
    ),
    queryOptions([DEFINED, UNDEFINED]),
    {
      name: 'infiniteQueryOptions',
      typeParameters: INFINITE,
      forms: [DEFINED_PAGES, UNDEFINED_PAGES].map((options) => ({
        options: `Either<${options}, ${ANY_PAGES}>`,
        result: `IfHas<${options}, ${tagged(options, 'Q.InfiniteData<TQueryFnData>')}, ${ANY_PAGES}>`,
      })),
      parameters: optionsOnly,
    },
    list({
      name: 'createQueries',
      entries: (list) => `Q.QueriesOptions<${list}>`,
      results: (list) => `Q.QueriesResults<${list}>`,
      options: (options) => byVersion(`() => ${options}`, options),
      queries: (list) => byVersion(list, `Q.StoreOrVal<${list}>`),
      result: (combined) => byVersion(combined, `import('svelte/store').Readable<${combined}>`),
      parameters,
    }),
  ],
  methods: CLIENT_METHODS,
}
