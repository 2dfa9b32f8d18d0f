import { QueryClient, dehydrate, hydrate, useQuery } from '@tanstack/react-query'
import { useState } from 'react'
import { getGreeting } from './api'
import { readOrders } from './database.server'

const countOrders = async (page) => (await readOrders(page)).length + 'only-the-server-knows'.length

export async function loader() {
  const client = new QueryClient()
  await client.prefetchQuery({ queryFn: () => getGreeting('Ada') })
  await client.prefetchQuery({ queryFn: () => readOrders(1) })
  await client.prefetchQuery({ queryFn: () => countOrders(1) })
  return dehydrate(client)
}

export default function Page({ loaderData }) {
  const [client] = useState(() => new QueryClient())
  hydrate(client, loaderData)
  const { data } = useQuery({ queryFn: () => getGreeting('Ada'), staleTime: Infinity }, client)
  return <output>{data}</output>
}
