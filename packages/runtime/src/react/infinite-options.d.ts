import type * as Q from '@tanstack/react-query'
import type { Unkeyed } from './keyless.cjs'

// As in the library, a pair of overloads lets TData default to pages of the inferred TPageParam, and still
// be the third explicit type argument.
declare module '@tanstack/react-query' {
  function infiniteQueryOptions<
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
  ): Q.DefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
    Q.QueryKeyWithDataTag<TQueryKey, Q.InfiniteData<TQueryFnData, TPageParam>, TError>
  function infiniteQueryOptions<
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
  ): Q.DefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
    Q.QueryKeyWithDataTag<TQueryKey, Q.InfiniteData<TQueryFnData, TPageParam>, TError>
  function infiniteQueryOptions<
    TQueryFnData,
    TError = Q.DefaultError,
    TUnset extends Q.UnsetMarker = Q.UnsetMarker,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
    TPageParam = unknown,
    TData = TUnset extends Q.UnsetMarker ? Q.InfiniteData<TQueryFnData, TPageParam> : TUnset,
    TWritten = undefined,
  >(
    options: Unkeyed<
      Q.UnusedSkipTokenInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
      TQueryKey,
      TWritten
    >,
  ): Q.UnusedSkipTokenInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
    Q.QueryKeyWithDataTag<TQueryKey, Q.InfiniteData<TQueryFnData, TPageParam>, TError>
  function infiniteQueryOptions<
    TQueryFnData,
    TError = Q.DefaultError,
    TData = Q.InfiniteData<TQueryFnData>,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
    TPageParam = unknown,
    TWritten = undefined,
  >(
    options: Unkeyed<
      Q.UnusedSkipTokenInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
      TQueryKey,
      TWritten
    >,
  ): Q.UnusedSkipTokenInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
    Q.QueryKeyWithDataTag<TQueryKey, Q.InfiniteData<TQueryFnData, TPageParam>, TError>
  function infiniteQueryOptions<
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
  ): Q.UndefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
    Q.QueryKeyWithDataTag<TQueryKey, Q.InfiniteData<TQueryFnData, TPageParam>, TError>
  function infiniteQueryOptions<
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
  ): Q.UndefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
    Q.QueryKeyWithDataTag<TQueryKey, Q.InfiniteData<TQueryFnData, TPageParam>, TError>
  function infiniteQueryOptions<
    TQueryFnData,
    TError = Q.DefaultError,
    TData = Q.InfiniteData<TQueryFnData>,
    TQueryKey extends Q.QueryKey = Q.QueryKey,
    TPageParam = unknown,
  >(
    this: never,
    options: Q.UndefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
  ): Q.UndefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
    Q.QueryKeyWithDataTag<TQueryKey, Q.InfiniteData<TQueryFnData, TPageParam>, TError>
}
