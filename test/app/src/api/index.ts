import { type Row, type Todo, type User, patch, request } from './http'

export type { Row, Todo, User }

export const getUser = (id: number, init?: RequestInit) => request<User>(`/users/${id}`, init)
export const getTeam = (id: number) => request<Row>(`/teams/${id}`)
export const getTeams = () => request<Row[]>('/teams')
export const getPage = (table: string, page: number) => request<Row[]>(`/${table}?page=${page}`)
export const getTodos = (status: string, owner?: number) =>
  request<Todo[]>(`/todos?status=${status}&owner=${owner}`)
export const findTodos = (filter: { status?: string; owner?: number }) =>
  request<Todo[]>(`/todos?owner=${filter.owner}&status=${filter.status}`)

export async function getUsers(ids: Set<number>) {
  return Promise.all([...ids].map((id) => getUser(id)))
}

export const rename = (table: string, id: number, name: string) => patch<Row>(`/${table}/${id}`, { name })
