import { type Row, type User, request } from '../api/http'

type Route<T> = { path: string; response?: T }

export const routes = {
  user: { path: '/users/{id}' } as Route<User>,
  team: { path: '/teams/{id}' } as Route<Row>,
  teams: { path: '/teams' } as Route<Row[]>,
}

export function query<T>(route: Route<T>, { pathParams = {} }: { pathParams?: Record<string, number> } = {}) {
  const path = route.path.replace(/{(\w+)}/g, (_, name) => String(pathParams[name]))
  return ({ signal }: { signal: AbortSignal }) => request<T>(path, { signal })
}
