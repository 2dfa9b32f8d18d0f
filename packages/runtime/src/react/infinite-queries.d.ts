/* eslint-disable @typescript-eslint/unified-signatures -- these mirror the library, so that they infer alike */
import type * as Q from '@tanstack/react-query'
import type { Unkeyed } from './keyless.cjs'

// As in the library, a pair of overloads lets TData default to pages of the inferred TPageParam, and still
// be the third explicit type argument.
declare module '@tanstack/react-query' {
  function useInfiniteQuery<
    TQueryFnData,
    TError = Q.DefaultError,
    TUnset extends Q.UnsetMarker = Q.UnsetMarker,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
    TPageParam = unknown,
    TData = TUnset extends Q.UnsetMarker ? Q.InfiniteData<TQueryFnData, TPageParam> : TUnset,
    TWritten = undefined,
  >(
    options: Unkeyed<
      Q.DefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
      TQueryKey,
      TWritten
    >,
    queryClient?: Q.QueryClient,
  ): Q.DefinedUseInfiniteQueryResult<TData, TError>
  function useInfiniteQuery<
    TQueryFnData,
    TError = Q.DefaultError,
    TData = Q.InfiniteData<TQueryFnData>,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
    TPageParam = unknown,
    TWritten = undefined,
  >(
    options: Unkeyed<
      Q.DefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
      TQueryKey,
      TWritten
    >,
    queryClient?: Q.QueryClient,
  ): Q.DefinedUseInfiniteQueryResult<TData, TError>
  function useInfiniteQuery<
    TQueryFnData,
    TError = Q.DefaultError,
    TUnset extends Q.UnsetMarker = Q.UnsetMarker,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
    TPageParam = unknown,
    TData = TUnset extends Q.UnsetMarker ? Q.InfiniteData<TQueryFnData, TPageParam> : TUnset,
    TWritten = undefined,
  >(
    options: Unkeyed<
      Q.UndefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
      TQueryKey,
      TWritten
    >,
    queryClient?: Q.QueryClient,
  ): Q.UseInfiniteQueryResult<TData, TError>
  function useInfiniteQuery<
    TQueryFnData,
    TError = Q.DefaultError,
    TData = Q.InfiniteData<TQueryFnData>,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
    TPageParam = unknown,
    TWritten = undefined,
  >(
    options: Unkeyed<
      Q.UndefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
      TQueryKey,
      TWritten
    >,
    queryClient?: Q.QueryClient,
  ): Q.UseInfiniteQueryResult<TData, TError>
  function useInfiniteQuery<
    TQueryFnData,
    TError = Q.DefaultError,
    TUnset extends Q.UnsetMarker = Q.UnsetMarker,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
    TPageParam = unknown,
    TData = TUnset extends Q.UnsetMarker ? Q.InfiniteData<TQueryFnData, TPageParam> : TUnset,
    TWritten = undefined,
  >(
    options: Unkeyed<
      Q.UseInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
      TQueryKey,
      TWritten
    >,
    queryClient?: Q.QueryClient,
  ): Q.UseInfiniteQueryResult<TData, TError>
  function useInfiniteQuery<
    TQueryFnData,
    TError = Q.DefaultError,
    TData = Q.InfiniteData<TQueryFnData>,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
    TPageParam = unknown,
    TWritten = undefined,
  >(
    options: Unkeyed<
      Q.UseInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
      TQueryKey,
      TWritten
    >,
    queryClient?: Q.QueryClient,
  ): Q.UseInfiniteQueryResult<TData, TError>
  function useInfiniteQuery<
    TQueryFnData,
    TError = Q.DefaultError,
    TData = Q.InfiniteData<TQueryFnData>,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
    TPageParam = unknown,
  >(
    this: never,
    options: Q.UseInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
    queryClient?: Q.QueryClient,
  ): Q.UseInfiniteQueryResult<TData, TError>

  function useSuspenseInfiniteQuery<
    TQueryFnData,
    TError = Q.DefaultError,
    TUnset extends Q.UnsetMarker = Q.UnsetMarker,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
    TPageParam = unknown,
    TData = TUnset extends Q.UnsetMarker ? Q.InfiniteData<TQueryFnData, TPageParam> : TUnset,
    TWritten = undefined,
  >(
    options: Unkeyed<
      Q.UseSuspenseInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
      TQueryKey,
      TWritten
    >,
    queryClient?: Q.QueryClient,
  ): Q.UseSuspenseInfiniteQueryResult<TData, TError>
  function useSuspenseInfiniteQuery<
    TQueryFnData,
    TError = Q.DefaultError,
    TData = Q.InfiniteData<TQueryFnData>,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
    TPageParam = unknown,
    TWritten = undefined,
  >(
    options: Unkeyed<
      Q.UseSuspenseInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
      TQueryKey,
      TWritten
    >,
    queryClient?: Q.QueryClient,
  ): Q.UseSuspenseInfiniteQueryResult<TData, TError>
  function useSuspenseInfiniteQuery<
    TQueryFnData,
    TError = Q.DefaultError,
    TData = Q.InfiniteData<TQueryFnData>,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
    TPageParam = unknown,
  >(
    this: never,
    options: Q.UseSuspenseInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
    queryClient?: Q.QueryClient,
  ): Q.UseSuspenseInfiniteQueryResult<TData, TError>

  function usePrefetchInfiniteQuery<
    TQueryFnData = unknown,
    TError = Q.DefaultError,
    TData = Q.InfiniteData<TQueryFnData>,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
    TPageParam = unknown,
    TWritten = undefined,
  >(
    options: Unkeyed<
      Q.UsePrefetchInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
      TQueryKey,
      TWritten
    >,
    queryClient?: Q.QueryClient,
  ): void
  function usePrefetchInfiniteQuery<
    TQueryFnData = unknown,
    TError = Q.DefaultError,
    TData = Q.InfiniteData<TQueryFnData>,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
    TPageParam = unknown,
  >(
    this: never,
    options: Q.UsePrefetchInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
    queryClient?: Q.QueryClient,
  ): void
}
