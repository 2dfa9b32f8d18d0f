import createClient, { type Client } from 'openapi-fetch'
import { identify } from 'query-autokey'
import { createContext, useContext } from 'react'

interface Row {
  id: number
  name: string
}

interface Operation {
  parameters: { path: { id: number } }
  responses: { 200: { content: { 'application/json': Row } } }
}

interface Paths {
  '/{id}': {
    get: Operation
    patch: Operation & { requestBody: { content: { 'application/json': { name: string } } } }
  }
}

export const connect = (table: string) =>
  identify(createClient<Paths>({ baseUrl: `${process.env.API_URL}/${table}` }), table)

export const ApiContext = createContext<Client<Paths> | undefined>(undefined)

export function useApi() {
  const api = useContext(ApiContext)
  if (!api) throw Error('No client')
  return api
}

export async function unwrap<T>(request: Promise<{ data?: T }>): Promise<T> {
  const { data } = await request
  if (!data) throw Error('No data')
  return data
}
