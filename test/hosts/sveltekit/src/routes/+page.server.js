import { QueryClient, dehydrate } from '@tanstack/svelte-query'
import { getUser } from '$lib/api'

export async function load({ url }) {
  const api = url.searchParams.get('api')
  const client = new QueryClient()
  await client.prefetchQuery({ queryFn: () => getUser(api, 1) })
  return { api, queries: dehydrate(client) }
}
