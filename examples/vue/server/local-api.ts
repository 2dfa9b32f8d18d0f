import type { Connect, Plugin } from 'vite'
import type { Element } from '../src/api.ts'

const groups: Record<string, [symbol: string, name: string, number: number, mass: number][]> = {
  'Alkali metals': [
    ['Li', 'Lithium', 3, 6.94],
    ['Na', 'Sodium', 11, 22.99],
    ['K', 'Potassium', 19, 39.1],
    ['Rb', 'Rubidium', 37, 85.47],
  ],
  Halogens: [
    ['F', 'Fluorine', 9, 19],
    ['Cl', 'Chlorine', 17, 35.45],
    ['Br', 'Bromine', 35, 79.9],
    ['I', 'Iodine', 53, 126.9],
  ],
  'Noble gases': [
    ['He', 'Helium', 2, 4],
    ['Ne', 'Neon', 10, 20.18],
    ['Ar', 'Argon', 18, 39.95],
    ['Kr', 'Krypton', 36, 83.8],
  ],
}

const elements: Element[] = Object.entries(groups).flatMap(([group, rows]) =>
  rows.map(([symbol, name, number, mass]) => ({ symbol, name, number, mass, group, starred: false })),
)

function answer(method: string | undefined, { pathname, searchParams }: URL): unknown {
  const [, symbol, action] = pathname.split('/')
  if (!symbol) return elements.filter(({ group }) => group === searchParams.get('group'))
  const element = elements.find((element) => element.symbol === symbol)
  if (element && action === 'star' && method !== 'GET') element.starred = method === 'PUT'
  return element
}

const handle: Connect.SimpleHandleFunction = (request, response) => {
  const body = answer(request.method, new URL(request.url ?? '/', 'http://localhost'))
  response.writeHead(body ? 200 : 404, { 'content-type': 'application/json' })
  response.end(JSON.stringify(body ?? { error: 'Not found' }))
}

/** Serves `/api/elements` from memory, in `vite` and in `vite preview`. */
export const localApi = (): Plugin => ({
  name: 'local-api',
  configureServer: (server) => void server.middlewares.use('/api/elements', handle),
  configurePreviewServer: (server) => void server.middlewares.use('/api/elements', handle),
})
