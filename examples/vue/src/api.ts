export interface Element {
  symbol: string
  name: string
  number: number
  mass: number
  group: string
  starred: boolean
}

async function request<T>(path: string, method = 'GET'): Promise<T> {
  const response = await fetch(`/api/elements${path}`, { method })
  if (!response.ok) throw new Error(`The server answered ${response.status}.`)
  return (await response.json()) as T
}

export const listElements = (group: string) => request<Element[]>(`?group=${encodeURIComponent(group)}`)
export const getElement = (symbol: string) => request<Element>(`/${symbol}`)
export const setStar = (symbol: string, starred: boolean) =>
  request<Element>(`/${symbol}/star`, starred ? 'PUT' : 'DELETE')
