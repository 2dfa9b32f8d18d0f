import { type Row, type User, request } from '../api/http'

const crud = <T>(route: string) => ({
  index: () => request<T[]>(route),
  show: (id: number) => request<T>(`${route}/${id}`),
})

export const users = crud<User>('/users')
export const teams = crud<Row>('/teams')
