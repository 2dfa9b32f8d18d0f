import {
  type DehydratedState,
  HydrationBoundary,
  type QueryClient,
  QueryClientProvider,
} from '@tanstack/react-query'
import { Dashboard } from './dashboard'

export function Document({ client, state }: { client: QueryClient; state: DehydratedState }) {
  return (
    <QueryClientProvider client={client}>
      <HydrationBoundary state={state}>
        <Dashboard id={1} />
      </HydrationBoundary>
    </QueryClientProvider>
  )
}
