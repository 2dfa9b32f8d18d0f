import { infiniteQueryOptions, queryOptions } from '@tanstack/vue-query'
import { $generated, $guard, $inheritLive, $key, $live, $made, $once, $pinned, $plain, $read, $receiver, $repageLive, $tag, $text, $toValue, $unref, $vue } from 'query-autokey'
import { computed, reactive, ref, toValue, unref } from 'vue'
import { connect, getUser, list, request } from './api'

const getNextPageParam = () => undefined

function useQueriesOf(props, id, filter) {
  const doubled = computed(() => id.value * 2)
  const tags = reactive(new Set(['a', 'b']))
  const rpc = connect(props.tenant)
  const load = () => request(`/teams/${id.value}`)
  const feed = infiniteQueryOptions($guard({
    queryKey: $generated($live($vue, ($pin) => $key(['list', $read(() => $plain($vue, $pin(0, () => id?.value)))], [], [$tag('infinite', 0)]))),
    queryFn: $pinned(($pin) => ({ pageParam }) => list($pin(0, () => id.value), pageParam)),
    initialPageParam: 0,
    getNextPageParam,
  }))
  return {
    value: queryOptions($guard({ queryKey: $generated($live($vue, ($pin) => $key(['getUser', $read(() => $plain($vue, $pin(0, () => id?.value)))]))), queryFn: $pinned(($pin) => () => getUser($pin(0, () => id.value))) })),
    computed: queryOptions($guard({ queryKey: $generated($live($vue, ($pin) => $key(['list', 'doubled', $made($read(() => $plain($vue, $pin(0, () => doubled?.value))), '94855925', () => [$read(() => $plain($vue, id?.value))])]))), queryFn: $pinned(($pin) => () => list('doubled', $pin(0, () => doubled.value))) })),
    readers: queryOptions($guard({ queryKey: $generated($live($vue, ($pin) => $key(['list', $read(() => $plain($vue, $pin(0, () => $toValue(id)))), $read(() => $plain($vue, $pin(1, () => $unref(filter)?.page)))]))), queryFn: $pinned(($pin) => () => list($pin(0, () => toValue(id)), $pin(1, () => unref(filter).page))) })),
    wholeRef: queryOptions($guard({ queryKey: $generated($live($vue, ($pin) => $key(['list', $plain($vue, $pin(0, () => filter))]))), queryFn: $pinned(($pin) => () => list($pin(0, () => filter))) })),
    reactive: queryOptions($guard({ queryKey: $generated($live($vue, ($pin) => $key(['list', { tags: $made($plain($vue, tags), '7843e0ba'), id: $plain($vue, id) }]))), queryFn: $pinned(($pin) => () => list({ tags, id })) })),
    prop: queryOptions($guard({ queryKey: $generated($live($vue, ($pin) => $key(['list', 'tenant', $read(() => $plain($vue, $pin(0, () => props?.tenant)))]))), queryFn: $pinned(($pin) => () => list('tenant', $pin(0, () => props.tenant))) })),
    helper: queryOptions($guard({ queryKey: $generated($live($vue, ($pin) => $key(['request', $text('/teams/', $read(() => $plain($vue, id?.value)))], [], ['32097b7b-dea0-52ce-8f37-3cfbf387c312']))), queryFn: $pinned(($pin) => () => load()) })),
    connected: queryOptions($guard({ queryKey: $generated($live($vue, ($pin) => $key(['get', $read(() => $plain($vue, $pin(0, () => id?.value)))], [$read(() => $plain($vue, $once(rpc, 'props.tenant', () => props?.tenant))), $receiver(() => $plain($vue, rpc, 'get'), 'get')], ['3fc70a46-02b1-556e-9402-c7b43d3b1c49']))), queryFn: $pinned(($pin) => () => rpc.get($pin(0, () => id.value))) })),
    prefixed: queryOptions($guard({ queryKey: $generated($live($vue, ($pin) => ['people', id, ...$key(['getUser', $read(() => $plain($vue, $pin(0, () => id?.value)))])])), queryFn: $pinned(($pin) => () => getUser($pin(0, () => id.value))) })),
    spread: queryOptions($guard({ queryKey: $generated($live($vue, ($pin) => $key(['list', 'spread', $read(() => $plain($vue, $pin(0, () => id?.value)))]))), queryFn: $pinned(($pin) => () => list('spread', $pin(0, () => id.value))), ...$inheritLive(props.options, true) })),
    written: queryOptions({ queryKey: ['mine'], queryFn: () => getUser(id.value) }),
    feed,
    repaged: infiniteQueryOptions($repageLive({ ...feed, initialPageParam: 5 })),
  }
}

const current = ref(1)
export const queries = useQueriesOf(
  reactive({ tenant: 'acme', options: { retry: 0 } }),
  current,
  ref({ page: 3 }),
)
// The keys follow.
current.value = 2

const userKey = (id) => $key(['getUser', $read(() => $plain($vue, id?.value))])

export const lookUps = { users: ['getUser'], user: userKey(current) }
