import { type QueryFunction, useQuery, useQueryClient } from '@tanstack/react-query'
import { type Row, getTeam } from '../api'
import { request } from '../api/http'
import { Names } from '../names'

/** It builds the URL from the key, so one element more would show in the request. */
const queryFn: QueryFunction = ({ queryKey }) => request(`/${queryKey.join('/')}`)

export const defaults = { queryFn }

export function Page({ id }: { id: number }) {
  const client = useQueryClient()
  return (
    <>
      <Names of={useQuery<Row>({ queryKey: ['users', id] }).data} />
      <Names of={useQuery({ queryFn: () => getTeam(id) }).data} />
      <Names of={useQuery<Row[]>({ queryKey: ['teams'] }).data} />
      <button onClick={() => client.invalidateQueries({ queryKey: ['users'] })}>Refresh user</button>
    </>
  )
}
