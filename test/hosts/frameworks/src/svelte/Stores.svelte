<script>
  import { createInfiniteQuery, createQueries, createQuery } from '@tanstack/svelte-query'
  import { identify, under, unkeyed } from 'query-autokey'
  import { derived, writable } from 'svelte/store'
  import { getUser, idIn, paging } from '../api'

  export let queryClient
  export let form
  export let propId
  let noise = 0
  const id = writable(propId)
  const service = identify({ load: getUser }, 'users')
  const load = () => getUser(propId)

  export const touch = () => noise++
  export const setId = (next) => id.set((propId = next))

  let query
  if (form === 'plain') query = createQuery(derived(id, ($id) => ({ queryFn: () => getUser($id) })), queryClient)
  if (form === 'list')
    query = createQueries({ queries: derived(id, ($id) => [{ queryFn: () => getUser($id) }]) }, queryClient)
  $: if (form === 'prop') query = createQuery({ queryFn: () => getUser(propId) }, queryClient)
  $: if (form === 'store') query = createQuery({ queryFn: () => getUser($id) }, queryClient)
  $: if (form === 'infinite')
    query = createInfiniteQuery({ ...paging, queryFn: ({ pageParam }) => getUser(propId, pageParam) }, queryClient)
  $: if (form === 'under') query = createQuery({ queryKey: under('people'), queryFn: () => getUser(propId) }, queryClient)
  if (form === 'marked')
    query = createQuery(derived(id, ($id) => ({ queryFn: () => getUser($id, unkeyed(noise), service) })), queryClient)
  $: if (form === 'written') query = createQuery({ queryKey: ['written', propId], queryFn: () => load() }, queryClient)
</script>

<p title={noise}>{idIn(($query[0] ?? $query).data)}</p>
