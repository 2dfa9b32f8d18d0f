import 'query-autokey/react'
import { QueryClient } from '@tanstack/react-query'
import { requireKeys } from 'query-autokey'

// Only this app changes the data, so it stays fresh until a mutation says otherwise.
export const createQueryClient = () =>
  new QueryClient({ defaultOptions: { queries: { ...requireKeys, staleTime: Infinity } } })
