export type Row = { id: number; name: string; teamId: number }

async function request<T>(path: string, init?: RequestInit): Promise<T> {
  return (await fetch(`${process.env.API_URL}${path}`, init)).json()
}

export const getUser = (id: number, init?: RequestInit) => request<Row>(`/users/${id}`, init)
export const getTeam = (id: number) => request<Row>(`/teams/${id}`)
export const getPage = (table: string, page: number) => request<Row[]>(`/${table}?page=${page}`)
