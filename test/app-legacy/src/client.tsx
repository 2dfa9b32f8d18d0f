import { useQueries, useQueryClient } from '@tanstack/react-query'
import { keyOf } from 'query-autokey'
import { getUser } from './api'
import { Names } from './names'

export function Members({ ids }: { ids: number[] }) {
  const users = useQueries({ queries: ids.map((id) => ({ queryFn: () => getUser(id) })) })
  return <Names of={users.map((user) => user.data)} />
}

export function Buttons({ id }: { id: number }) {
  const client = useQueryClient()
  return (
    <>
      <button onClick={() => client.prefetchQuery({ queryFn: () => getUser(id) })}>Prefetch</button>
      <button onClick={() => client.invalidateQueries(keyOf(() => getUser(id)))}>Refresh</button>
    </>
  )
}
