import { useQuery, useQueryClient } from '@tanstack/react-query'
import { keyOf } from 'query-autokey'
import { Names } from '../names'
import { query, routes } from './routes'

export function Page({ id }: { id: number }) {
  const client = useQueryClient()
  const everyUser = keyOf(() => query(routes.user))
  return (
    <>
      <Names of={useQuery({ queryFn: query(routes.user, { pathParams: { id } }) }).data} />
      <Names of={useQuery({ queryFn: query(routes.team, { pathParams: { id } }) }).data} />
      <Names of={useQuery({ queryFn: query(routes.teams) }).data} />
      <button onClick={() => client.invalidateQueries({ queryKey: everyUser })}>Refresh user</button>
    </>
  )
}
