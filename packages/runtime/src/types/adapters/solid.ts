import { CLIENT_METHODS, DEFINED, DEFINED_PAGES, UNDEFINED, UNDEFINED_PAGES } from '../calls.ts'
import { hooksWith, infiniteQueryOptions, list, queryOptions } from '../calls.ts'
import { type Adapter, INFINITE, PLAIN, result } from '../model.ts'

const parameters = (options: string) => `options: ${options}, queryClient?: () => Q.QueryClient`
const hook = hooksWith(parameters)

/** Solid's options types are functions. */
const returned = (accessor: string) => `ReturnType<${accessor}>`

// `createQuery` and its like have the types of these hooks.
export const solid: Adapter = {
  entry: 'solid',
  library: '@tanstack/solid-query',
  floor: { version: '5.90', type: 'Q.UseQueryResult' },
  hasCommonJs: true,
  functions: [
    hook(
      'useQuery',
      PLAIN,
      { options: DEFINED, result: result('DefinedUseQueryResult') },
      { options: UNDEFINED, result: result('UseQueryResult') },
    ),
    hook(
      'useInfiniteQuery',
      INFINITE,
      { options: DEFINED_PAGES, result: result('DefinedUseInfiniteQueryResult') },
      { options: UNDEFINED_PAGES, result: result('UseInfiniteQueryResult') },
    ),
    queryOptions([DEFINED, UNDEFINED].map(returned)),
    infiniteQueryOptions([DEFINED_PAGES, UNDEFINED_PAGES].map(returned)),
    list({
      name: 'useQueries',
      // Solid exports no types for a list.
      entries: (list) =>
        `[${returned(`Q.UseQueryOptions<Fetched<${list}[0]>, Q.DefaultError, Selected<${list}[0]>>`)}]`,
      results: () => `{ [TIndex in keyof T]: Q.UseQueryResult<Selected<T[TIndex]>> }`,
      options: (options) => `() => ${options}`,
      parameters,
    }),
  ],
  methods: CLIENT_METHODS,
  subclassesClient: true,
}
