import { infiniteQueryOptions, queryOptions } from '@tanstack/svelte-query'
import { keyOf, under } from 'query-autokey'
import { connect, getUser, list, request } from './api'

class Filter {
  kind = 'user'
  page = $state(3)
}

function createQueriesOf(props) {
  let id = $state(1)
  const doubled = $derived(id * 2)
  const search = $state({ text: 'owl', tags: ['a'] })
  const filter = new Filter()
  const load = () => request(`/teams/${id}`)
  const next = () => id++
  next()
  return {
    state: () => queryOptions({ queryFn: () => getUser(id) }),
    derived: () => queryOptions({ queryFn: () => list('doubled', doubled) }),
    proxy: () => queryOptions({ queryFn: () => list(search) }),
    instance: () => queryOptions({ queryFn: () => list(filter) }),
    service: () => queryOptions({ queryFn: () => props.api.get(id) }),
    helper: () => queryOptions({ queryFn: () => load() }),
    prefixed: () => queryOptions({ queryKey: under('people'), queryFn: () => getUser(id) }),
    feed: () =>
      infiniteQueryOptions({
        queryFn: ({ pageParam }) => list(id, pageParam),
        initialPageParam: 0,
        getNextPageParam: () => undefined,
      }),
  }
}

const getters = createQueriesOf({ api: connect('acme') })
export const queries = Object.fromEntries(Object.entries(getters).map(([name, get]) => [name, get()]))

export const lookUps = { user: keyOf(() => getUser(2)) }
