import { CLIENT_METHODS, DEFINED, DEFINED_PAGES, UNDEFINED, UNDEFINED_PAGES } from '../calls.ts'
import { OPTIONS_FORMS, PAGES_FORMS, hooksWith, infiniteQueryOptions, list, queryOptions } from '../calls.ts'
import { type Adapter, INFINITE, PLAIN, apply, infiniteOptions, result } from '../model.ts'

const hook = hooksWith((options) => `optionsFn: () => ${options}, options?: Q.InjectQueryOptions`)

export const angular: Adapter = {
  entry: 'angular',
  library: '@tanstack/angular-query-experimental',
  floor: { version: '5.90', type: 'Q.InjectQueryOptions' },
  hasCommonJs: false,
  functions: [
    hook(
      'injectQuery',
      PLAIN,
      { options: DEFINED, result: result('DefinedCreateQueryResult') },
      { options: UNDEFINED, result: result('CreateQueryResult') },
      { options: apply('CreateQueryOptions', PLAIN), result: result('CreateQueryResult') },
    ),
    hook(
      'injectInfiniteQuery',
      INFINITE,
      { options: DEFINED_PAGES, result: result('DefinedCreateInfiniteQueryResult') },
      { options: UNDEFINED_PAGES, result: result('CreateInfiniteQueryResult') },
      { options: infiniteOptions('CreateInfiniteQueryOptions'), result: result('CreateInfiniteQueryResult') },
    ),
    queryOptions(OPTIONS_FORMS),
    infiniteQueryOptions(PAGES_FORMS),
    list({
      name: 'injectQueries',
      subpath: '/inject-queries-experimental',
      entries: (list) => `Q.QueriesOptions<${list}>`,
      results: (list) => `Q.QueriesResults<${list}>`,
      result: (combined) => `import('@angular/core').Signal<${combined}>`,
      parameters: (options) => `optionsFn: () => ${options}, injector?: Q.InjectQueryOptions['injector']`,
    }),
  ],
  methods: CLIENT_METHODS,
}
