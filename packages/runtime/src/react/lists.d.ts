import type * as Q from '@tanstack/react-query'
import type { AnyOptions, Keyless } from './keyless.cjs'

/** A keyed entry may rely on a default query function. */
type Entry<TOptions> = TOptions extends AnyOptions ? TOptions | Keyless<TOptions> : never

// `T` is inferred only through a branch that holds it bare.
type Entries<T extends unknown[]> = readonly unknown[] extends T
  ? T
  : { [K in keyof T]: Entry<Q.QueriesOptions<[T[K]]>[0]> }

type SuspenseEntries<T extends unknown[]> = readonly unknown[] extends T
  ? T
  : { [K in keyof T]: Entry<Q.SuspenseQueriesOptions<[T[K]]>[0]> }

declare module '@tanstack/react-query' {
  function useQueries<T extends unknown[], TCombinedResult = Q.QueriesResults<T>>(
    options: {
      queries: readonly [...Entries<T>]
      combine?: (result: Q.QueriesResults<T>) => TCombinedResult
      subscribed?: boolean
    },
    queryClient?: Q.QueryClient,
  ): TCombinedResult
  function useQueries<T extends unknown[], TCombinedResult = Q.QueriesResults<T>>(
    this: never,
    options: {
      queries: readonly [...Q.QueriesOptions<T>]
      combine?: (result: Q.QueriesResults<T>) => TCombinedResult
      subscribed?: boolean
    },
    queryClient?: Q.QueryClient,
  ): TCombinedResult

  function useSuspenseQueries<T extends unknown[], TCombinedResult = Q.SuspenseQueriesResults<T>>(
    options: {
      queries: readonly [...SuspenseEntries<T>]
      combine?: (result: Q.SuspenseQueriesResults<T>) => TCombinedResult
    },
    queryClient?: Q.QueryClient,
  ): TCombinedResult
  function useSuspenseQueries<T extends unknown[], TCombinedResult = Q.SuspenseQueriesResults<T>>(
    this: never,
    options: {
      queries: readonly [...Q.SuspenseQueriesOptions<T>]
      combine?: (result: Q.SuspenseQueriesResults<T>) => TCombinedResult
    },
    queryClient?: Q.QueryClient,
  ): TCombinedResult
}
