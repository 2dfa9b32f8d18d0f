import { skipToken, useQuery } from '@tanstack/react-query'
import { useState } from 'react'
import { type User, findTodos, getTeam, getUser, getUsers } from './api'
import { Names } from './names'

export function Profile({ id }: { id: number }) {
  const { data } = useQuery({ queryFn: ({ signal }) => getUser(id, { signal }) })
  return <Names of={data} />
}

/** Each render makes a new filter and a new Set. */
export function Board({ owner, members }: { owner: number; members: number[] }) {
  const [status, setStatus] = useState('open')
  const [renders, setRenders] = useState(1)
  const filter = { status, owner }
  const ids = new Set(members)
  const todos = useQuery({ queryFn: () => findTodos(filter) })
  const users = useQuery({ queryFn: () => getUsers(ids) })
  return (
    <>
      <Names of={todos.data} />
      <Names of={users.data} />
      <button onClick={() => setStatus('done')}>Show done</button>
      <button onClick={() => setRenders(renders + 1)}>Render {renders}</button>
    </>
  )
}

export function DisabledTeam({ session }: { session: { user: User } }) {
  const { data } = useQuery({ queryFn: () => getTeam(session.user.teamId), enabled: !!session?.user })
  return <Names of={data} />
}

export function DependentTeam({ userId }: { userId: number }) {
  const user = useQuery({ queryFn: () => getUser(userId) })
  const team = useQuery({ queryFn: () => getTeam((user.data as User).teamId), enabled: user.isSuccess })
  return <Names of={[user.data, team.data]} />
}

export function SkippedTeam({ userId }: { userId: number }) {
  const { data: user } = useQuery({ queryFn: () => getUser(userId) })
  const { data: team } = useQuery({ queryFn: user ? () => getTeam(user.teamId) : skipToken })
  return <Names of={[user, team]} />
}
