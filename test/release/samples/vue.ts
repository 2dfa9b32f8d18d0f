import { infiniteQueryOptions, queryOptions } from '@tanstack/vue-query'
import { keyOf, under } from 'query-autokey'
import { computed, reactive, ref, toValue, unref } from 'vue'
import { connect, getUser, list, request } from './api'

const getNextPageParam = () => undefined

function useQueriesOf(props, id, filter) {
  const doubled = computed(() => id.value * 2)
  const tags = reactive(new Set(['a', 'b']))
  const rpc = connect(props.tenant)
  const load = () => request(`/teams/${id.value}`)
  const feed = infiniteQueryOptions({
    queryFn: ({ pageParam }) => list(id.value, pageParam),
    initialPageParam: 0,
    getNextPageParam,
  })
  return {
    value: queryOptions({ queryFn: () => getUser(id.value) }),
    computed: queryOptions({ queryFn: () => list('doubled', doubled.value) }),
    readers: queryOptions({ queryFn: () => list(toValue(id), unref(filter).page) }),
    wholeRef: queryOptions({ queryFn: () => list(filter) }),
    reactive: queryOptions({ queryFn: () => list({ tags, id }) }),
    prop: queryOptions({ queryFn: () => list('tenant', props.tenant) }),
    helper: queryOptions({ queryFn: () => load() }),
    connected: queryOptions({ queryFn: () => rpc.get(id.value) }),
    prefixed: queryOptions({ queryKey: under('people', id), queryFn: () => getUser(id.value) }),
    spread: queryOptions({ queryFn: () => list('spread', id.value), ...props.options }),
    written: queryOptions({ queryKey: ['mine'], queryFn: () => getUser(id.value) }),
    feed,
    repaged: infiniteQueryOptions({ ...feed, initialPageParam: 5 }),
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

const userKey = (id) => keyOf(() => getUser(id.value))

export const lookUps = { users: keyOf(getUser), user: userKey(current) }
