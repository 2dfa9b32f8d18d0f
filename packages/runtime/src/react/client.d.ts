import type * as Q from '@tanstack/react-query'
import type { Unkeyed } from './keyless.cjs'

/**
 * `never` in a call, which takes the default of `TUse`. `bind` reads the signature with `unknown` for it, and
 * keeps a method's overloads only when its `this` is `unknown`.
 */
type Uncallable<TUse> = unknown extends TUse ? unknown : never

declare module '@tanstack/react-query' {
  interface QueryClient {
    query<
      TQueryFnData,
      TError = Q.DefaultError,
      TData = TQueryFnData,
      TQueryData = TQueryFnData,
      TQueryKey extends Q.QueryKey = Q.QueryKey,
      TPageParam = never,
      TWritten = undefined,
    >(
      options: Unkeyed<
        Q.QueryExecuteOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey, TPageParam>,
        TQueryKey,
        TWritten
      >,
    ): Promise<TData>
    query<
      TQueryFnData,
      TError = Q.DefaultError,
      TData = TQueryFnData,
      TQueryData = TQueryFnData,
      TQueryKey extends Q.QueryKey = Q.QueryKey,
      TPageParam = never,
      TUse = 'call',
    >(
      this: Uncallable<TUse>,
      options: Q.QueryExecuteOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey, TPageParam>,
    ): Promise<TData>

    infiniteQuery<
      TQueryFnData,
      TError = Q.DefaultError,
      TData = Q.InfiniteData<TQueryFnData>,
      TQueryKey extends Q.QueryKey = Q.QueryKey,
      TPageParam = unknown,
      TWritten = undefined,
    >(
      options: Unkeyed<
        Q.InfiniteQueryExecuteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
        TQueryKey,
        TWritten
      >,
    ): Promise<
      TData[] extends Q.InfiniteData<TQueryFnData>[] ? Q.InfiniteData<TQueryFnData, TPageParam> : TData
    >
    infiniteQuery<
      TQueryFnData,
      TError = Q.DefaultError,
      TData = Q.InfiniteData<TQueryFnData>,
      TQueryKey extends Q.QueryKey = Q.QueryKey,
      TPageParam = unknown,
      TUse = 'call',
    >(
      this: Uncallable<TUse>,
      options: Q.InfiniteQueryExecuteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
    ): Promise<
      TData[] extends Q.InfiniteData<TQueryFnData>[] ? Q.InfiniteData<TQueryFnData, TPageParam> : TData
    >

    fetchQuery<
      TQueryFnData,
      TError = Q.DefaultError,
      TData = TQueryFnData,
      TQueryKey extends Q.QueryKey = Q.QueryKey,
      TPageParam = never,
      TWritten = undefined,
    >(
      options: Unkeyed<
        Q.FetchQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
        TQueryKey,
        TWritten
      >,
    ): Promise<TData>
    fetchQuery<
      TQueryFnData,
      TError = Q.DefaultError,
      TData = TQueryFnData,
      TQueryKey extends Q.QueryKey = Q.QueryKey,
      TPageParam = never,
      TUse = 'call',
    >(
      this: Uncallable<TUse>,
      options: Q.FetchQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
    ): Promise<TData>

    prefetchQuery<
      TQueryFnData = unknown,
      TError = Q.DefaultError,
      TData = TQueryFnData,
      TQueryKey extends Q.QueryKey = Q.QueryKey,
      TWritten = undefined,
    >(
      options: Unkeyed<Q.FetchQueryOptions<TQueryFnData, TError, TData, TQueryKey>, TQueryKey, TWritten>,
    ): Promise<void>
    prefetchQuery<
      TQueryFnData = unknown,
      TError = Q.DefaultError,
      TData = TQueryFnData,
      TQueryKey extends Q.QueryKey = Q.QueryKey,
      TUse = 'call',
    >(
      this: Uncallable<TUse>,
      options: Q.FetchQueryOptions<TQueryFnData, TError, TData, TQueryKey>,
    ): Promise<void>

    ensureQueryData<
      TQueryFnData,
      TError = Q.DefaultError,
      TData = TQueryFnData,
      TQueryKey extends Q.QueryKey = Q.QueryKey,
      TWritten = undefined,
    >(
      options: Unkeyed<Q.EnsureQueryDataOptions<TQueryFnData, TError, TData, TQueryKey>, TQueryKey, TWritten>,
    ): Promise<TData>
    ensureQueryData<
      TQueryFnData,
      TError = Q.DefaultError,
      TData = TQueryFnData,
      TQueryKey extends Q.QueryKey = Q.QueryKey,
      TUse = 'call',
    >(
      this: Uncallable<TUse>,
      options: Q.EnsureQueryDataOptions<TQueryFnData, TError, TData, TQueryKey>,
    ): Promise<TData>

    fetchInfiniteQuery<
      TQueryFnData,
      TError = Q.DefaultError,
      TData = TQueryFnData,
      TQueryKey extends Q.QueryKey = Q.QueryKey,
      TPageParam = unknown,
      TWritten = undefined,
    >(
      options: Unkeyed<
        Q.FetchInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
        TQueryKey,
        TWritten
      >,
    ): Promise<Q.InfiniteData<TData, TPageParam>>
    fetchInfiniteQuery<
      TQueryFnData,
      TError = Q.DefaultError,
      TData = TQueryFnData,
      TQueryKey extends Q.QueryKey = Q.QueryKey,
      TPageParam = unknown,
      TUse = 'call',
    >(
      this: Uncallable<TUse>,
      options: Q.FetchInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
    ): Promise<Q.InfiniteData<TData, TPageParam>>

    prefetchInfiniteQuery<
      TQueryFnData,
      TError = Q.DefaultError,
      TData = TQueryFnData,
      TQueryKey extends Q.QueryKey = Q.QueryKey,
      TPageParam = unknown,
      TWritten = undefined,
    >(
      options: Unkeyed<
        Q.FetchInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
        TQueryKey,
        TWritten
      >,
    ): Promise<void>
    prefetchInfiniteQuery<
      TQueryFnData,
      TError = Q.DefaultError,
      TData = TQueryFnData,
      TQueryKey extends Q.QueryKey = Q.QueryKey,
      TPageParam = unknown,
      TUse = 'call',
    >(
      this: Uncallable<TUse>,
      options: Q.FetchInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
    ): Promise<void>

    ensureInfiniteQueryData<
      TQueryFnData,
      TError = Q.DefaultError,
      TData = TQueryFnData,
      TQueryKey extends Q.QueryKey = Q.QueryKey,
      TPageParam = unknown,
      TWritten = undefined,
    >(
      options: Unkeyed<
        Q.EnsureInfiniteQueryDataOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
        TQueryKey,
        TWritten
      >,
    ): Promise<Q.InfiniteData<TData, TPageParam>>
    ensureInfiniteQueryData<
      TQueryFnData,
      TError = Q.DefaultError,
      TData = TQueryFnData,
      TQueryKey extends Q.QueryKey = Q.QueryKey,
      TPageParam = unknown,
      TUse = 'call',
    >(
      this: Uncallable<TUse>,
      options: Q.EnsureInfiniteQueryDataOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
    ): Promise<Q.InfiniteData<TData, TPageParam>>
  }
}
