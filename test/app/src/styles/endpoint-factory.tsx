import { queryOptions, useQuery, useQueryClient } from '@tanstack/react-query'
import { type Row, request } from '../api/http'
import { Names } from '../names'

function createHooks({ endpoint }: { endpoint: string }) {
  const one = (id: number) => queryOptions({ queryFn: () => request<Row>(`${endpoint}/${id}`) })
  return {
    keyOfOne: (id: number) => one(id).queryKey,
    useOne: (id: number) => useQuery(one(id)),
    useAll: () => useQuery({ queryFn: () => request<Row[]>(endpoint) }),
  }
}

const users = createHooks({ endpoint: '/users' })
const teams = createHooks({ endpoint: '/teams' })

export function Page({ id }: { id: number }) {
  const client = useQueryClient()
  return (
    <>
      <Names of={users.useOne(id).data} />
      <Names of={teams.useOne(id).data} />
      <Names of={teams.useAll().data} />
      <button onClick={() => client.invalidateQueries({ queryKey: users.keyOfOne(id) })}>Refresh user</button>
    </>
  )
}
