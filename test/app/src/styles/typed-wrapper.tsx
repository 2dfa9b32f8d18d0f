import { useQueryClient } from '@tanstack/react-query'
import { keyOf } from 'query-autokey'
import { type Row, getTeam, getTeams, getUser } from '../api'
import { Names } from '../names'
import { useAppQuery } from './use-app-query'

const nobody = { id: 0, name: 'Nobody' }

export function Page({ id }: { id: number }) {
  const client = useQueryClient()
  return (
    <>
      <Names of={useAppQuery<Row>({ queryFn: () => getUser(id), fallback: nobody })} />
      <Names of={useAppQuery({ queryFn: () => getTeam(id), fallback: nobody })} />
      <Names of={useAppQuery({ queryFn: getTeams, fallback: [] })} />
      <button onClick={() => client.invalidateQueries({ queryKey: keyOf(getUser) })}>Refresh user</button>
    </>
  )
}
