import { DEFAULT_FILE, type State } from './state'

const example = (source: string, rest: Partial<State> = {}): State => ({
  source: source.trimStart(),
  file: DEFAULT_FILE,
  options: '',
  isDevelopment: false,
  ...rest,
})

export const FIRST_EXAMPLE = example(`
import { useQuery } from '@tanstack/react-query'
import { getUser, listOrders } from './api'

export function useUser(id: string) {
  return useQuery({
    queryFn: () => getUser(id),
  })
}

export function useOrders(page: number, min: number) {
  return useQuery({
    queryFn: async () => {
      const orders = await listOrders(page)
      return orders.filter((order) => order.total > min)
    },
  })
}
`)

export const EXAMPLES = new Map<string, State>(
  Object.entries({
    'Keys from functions': FIRST_EXAMPLE,
    Invalidation: example(`
import { queryOptions } from '@tanstack/react-query'
import { keyOf, under } from 'query-autokey'
import { getUser, listOrders } from './api'

export const userOptions = (id: string) =>
  queryOptions({ queryFn: () => getUser(id) })

export const orderOptions = (org: string, page: number) =>
  queryOptions({
    queryKey: under('orders', org),
    queryFn: () => listOrders(page),
  })

export const everyUser = keyOf(getUser)
export const oneUser = (id: string) => keyOf(() => getUser(id))
`),
    'An infinite query': example(`
import { useInfiniteQuery } from '@tanstack/react-query'
import { getFeed } from './api'

export function useFeed(topic: string) {
  return useInfiniteQuery({
    queryFn: ({ pageParam }) => getFeed(topic, pageParam),
    initialPageParam: 1,
    getNextPageParam: (page) => page.next,
  })
}
`),
    'Keys that you wrote': example(`
import { useQuery } from '@tanstack/react-query'
import { getTodo, getTodos } from './api'

export function useTodo(id: string) {
  return useQuery({
    queryKey: ['todo', id],
    queryFn: () => getTodo(id),
  })
}

// Try the option { "writtenKeys": "keep" }.
export function useTodos(page: number) {
  return useQuery({
    queryKey: ['todos'],
    queryFn: () => getTodos(page),
  })
}
`),
    Mistakes: example(`
import { useQuery } from '@tanstack/react-query'
import { getEvents, getInbox, search } from './api'

export function useDashboard(accessToken: string) {
  const now = Date.now()
  return [
    useQuery({ queryFn: () => getEvents(now) }),
    useQuery({ queryFn: () => getInbox(accessToken) }),
    useQuery({ queryFn: () => search(location.search) }),
  ]
}
`),
    'A Vue component': example(
      `
<script setup lang="ts">
import { useQuery } from '@tanstack/vue-query'
import { ref } from 'vue'
import { listOrders } from './api'

const props = defineProps<{ org: string }>()
const page = ref(1)
const { data } = useQuery({
  queryFn: () => listOrders(props.org, page.value),
})
</script>
`,
      { file: 'src/Orders.vue' },
    ),
    'A Svelte component': example(
      `
<script lang="ts">
  import { createQuery } from '@tanstack/svelte-query'
  import { listOrders } from './api'

  let { org }: { org: string } = $props()
  let page = $state(1)
  const orders = createQuery(() => ({
    queryFn: () => listOrders(org, page),
  }))
</script>
`,
      { file: 'src/Orders.svelte' },
    ),
    'A client from a hook': example(
      `
import { useQuery } from '@tanstack/react-query'
import { useApi } from './api'

export function useItems(tag: string, tenant: string) {
  const api = useApi(tenant)
  return useQuery({ queryFn: () => api.items.list(tag) })
}
`,
      { options: '{ "clients": ["useApi"] }' },
    ),
    'Your own wrapper': example(
      `
import { useApi } from '@/hooks'
import { getInvoice } from './api'

export function useInvoice(id: string, logger: Logger) {
  return useApi({ queryFn: () => getInvoice(id, logger) })
}
`,
      { options: '{ "targets": [{ "name": "useApi", "from": "@/hooks" }],\n  "ignore": ["logger"] }' },
    ),
  }),
)
