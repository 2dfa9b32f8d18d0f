import { createQueryKeys, mergeQueryKeys } from '@lukemorales/query-key-factory'
import { useQuery, useQueryClient } from '@tanstack/react-query'
import { getTeam, getTeams, getUser } from '../api'
import { Names } from '../names'

export const queries = mergeQueryKeys(
  createQueryKeys('users', { detail: (id: number) => ({ queryKey: [id], queryFn: () => getUser(id) }) }),
  createQueryKeys('teams', { all: null, detail: (id: number) => [id] }),
)

export function Page({ id }: { id: number }) {
  const client = useQueryClient()
  return (
    <>
      <Names of={useQuery(queries.users.detail(id)).data} />
      <Names of={useQuery({ queryFn: () => getTeam(id) }).data} />
      <Names of={useQuery({ ...queries.teams.all, queryFn: getTeams }).data} />
      <button onClick={() => client.invalidateQueries({ queryKey: queries.users._def })}>Refresh user</button>
    </>
  )
}

export function Team({ id }: { id: number }) {
  const written = useQuery({ queryKey: queries.teams.detail(id).queryKey, queryFn: () => getTeam(id) })
  const spread = useQuery({ queryFn: () => getTeam(id), ...queries.teams.detail(id) })
  return <Names of={[written.data, spread.data]} />
}
