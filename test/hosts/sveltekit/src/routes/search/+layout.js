import { QueryClient } from '@tanstack/svelte-query'
import { browser } from '$app/environment'

// On the server only `load` fetches, so the page shows users only if it finds that entry.
export const load = () => ({
  client: new QueryClient({ defaultOptions: { queries: { enabled: browser, staleTime: Infinity } } }),
})
