<script>
  import { QueryClient, createQuery, hydrate } from '@tanstack/svelte-query'
  import { onMount, untrack } from 'svelte'
  import { getUser } from '$lib/api'

  const { data } = $props()
  const client = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } })
  untrack(() => hydrate(client, data.queries))

  let id = $state(1)
  const user = createQuery(() => ({ queryFn: () => getUser(data.api, id) }), () => client)

  const keys = () => JSON.stringify(client.getQueryCache().getAll().map(({ queryKey }) => queryKey))
  let isHydrated = $state(false)
  onMount(() => (isHydrated = true))
</script>

<main data-hydrated={isHydrated}>
  <h1>User {user.data?.id}</h1>
  <button onclick={() => id++}>Next</button>
  <button onclick={() => id--}>Back</button>
  <output>{user.data && keys()}</output>
</main>
