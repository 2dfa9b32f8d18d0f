import {
  usePrefetchQuery,
  useSuspenseInfiniteQuery,
  useSuspenseQueries,
  useSuspenseQuery,
} from '@tanstack/react-query'
import { Suspense } from 'react'
import { getPage, getTeam, getTeams, getUser, getUsers } from './api'
import { Names } from './names'

const loading = <output>Loading</output>

function Member({ id }: { id: number }) {
  const { data: user } = useSuspenseQuery({ queryFn: () => getUser(id) })
  const { data: teams } = useSuspenseQuery({ queryFn: getTeams })
  return <Names of={[user, ...teams]} />
}

export function MemberPage({ id }: { id: number }) {
  usePrefetchQuery({ queryFn: getTeams })
  return (
    <Suspense fallback={loading}>
      <Member id={id} />
    </Suspense>
  )
}

/** React throws away the state of a render that suspends, so a key tied to an object's identity would loop. */
function Directory({ teamIds, userIds }: { teamIds: number[]; userIds: number[] }) {
  const teams = useSuspenseQueries({ queries: teamIds.map((id) => ({ queryFn: () => getTeam(id) })) })
  const ids = new Set(userIds)
  const users = useSuspenseQuery({ queryFn: () => getUsers(ids) })
  const todos = useSuspenseInfiniteQuery({
    queryFn: ({ pageParam }) => getPage('todos', pageParam),
    initialPageParam: 1,
    getNextPageParam: () => null,
  })
  return <Names of={[...teams.map((team) => team.data), ...users.data, ...todos.data.pages.flat()]} />
}

export function DirectoryPage(props: { teamIds: number[]; userIds: number[] }) {
  return (
    <Suspense fallback={loading}>
      <Directory {...props} />
    </Suspense>
  )
}
