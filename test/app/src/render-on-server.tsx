// A program of its own: it prints the page's HTML and its dehydrated cache as JSON.
import { QueryClient, dehydrate } from '@tanstack/react-query'
import { renderToString } from 'react-dom/server'
import { getUser, getUsers } from './api'
import { feedOptions, teamOptions, todoOptions } from './dashboard'
import { Document } from './document'

async function renderPage(userId: number, others: Set<number>) {
  const client = new QueryClient()
  await Promise.all([
    client.query({ queryFn: () => getUser(userId) }),
    client.prefetchQuery({ queryFn: () => getUsers(others) }),
    client.ensureQueryData(teamOptions(userId)),
    client.fetchQuery(todoOptions(userId)),
    client.prefetchInfiniteQuery(feedOptions),
  ])
  const state = dehydrate(client)
  return { state, html: renderToString(<Document client={new QueryClient()} state={state} />) }
}

void renderPage(1, new Set([2, 3])).then((page) => console.log(JSON.stringify(page)))
