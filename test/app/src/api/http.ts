export type Row = { id: number; name: string }
export type User = Row & { teamId: number }
export type Todo = Row & { status: string; owner: number }

export async function request<T>(path: string, init?: RequestInit): Promise<T> {
  const response = await fetch(`${process.env.API_URL}${path}`, init)
  if (!response.ok) throw new Error(`${path} answered ${response.status}`)
  return response.json()
}

export const patch = <T>(path: string, changes: Partial<T>) =>
  request<T>(path, { method: 'PATCH', body: JSON.stringify(changes) })
