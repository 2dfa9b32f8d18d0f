import { infiniteQueryOptions, queryOptions } from '@tanstack/solid-query'
import { keyOf, under } from 'query-autokey'
import { createMemo, createRoot, createSignal } from 'solid-js'
import { createStore } from 'solid-js/store'
import { connect, getUser, list, request } from './api'

function createQueriesOf(props) {
  const [id] = createSignal(1)
  const [store] = createStore({ filter: { page: 3, tags: ['a'] } })
  const query = createMemo(() => ({ text: props.text }))
  const load = () => request(`/teams/${id()}`)
  return {
    signal: () => queryOptions({ queryFn: () => getUser(id()) }),
    memo: () => queryOptions({ queryFn: () => list(query().text) }),
    store: () => queryOptions({ queryFn: () => list(store.filter) }),
    prop: () => queryOptions({ queryFn: () => list('text', props.text) }),
    service: () => queryOptions({ queryFn: () => props.api.get(id()) }),
    helper: () => queryOptions({ queryFn: () => load() }),
    prefixed: () => queryOptions({ queryKey: under('people'), queryFn: () => getUser(id()) }),
    feed: () =>
      infiniteQueryOptions({
        queryFn: ({ pageParam }) => list(id(), pageParam),
        initialPageParam: 0,
        getNextPageParam: () => undefined,
      }),
  }
}

const getters = createRoot(() => createQueriesOf({ text: 'owl', api: connect('acme') }))
export const queries = Object.fromEntries(Object.entries(getters).map(([name, get]) => [name, get()]))

export const lookUps = { user: keyOf(() => getUser(1)) }
