import {
  CLIENT_METHODS,
  OPTIONS_FORMS,
  hooksWith,
  infiniteQueryOptions,
  list,
  queryOptions,
} from '../calls.ts'
import { type Adapter, CACHED, INFINITE, apply, result } from '../model.ts'

const parameters = (options: string) =>
  `host: Parameters<typeof Q.useIsFetching>[0], options: Q.Accessor<${options}>, queryClient?: Q.QueryClient`
const controller = hooksWith(parameters)
const ANY_PAGES = apply('CreateInfiniteQueryOptions', INFINITE)

export const lit: Adapter = {
  entry: 'lit',
  library: '@tanstack/lit-query',
  floor: { version: '0.2', type: 'Q.QueryControllerOptions' },
  hasCommonJs: true,
  functions: [
    controller('createQueryController', CACHED, {
      options: apply('CreateQueryOptions', CACHED),
      result: result('QueryResultAccessor'),
    }),
    controller('createInfiniteQueryController', INFINITE, {
      options: ANY_PAGES,
      result: result('InfiniteQueryResultAccessor'),
    }),
    queryOptions(OPTIONS_FORMS),
    infiniteQueryOptions([ANY_PAGES]),
    list({
      name: 'createQueriesController',
      entries: (list) => `Extract<Q.CreateQueriesControllerOptions<${list}>['queries'], readonly unknown[]>`,
      results: (list) => `Parameters<NonNullable<Q.CreateQueriesControllerOptions<${list}>['combine']>>[0]`,
      queries: (list) => `Q.Accessor<${list}>`,
      result: (combined) => `Q.QueriesResultAccessor<${combined}>`,
      parameters,
    }),
  ],
  methods: CLIENT_METHODS,
}
