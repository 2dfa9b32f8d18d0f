/* eslint-disable @typescript-eslint/unified-signatures -- these mirror the library, so that they infer alike */
import type * as Q from '@tanstack/react-query'
import type { Unkeyed } from './keyless.cjs'

declare module '@tanstack/react-query' {
  function useQuery<
    TQueryFnData = unknown,
    TError = Q.DefaultError,
    TData = TQueryFnData,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
    TWritten = undefined,
  >(
    options: Unkeyed<
      Q.DefinedInitialDataOptions<TQueryFnData, TError, TData, TQueryKey>,
      TQueryKey,
      TWritten
    >,
    queryClient?: Q.QueryClient,
  ): Q.DefinedUseQueryResult<TData, TError>
  function useQuery<
    TQueryFnData = unknown,
    TError = Q.DefaultError,
    TData = TQueryFnData,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
    TWritten = undefined,
  >(
    options: Unkeyed<
      Q.UndefinedInitialDataOptions<TQueryFnData, TError, TData, TQueryKey>,
      TQueryKey,
      TWritten
    >,
    queryClient?: Q.QueryClient,
  ): Q.UseQueryResult<TData, TError>
  function useQuery<
    TQueryFnData = unknown,
    TError = Q.DefaultError,
    TData = TQueryFnData,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
    TWritten = undefined,
  >(
    options: Unkeyed<Q.UseQueryOptions<TQueryFnData, TError, TData, TQueryKey>, TQueryKey, TWritten>,
    queryClient?: Q.QueryClient,
  ): Q.UseQueryResult<TData, TError>
  function useQuery<
    TQueryFnData = unknown,
    TError = Q.DefaultError,
    TData = TQueryFnData,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
  >(
    this: never,
    options: Q.UseQueryOptions<TQueryFnData, TError, TData, TQueryKey>,
    queryClient?: Q.QueryClient,
  ): Q.UseQueryResult<TData, TError>

  function useSuspenseQuery<
    TQueryFnData = unknown,
    TError = Q.DefaultError,
    TData = TQueryFnData,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
    TWritten = undefined,
  >(
    options: Unkeyed<Q.UseSuspenseQueryOptions<TQueryFnData, TError, TData, TQueryKey>, TQueryKey, TWritten>,
    queryClient?: Q.QueryClient,
  ): Q.UseSuspenseQueryResult<TData, TError>
  function useSuspenseQuery<
    TQueryFnData = unknown,
    TError = Q.DefaultError,
    TData = TQueryFnData,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
  >(
    this: never,
    options: Q.UseSuspenseQueryOptions<TQueryFnData, TError, TData, TQueryKey>,
    queryClient?: Q.QueryClient,
  ): Q.UseSuspenseQueryResult<TData, TError>

  function usePrefetchQuery<
    TQueryFnData = unknown,
    TError = Q.DefaultError,
    TData = TQueryFnData,
    TQueryData = TQueryFnData,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
    TWritten = undefined,
  >(
    options: Unkeyed<
      Q.UsePrefetchQueryOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>,
      TQueryKey,
      TWritten
    >,
    queryClient?: Q.QueryClient,
  ): void
  function usePrefetchQuery<
    TQueryFnData = unknown,
    TError = Q.DefaultError,
    TData = TQueryFnData,
    TQueryData = TQueryFnData,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
  >(
    this: never,
    options: Q.UsePrefetchQueryOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>,
    queryClient?: Q.QueryClient,
  ): void

  function queryOptions<
    TQueryFnData = unknown,
    TError = Q.DefaultError,
    TData = TQueryFnData,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
    TWritten = undefined,
  >(
    options: Unkeyed<
      Q.DefinedInitialDataOptions<TQueryFnData, TError, TData, TQueryKey>,
      TQueryKey,
      TWritten
    >,
  ): Q.DefinedInitialDataOptions<TQueryFnData, TError, TData, TQueryKey> &
    Q.QueryKeyWithDataTag<TQueryKey, TQueryFnData, TError>
  function queryOptions<
    TQueryFnData = unknown,
    TError = Q.DefaultError,
    TData = TQueryFnData,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
    TWritten = undefined,
  >(
    options: Unkeyed<Q.UnusedSkipTokenOptions<TQueryFnData, TError, TData, TQueryKey>, TQueryKey, TWritten>,
  ): Q.UnusedSkipTokenOptions<TQueryFnData, TError, TData, TQueryKey> &
    Q.QueryKeyWithDataTag<TQueryKey, TQueryFnData, TError>
  function queryOptions<
    TQueryFnData = unknown,
    TError = Q.DefaultError,
    TData = TQueryFnData,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
    TWritten = undefined,
  >(
    options: Unkeyed<
      Q.UndefinedInitialDataOptions<TQueryFnData, TError, TData, TQueryKey>,
      TQueryKey,
      TWritten
    >,
  ): Q.UndefinedInitialDataOptions<TQueryFnData, TError, TData, TQueryKey> &
    Q.QueryKeyWithDataTag<TQueryKey, TQueryFnData, TError>
  function queryOptions<
    TQueryFnData = unknown,
    TError = Q.DefaultError,
    TData = TQueryFnData,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
  >(
    this: never,
    options: Q.UndefinedInitialDataOptions<TQueryFnData, TError, TData, TQueryKey>,
  ): Q.UndefinedInitialDataOptions<TQueryFnData, TError, TData, TQueryKey> &
    Q.QueryKeyWithDataTag<TQueryKey, TQueryFnData, TError>
}
