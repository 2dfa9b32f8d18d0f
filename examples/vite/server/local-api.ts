import type { Connect, Plugin } from 'vite'
import { moons } from './moons.ts'

const PAGE_SIZE = 4

function answer(method: string | undefined, { pathname, searchParams }: URL): unknown {
  const [, collection, id, action] = pathname.split('/')
  if (collection !== 'moons') return undefined
  if (!id) {
    const start = (Number(searchParams.get('page') ?? 1) - 1) * PAGE_SIZE
    return { moons: moons.slice(start, start + PAGE_SIZE), pageCount: Math.ceil(moons.length / PAGE_SIZE) }
  }
  const moon = moons.find((moon) => moon.id === id)
  if (moon && action === 'star' && method !== 'GET') moon.starred = method === 'PUT'
  return moon
}

const handle: Connect.SimpleHandleFunction = (request, response) => {
  const body = answer(request.method, new URL(request.url ?? '/', 'http://localhost'))
  response.writeHead(body ? 200 : 404, { 'content-type': 'application/json' })
  response.end(JSON.stringify(body ?? { error: 'Not found' }))
}

/** Serves `/api` from memory, in `vite` and in `vite preview`. */
export const localApi = (): Plugin => ({
  name: 'local-api',
  configureServer: (server) => void server.middlewares.use('/api', handle),
  configurePreviewServer: (server) => void server.middlewares.use('/api', handle),
})
