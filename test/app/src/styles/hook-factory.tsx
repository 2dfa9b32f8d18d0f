import { queryOptions, useQuery, useQueryClient } from '@tanstack/react-query'
import { identify } from 'query-autokey'
import type { Row } from '../api'
import { Names } from '../names'
import { teams, users } from './resources'

type Api = { index: () => Promise<Row[]>; show: (id: number) => Promise<Row> }

function createHooks(name: string, resource: Api) {
  const api = identify(resource, name)
  const one = (id: number) => queryOptions({ queryFn: () => api.show(id) })
  return {
    keyOfOne: (id: number) => one(id).queryKey,
    useOne: (id: number) => useQuery(one(id)),
    useAll: () => useQuery({ queryFn: () => api.index() }),
  }
}

const userHooks = createHooks('users', users)
const teamHooks = createHooks('teams', teams)

export function Page({ id }: { id: number }) {
  const client = useQueryClient()
  return (
    <>
      <Names of={userHooks.useOne(id).data} />
      <Names of={teamHooks.useOne(id).data} />
      <Names of={teamHooks.useAll().data} />
      <button onClick={() => client.invalidateQueries({ queryKey: userHooks.keyOfOne(id) })}>
        Refresh user
      </button>
    </>
  )
}
