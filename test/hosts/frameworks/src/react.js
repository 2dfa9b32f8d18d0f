import { QueryClient, dehydrate } from '@tanstack/react-query'
import { getUser } from './api'

export async function dehydrateInReact(id) {
  const client = new QueryClient()
  await client.prefetchQuery({ queryFn: () => getUser(id) })
  return JSON.parse(JSON.stringify(dehydrate(client)))
}
