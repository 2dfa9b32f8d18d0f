import { infiniteQueryOptions, queryOptions } from '@tanstack/svelte-query'
import { $generated as _$generated, $guard as _$guard, $key as _$key, $live as _$live, $made as _$made, $once as _$once, $pinned as _$pinned, $plain as _$plain, $receiver as _$receiver, $svelte as _$svelte, $tag as _$tag, $text as _$text } from 'query-autokey'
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
    state: () => queryOptions(_$guard({ queryKey: _$generated(_$live(_$svelte, (_$pin) => _$key(['getUser', _$made(_$plain(_$svelte, _$pin(0, () => id)), 'fbe3afa6')]))), queryFn: _$pinned((_$pin) => () => getUser(_$pin(0, () => id))) })),
    derived: () => queryOptions(_$guard({ queryKey: _$generated(_$live(_$svelte, (_$pin) => _$key(['list', 'doubled', _$made(_$plain(_$svelte, _$pin(0, () => doubled)), 'c457421d', () => [_$made(_$plain(_$svelte, _$once(doubled, 'id', () => id)), 'fbe3afa6')])]))), queryFn: _$pinned((_$pin) => () => list('doubled', _$pin(0, () => doubled))) })),
    proxy: () => queryOptions(_$guard({ queryKey: _$generated(_$live(_$svelte, (_$pin) => _$key(['list', _$made(_$plain(_$svelte, _$pin(0, () => search)), '5ee67e50')]))), queryFn: _$pinned((_$pin) => () => list(_$pin(0, () => search))) })),
    instance: () => queryOptions(_$guard({ queryKey: _$generated(_$live(_$svelte, (_$pin) => _$key(['list', _$plain(_$svelte, _$pin(0, () => filter))]))), queryFn: _$pinned((_$pin) => () => list(_$pin(0, () => filter))) })),
    service: () => queryOptions(_$guard({ queryKey: _$generated(_$live(_$svelte, (_$pin) => _$key(['api.get', _$made(_$plain(_$svelte, _$pin(0, () => id)), 'fbe3afa6')], [_$receiver(() => _$plain(_$svelte, props?.api, 'get'), 'get')], ['38d261fe-0b55-5040-a904-64f74ccfae8a']))), queryFn: _$pinned((_$pin) => () => props.api.get(_$pin(0, () => id))) })),
    helper: () => queryOptions(_$guard({ queryKey: _$generated(_$live(_$svelte, (_$pin) => _$key(['request', _$text('/teams/', _$made(_$plain(_$svelte, id), 'fbe3afa6'))], [], ['17f8f6fe-46d6-5567-b493-c81d614dc778']))), queryFn: _$pinned((_$pin) => () => load()) })),
    prefixed: () => queryOptions(_$guard({ queryKey: _$generated(_$live(_$svelte, (_$pin) => ['people', ..._$key(['getUser', _$made(_$plain(_$svelte, _$pin(0, () => id)), 'fbe3afa6')])])), queryFn: _$pinned((_$pin) => () => getUser(_$pin(0, () => id))) })),
    feed: () =>
      infiniteQueryOptions(_$guard({
        queryKey: _$generated(_$live(_$svelte, (_$pin) => _$key(['list', _$made(_$plain(_$svelte, _$pin(0, () => id)), 'fbe3afa6')], [], [_$tag('infinite', 0)]))),
        queryFn: _$pinned((_$pin) => ({ pageParam }) => list(_$pin(0, () => id), pageParam)),
        initialPageParam: 0,
        getNextPageParam: () => undefined,
      })),
  }
}

const getters = createQueriesOf({ api: connect('acme') })
export const queries = Object.fromEntries(Object.entries(getters).map(([name, get]) => [name, get()]))

export const lookUps = { user: ['getUser', 2] }
