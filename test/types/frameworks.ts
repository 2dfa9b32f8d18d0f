// One set of calls, written in each adapter's way.

const plain = (options) => options
const getter = (options) => `() => (${options})`

export const DIALECTS = {
  preact: { library: 'preact-query', hook: 'use', wrap: plain, read: (result) => `${result}.data` },
  vue: {
    library: 'vue-query',
    hook: 'use',
    wrap: plain,
    read: (result) => `${result}.data.value`,
    tail: 'export const fromGetter = user(Q.useQuery(() => ({ queryKey, queryFn })).data.value)',
  },
  solid: { library: 'solid-query', hook: 'use', wrap: getter, read: (result) => `${result}.data` },
  svelte: { library: 'svelte-query', hook: 'create', wrap: getter, read: (result) => `${result}.data` },
  angular: {
    library: 'angular-query-experimental',
    hook: 'inject',
    wrap: getter,
    read: (result) => `${result}.data()`,
    // With a key too, this adapter infers neither select's parameter nor an inline skipToken.
    selectParameter: 'user: User',
    skippable: 'queryFn as typeof queryFn | Q.SkipToken',
  },
  lit: {
    library: 'lit-query',
    hook: 'create',
    suffix: 'Controller',
    wrap: (options) => `host, ${getter(options)}`,
    read: (result) => `${result}().data`,
    head: "declare const host: import('lit').ReactiveControllerHost",
  },
}

const SVELTE_5_HEAD = "import { derived, get, readable } from 'svelte/store'"
export const SVELTE_5 = {
  ...DIALECTS.svelte,
  wrap: plain,
  read: (result) => `get(${result}).data`,
  head: SVELTE_5_HEAD,
}

/** It takes no getter, and its hooks refuse a tagged key of the type `QueryKey`. */
export const OLDER_VUE = {
  ...DIALECTS.vue,
  keyType: '[string, ...unknown[]]',
  tail: '// @ts-expect-error\nQ.useQuery(() => ({ queryKey, queryFn }))',
}

const LISTS = {
  preact: (list) => `Q.useQueries(${list})[0]!.data`,
  vue: (list) => `Q.useQueries(${list}).value[0]!.data`,
  solid: (list) => `Q.useQueries(${getter(list)})[0]!.data`,
  svelte: (list) => `Q.createQueries(${getter(list)})[0]!.data`,
  svelte5: (list) => `get(Q.createQueries(${list}))[0]!.data`,
  angular: (list) => `injectQueries(${getter(list)})()[0]!.data()`,
  lit: (list) => `Q.createQueriesController(host, ${getter(list)})()[0]!.data`,
}

/** The forms that only one adapter has. */
const OWN_FORMS = {
  vue: `
import { computed, ref } from 'vue'
export const fromComputed = user(Q.useQuery(computed(() => ({ queryKey, queryFn }))).data.value)
export const withRefs = user(Q.useQuery({ queryKey, queryFn, enabled: ref(true), staleTime: ref(1) }).data.value)
export const computedList = user(Q.useQueries({ queries: computed(() => ids.map(() => ({ queryKey, queryFn }))) }).value[0]!.data)`,
  solid: `
export const olderName = user(Q.createQuery(() => ({ queryKey, queryFn })).data)`,
  svelte5: `
export const fromStore = user(get(Q.createQuery(derived(readable(id), (id) => ({ queryKey, queryFn: () => getUser(id) })))).data)`,
  angular: `
import { injectQueries } from '@tanstack/angular-query-experimental/inject-queries-experimental'`,
}

/** Calls with keys, which export what they infer, and calls that only compile with the types added. */
export function frameworkCases(name, { library, hook, suffix = '', wrap, read, head = '', ...rest }) {
  const { keyType = 'Q.QueryKey', selectParameter = 'user', skippable = 'id ? queryFn : Q.skipToken' } = rest
  const call = (kind) => (options) => read(`Q.${hook}${kind}${suffix}(${wrap(options)})`)
  const [query, infinite] = [call('Query'), call('InfiniteQuery')]
  const paged = `{ queryKey, queryFn: ({ pageParam }) => getPage(pageParam), initialPageParam: 0, getNextPageParam: (page) => page.next }`
  const imports = `
import * as Q from '@tanstack/${library}'
import { expectTypeOf } from 'expect-type'
import { type Page, type User, getPage, getUser, guest, id, ids } from '../api.js'
${head}
const client = new Q.QueryClient()
const queryFn = () => getUser(id)`

  const keyed = `${imports}
declare const queryKey: ${keyType}
declare function user<T extends User | undefined>(data: T): T
export const plain = user(${query('{ queryKey, queryFn }')})
export const cancellable = user(${query('{ queryKey, queryFn: ({ signal }) => getUser(id, { signal }) }')})
export const selected = ${query(`{ queryKey, queryFn, select: (${selectParameter}) => user.name }`)}
export const seeded = user(${query('{ queryKey, queryFn, initialData: guest }')})
export const skipped = ${query(`{ queryKey, queryFn: ${skippable} }`)}
export const pages = ${infinite(paged)}
const options = Q.queryOptions({ queryKey, queryFn })
export const shared = user(${query('options')})
export const cached = client.getQueryData(options.queryKey)
const pageOptions = Q.infiniteQueryOptions(${paged})
export const sharedPages = ${infinite('pageOptions')}
export const listed = user(${LISTS[name]('{ queries: [{ queryKey, queryFn }] }')})
export const mapped = user(${LISTS[name]('{ queries: ids.map((id) => ({ queryKey, queryFn: () => getUser(id) })) }')})
export const fetched = client.fetchQuery({ queryKey, queryFn })
export const ensured = client.ensureQueryData({ queryKey, queryFn })
export const fetchedPages = client.fetchInfiniteQuery({ queryKey, queryFn: () => getPage(0), initialPageParam: 0, getNextPageParam: (page: Page) => page.next })
export const byDefault = client.ensureQueryData<User>({ queryKey: ['user'] })
expectTypeOf(plain).toEqualTypeOf<User | undefined>()
expectTypeOf(selected).toEqualTypeOf<string | undefined>()
expectTypeOf(pages?.pages).toEqualTypeOf<Page[] | undefined>()
// @ts-expect-error -- the option is of the wrong type
${query("{ queryKey, queryFn, gcTime: 'long' }")}
${OWN_FORMS[name] ?? ''}
${rest.tail ?? ''}`

  const keyless = `${imports}
import { keyOf, requireKeys, under } from 'query-autokey'
import type { Keyless } from 'query-autokey/${name.replace(/\d/, '')}'
new Q.QueryClient({ defaultOptions: { queries: requireKeys } })
expectTypeOf(client.getQueryData(keyOf(() => getUser(id)))).toEqualTypeOf<User | undefined>()
expectTypeOf(client.getQueryData(keyOf(({ signal }) => getUser(id, { signal })))).toEqualTypeOf<User | undefined>()
expectTypeOf(${query("{ queryKey: under('users'), queryFn }")}).toEqualTypeOf<User | undefined>()
export const load = <T,>(options: Keyless<Q.FetchQueryOptions<T>>): Promise<T> => client.fetchQuery(options)
// @ts-expect-error -- no function
${query('{ staleTime: 1 }')}`

  return { keyed: { 'parity/calls.ts': keyed }, added: { 'keyless/calls.ts': keyless } }
}
