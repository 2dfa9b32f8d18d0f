// The files beside this one add overloads to TanStack Query. Those are tried before the library's own, so
// they must refuse a keyed call. `Parameters` and `ReturnType` read the last overload that was added, so each
// list ends with the library's last signature, which `this: never` keeps from being called.

/**
 * Query options that need a `queryFn` and no `queryKey`, for a wrapper named in the `targets` option.
 *
 * @example function useApi<T>(options: Keyless<UseQueryOptions<T>>) { return useQuery(options) }
 */
export type Keyless<TOptions extends AnyOptions> = WithoutKey<TOptions> & Partial<Pick<TOptions, 'queryKey'>>

export interface AnyOptions {
  queryKey?: unknown
  queryFn?: unknown
}

export type WithoutKey<TOptions extends AnyOptions> = TOptions extends unknown
  ? Omit<TOptions, 'queryKey' | 'queryFn'> & Required<Pick<TOptions, 'queryFn'>>
  : never

/**
 * Options whose key is absent, or optional as after `...overrides`. `TWritten` is inferred as the type of the
 * key in the call, through the second branch, which no call satisfies.
 */
export type Unkeyed<TOptions extends AnyOptions, TQueryKey, TWritten> = WithoutKey<TOptions> &
  (undefined extends TWritten ? { queryKey?: TQueryKey } : { queryKey: TWritten; isKeyed: never })
