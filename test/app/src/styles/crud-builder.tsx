import { useQuery, useQueryClient } from '@tanstack/react-query'
import { keyOf } from 'query-autokey'
import { Names } from '../names'
import { teams, users } from './resources'

export function Page({ id }: { id: number }) {
  const client = useQueryClient()
  return (
    <>
      <Names of={useQuery({ queryFn: () => users.show(id) }).data} />
      <Names of={useQuery({ queryFn: () => teams.show(id) }).data} />
      <Names of={useQuery({ queryFn: teams.index }).data} />
      <button onClick={() => client.invalidateQueries({ queryKey: keyOf(users.show) })}>Refresh user</button>
    </>
  )
}
