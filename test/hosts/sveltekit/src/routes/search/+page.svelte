<script>
  import { createQuery } from '@tanstack/svelte-query'
  import { page } from '$app/state'
  import { countUsers, findUsers } from '$lib/api'

  const name = $derived(page.url.searchParams.get('name'))
  const users = createQuery(() => ({ queryFn: () => findUsers(name) }))
  const count = createQuery(() => ({ queryFn: () => countUsers(page.url.searchParams.get('name')) }))
</script>

<a href="?name=G" data-sveltekit-preload-data="off">G</a>
<p>{users.data?.join(', ')}</p>
<p>{count.data} found</p>
