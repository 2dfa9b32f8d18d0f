import { infiniteQueryOptions, queryOptions } from '@tanstack/solid-query'
import { $generated, $guard, $key, $live, $made, $pinned, $plain, $plainState, $read, $receiver, $tag, $text } from 'query-autokey'
import { createMemo, createRoot, createSignal } from 'solid-js'
import { createStore } from 'solid-js/store'
import { connect, getUser, list, request } from './api'

function createQueriesOf(props) {
  const [id] = createSignal(1)
  const [store] = createStore({ filter: { page: 3, tags: ['a'] } })
  const query = createMemo(() => ({ text: props.text }))
  const load = () => request(`/teams/${id()}`)
  return {
    signal: () => queryOptions($guard({ queryKey: $generated($live($plainState, ($pin) => $key(['getUser', $made($read(() => $pin(0, () => id())), '41edc9e9')]))), queryFn: $pinned(($pin) => () => getUser($pin(0, () => id()))) })),
    memo: () => queryOptions($guard({ queryKey: $generated($live($plainState, ($pin) => $key(['list', $made($read(() => $pin(0, () => query()?.text)), '198599bd', () => [$read(() => props?.text)])]))), queryFn: $pinned(($pin) => () => list($pin(0, () => query().text))) })),
    store: () => queryOptions($guard({ queryKey: $generated($live($plainState, ($pin) => $key(['list', $made($read(() => $pin(0, () => store?.filter)), 'ebb7a8dd')]))), queryFn: $pinned(($pin) => () => list($pin(0, () => store.filter))) })),
    prop: () => queryOptions($guard({ queryKey: $generated($live($plainState, ($pin) => $key(['list', 'text', $read(() => $pin(0, () => props?.text))]))), queryFn: $pinned(($pin) => () => list('text', $pin(0, () => props.text))) })),
    service: () => queryOptions($guard({ queryKey: $generated($live($plainState, ($pin) => $key(['api.get', $made($read(() => $pin(0, () => id())), '41edc9e9')], [$receiver(() => $plain($plainState, props?.api, 'get'), 'get')], ['d578a0d2-bfda-5c03-a188-2e63604733d6']))), queryFn: $pinned(($pin) => () => props.api.get($pin(0, () => id()))) })),
    helper: () => queryOptions($guard({ queryKey: $generated($live($plainState, ($pin) => $key(['request', $text('/teams/', $made($read(() => id()), '41edc9e9'))], [], ['385b334e-0e39-5f5c-8fda-0d8f1f78f88e']))), queryFn: $pinned(($pin) => () => load()) })),
    prefixed: () => queryOptions($guard({ queryKey: $generated($live($plainState, ($pin) => ['people', ...$key(['getUser', $made($read(() => $pin(0, () => id())), '41edc9e9')])])), queryFn: $pinned(($pin) => () => getUser($pin(0, () => id()))) })),
    feed: () =>
      infiniteQueryOptions($guard({
        queryKey: $generated($live($plainState, ($pin) => $key(['list', $made($read(() => $pin(0, () => id())), '41edc9e9')], [], [$tag('infinite', 0)]))),
        queryFn: $pinned(($pin) => ({ pageParam }) => list($pin(0, () => id()), pageParam)),
        initialPageParam: 0,
        getNextPageParam: () => undefined,
      })),
  }
}

const getters = createRoot(() => createQueriesOf({ text: 'owl', api: connect('acme') }))
export const queries = Object.fromEntries(Object.entries(getters).map(([name, get]) => [name, get()]))

export const lookUps = { user: ['getUser', 1] }
