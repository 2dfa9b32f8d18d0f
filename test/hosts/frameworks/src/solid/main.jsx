import { QueryClient, hydrate, useInfiniteQuery, useQueries, useQuery } from '@tanstack/solid-query'
import { identify, keyOf, under, unkeyed } from 'query-autokey'
import { createSignal } from 'solid-js'
import { createStore } from 'solid-js/store'
import { render } from 'solid-js/web'
import { findUser, getUser, idIn, paging, pause } from '../api'
import { expose } from '../scenarios'

function mount(element, queryClient, form, first) {
  const [id, setId] = createSignal(first)
  const [noise, setNoise] = createSignal(0)
  const [filter, setFilter] = createStore({ id: first })
  const service = identify({ load: getUser }, 'users')
  const load = () => getUser(id())
  const client = () => queryClient

  function User(props) {
    const forms = {
      plain: () => useQuery(() => ({ queryFn: () => getUser(id()) }), client),
      prop: () => useQuery(() => ({ queryFn: () => getUser(props.id) }), () => queryClient),
      late: () => useQuery(() => ({ queryFn: () => pause().then(() => getUser(id())) }), client),
      helper: () => useQuery(() => ({ queryFn: () => load() }), client),
      object: () => useQuery(() => ({ queryFn: () => findUser(filter) }), client),
      infinite: () =>
        useInfiniteQuery(() => ({ ...paging, queryFn: ({ pageParam }) => getUser(id(), pageParam) }), client),
      list: () => useQueries(() => ({ queries: [{ queryFn: () => getUser(id()) }] }), client),
      under: () => useQuery(() => ({ queryKey: under('people'), queryFn: () => getUser(id()) }), client),
      marked: () => useQuery(() => ({ queryFn: () => getUser(id(), unkeyed(noise()), service) }), client),
      written: () => useQuery(() => ({ queryKey: ['written', id()], queryFn: () => getUser(id()) }), client),
    }
    const query = forms[form]()
    return <p title={noise()}>{idIn((query[0] ?? query).data)}</p>
  }

  render(() => <User id={id()} />, element)
  return { touch: () => setNoise(noise() + 1), setId: (next) => setFilter('id', setId(next)) }
}

expose({ QueryClient, hydrate, mount, keyFor: (id) => keyOf(() => getUser(id)) })
