import { type QueryKey, useQuery } from '@tanstack/react-query'

type AppQuery<T> = { queryFn: () => Promise<T>; queryKey?: QueryKey; fallback: T }

/** The `targets` option names this hook, so its callers get the keys. */
export function useAppQuery<T>({ fallback, ...options }: AppQuery<T>): T {
  return useQuery(options as Required<typeof options>).data ?? fallback
}
