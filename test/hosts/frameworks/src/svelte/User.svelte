<script module>
  import { createInfiniteQuery, createQueries, createQuery } from '@tanstack/svelte-query'
</script>

<script lang="ts">
  import { identify, under, unkeyed } from 'query-autokey'
  import { untrack } from 'svelte'
  import { findUser, getUser, idIn, paging, pause } from '../api'
  import { Filter, filteredUser } from './filter.svelte'

  let { queryClient, form, propId }: { queryClient: unknown; form: string; propId: number } = $props()
  let id = $state(0)
  let noise = $state(0)
  const filter = $state({ id: 0 })
  const instance = new Filter()
  const service = identify({ load: getUser }, 'users')
  const load = () => getUser(id)
  const client = () => queryClient

  export const touch = () => noise++
  export const setId = (next: number) => (id = propId = filter.id = instance.id = next)
  untrack(() => setId(propId))

  const forms = {
    plain: () => createQuery(() => ({ queryFn: () => getUser(id) }), client),
    prop: () => createQuery(() => ({ queryFn: () => getUser(propId) }), client),
    late: () => createQuery(() => ({ queryFn: () => pause().then(() => getUser(id)) }), client),
    helper: () => createQuery(() => ({ queryFn: () => load() }), client),
    object: () => createQuery(() => ({ queryFn: () => findUser(filter) }), client),
    instance: () => filteredUser(instance, client),
    infinite: () => createInfiniteQuery(() => ({ ...paging, queryFn: ({ pageParam }) => getUser(id, pageParam) }), client),
    list: () => createQueries(() => ({ queries: [{ queryFn: () => getUser(id) }] }), client),
    under: () => createQuery(() => ({ queryKey: under('people'), queryFn: () => getUser(id) }), client),
    marked: () => createQuery(() => ({ queryFn: () => getUser(id, unkeyed(noise), service) }), client),
    written: () => createQuery(() => ({ queryKey: ['written', id], queryFn: () => getUser(id) }), client),
  }
  const query = untrack(() => forms[form]())
</script>

<svelte:head>
  <script type="text/plain">
    This is no script of the component: useQuery({ queryFn
  </script>
</svelte:head>

<p title={noise}>{idIn((query[0] ?? query).data)}</p>
