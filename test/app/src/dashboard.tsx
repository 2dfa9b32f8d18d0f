// One query for each shape of key that has to survive being stored.
import { infiniteQueryOptions, queryOptions, useInfiniteQuery, useQuery } from '@tanstack/react-query'
import { type Row, type Todo, getPage, getUser, getUsers } from './api'
import { request } from './api/http'
import { Names } from './names'

enum Status {
  Open = 'open',
  Done = 'done',
}

const loadTeam = (id: number) => request<Row>(`/teams/${id}`)

export const teamOptions = (id: number) => queryOptions({ queryFn: () => loadTeam(id) })

export const todoOptions = (owner: number) =>
  queryOptions({
    queryFn: async () => {
      const todos = await request<Todo[]>(`/todos?owner=${owner}`)
      return todos.filter((todo) => todo.status === Status.Open)
    },
  })

export const feedOptions = infiniteQueryOptions({
  queryFn: ({ pageParam }) => getPage('todos', pageParam),
  initialPageParam: 2,
  getNextPageParam: (_rows, _pages, page) => page + 1,
})

export function Dashboard({ id }: { id: number }) {
  const friends = new Set([2, 3])
  return (
    <main>
      <Names of={useQuery({ queryFn: () => getUser(id) }).data} />
      <Names of={useQuery({ queryFn: () => getUsers(friends) }).data} />
      <Names of={useQuery(teamOptions(id)).data} />
      <Names of={useQuery(todoOptions(id)).data} />
      <Names of={useInfiniteQuery(feedOptions).data?.pages.flat()} />
    </main>
  )
}
