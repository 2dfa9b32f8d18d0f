import { signal } from '@preact/signals'
import { QueryClient, hydrate, useInfiniteQuery, useQueries, useQuery } from '@tanstack/preact-query'
import { h, render } from 'preact'
import { identify, keyOf, under, unkeyed } from 'query-autokey'
import { getUser, idIn, paging, pause } from '../api'
import { expose } from '../scenarios'

const service = identify({ load: getUser }, 'users')

function mount(element, client, form, first) {
  const [id, noise] = [signal(first), signal(0)]
  const load = () => getUser(id.value)
  const forms = {
    plain: () => useQuery({ queryFn: () => getUser(id.value) }, client),
    late: () => useQuery({ queryFn: () => pause().then(() => getUser(id.value)) }, client),
    helper: () => useQuery({ queryFn: () => load() }, client),
    infinite: () => useInfiniteQuery({ ...paging, queryFn: ({ pageParam }) => getUser(id.value, pageParam) }, client),
    list: () => useQueries({ queries: [{ queryFn: () => getUser(id.value) }] }, client)[0],
    under: () => useQuery({ queryKey: under('people'), queryFn: () => getUser(id.value) }, client),
    marked: () => useQuery({ queryFn: () => getUser(id.value, unkeyed(noise.value), service) }, client),
    written: () => useQuery({ queryKey: ['written', id.value], queryFn: () => load() }, client),
  }
  render(h(() => h('p', { title: noise.value }, idIn(forms[form]().data))), element)
  return { touch: () => noise.value++, setId: (next) => (id.value = next) }
}

expose({ QueryClient, hydrate, mount, keyFor: (id) => keyOf(() => getUser(id)) })
