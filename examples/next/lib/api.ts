export interface ChemicalElement {
  number: number
  symbol: string
  name: string
  mass: number
  group: number
  note: string
  collected: boolean
}

async function request<T>(path: string, init?: RequestInit): Promise<T> {
  // The app's own routes stand in for a back end, and the server needs their full address.
  const origin = typeof window === 'undefined' ? `http://127.0.0.1:${process.env.PORT}` : ''
  const response = await fetch(`${origin}/api${path}`, init)
  if (!response.ok) throw new Error(`${path} failed with status ${response.status}.`)
  return response.json()
}

export const listElements = (page: number) =>
  request<{ elements: ChemicalElement[]; pageCount: number }>(`/elements?page=${page}`)

export const getElement = (symbol: string) => request<ChemicalElement>(`/elements/${symbol}`)

export const listGroup = (group: number) => request<{ symbol: string; name: string }[]>(`/groups/${group}`)

export const collectElement = (symbol: string, collected: boolean) =>
  request<ChemicalElement>(`/elements/${symbol}`, { method: 'PATCH', body: JSON.stringify({ collected }) })
