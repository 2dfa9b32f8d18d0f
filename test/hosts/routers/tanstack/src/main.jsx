// Visits both routes with one cache, and prints what each showed.
import { text } from 'node:stream/consumers'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { RouterProvider, createMemoryHistory, createRouter } from '@tanstack/react-router'
import { prerenderToNodeStream } from 'react-dom/static'
import { requests } from './api'
import { routeTree } from './routeTree.gen'

const client = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } })

async function visit(path) {
  const history = createMemoryHistory({ initialEntries: [path] })
  const router = createRouter({ routeTree, history, context: { client } })
  await router.load()
  const { prelude } = await prerenderToNodeStream(
    <QueryClientProvider client={client}>
      <RouterProvider router={router} />
    </QueryClientProvider>,
  )
  return /<output>(.*)<\/output>/.exec(await text(prelude))[1]
}

async function main() {
  const shown = [await visit('/posts'), await visit('/users')]
  const keys = client
    .getQueryCache()
    .getAll()
    .map(({ queryKey }) => queryKey)
  console.log(JSON.stringify({ shown, requests, keys }))
}

void main()
