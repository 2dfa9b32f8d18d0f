export interface Moon {
  id: string
  name: string
  planet: string
  radiusKm: number
  orbitDays: number
  color: string
  note: string
  starred: boolean
}

async function request<T>(path: string, method = 'GET'): Promise<T> {
  const response = await fetch(`/api${path}`, { method })
  if (!response.ok) throw new Error(`${method} ${path} failed with status ${response.status}.`)
  return response.json()
}

export const listMoons = ({ page }: { page: number }) =>
  request<{ moons: Moon[]; pageCount: number }>(`/moons?page=${page}`)

export const getMoon = (id: string) => request<Moon>(`/moons/${id}`)

export const starMoon = (id: string, starred: boolean) =>
  request<Moon>(`/moons/${id}/star`, starred ? 'PUT' : 'DELETE')
