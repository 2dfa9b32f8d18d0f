import { QueryClient, dehydrate, hydrate, useQuery } from '@tanstack/react-query'
import { useState } from 'react'
import { getGreeting } from '../api'
import { readOrders } from '../database'

const countOrders = async (page) => (await readOrders(page)).length + 'only-the-server-knows'.length

export async function getServerSideProps() {
  const client = new QueryClient()
  await client.prefetchQuery({ queryFn: () => getGreeting('Ada') })
  await client.prefetchQuery({ queryFn: () => readOrders(1) })
  await client.prefetchQuery({ queryFn: () => countOrders(1) })
  return { props: { state: dehydrate(client) } }
}

export default function Page({ state }) {
  const [client] = useState(() => new QueryClient())
  hydrate(client, state)
  const { data } = useQuery({ queryFn: () => getGreeting('Ada'), staleTime: Infinity }, client)
  return <output>{data}</output>
}
