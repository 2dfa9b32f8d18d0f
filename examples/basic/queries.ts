import type { QueryClient } from '@tanstack/query-core'

const todos = [
  { id: 1, title: 'Write the query', tag: 'work' },
  { id: 2, title: 'Skip the key', tag: 'fun' },
]

export const getTodos = async () => todos.map((todo) => todo.title)
export const getTodo = async (id: number) => todos[id - 1]
export const search = async (tags: Set<string>) => todos.filter((todo) => tags.has(todo.tag))

export async function fetchAll(client: QueryClient, id = 1, field: 'title' | 'tag' = 'title') {
  const tags = new Set(['fun'])
  await client.query({ queryFn: getTodos })
  await client.query({ queryFn: () => getTodo(id) })
  await client.query({ queryFn: () => getTodo(id + 1) })
  await client.query({ queryFn: () => search(tags) })
  await client.query({ queryFn: () => getTodo(id).then((todo) => todo[field]) })
  await client.query({ queryFn: async () => [1, 2, id] })
}
