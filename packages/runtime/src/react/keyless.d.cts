// The files beside this one add overloads to TanStack Query. Those are tried before the library's own, so
// they must refuse a keyed call. `Parameters` and `ReturnType` read the last overload that was added, so each
// list ends with the library's last signature, which `this: never` keeps from being called.

// Under `bundler`, once a CommonJS file here has resolved TanStack Query, TypeScript 5.6 gives that answer to
// the whole package, and `keyOf` gets the wrong copy's tags. So the built main entry is loaded first.
import type {} from '../index.mjs' with { 'resolution-mode': 'import' }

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
 * Options whose key is absent, or optional as after `...overrides`. `TWritten` is inferred as the fields that
 * the call has, through the first branch, which no call satisfies.
 */
export type Unkeyed<TOptions extends AnyOptions, TQueryKey, TWritten> = WithoutKey<TOptions> &
  (HasKey<TWritten> extends true
    ? { [_ in keyof TWritten]: unknown } & { queryKey: TQueryKey; isKeyed: never }
    : { queryKey?: TQueryKey })

/** A subclass's method is compared with `any` for each type parameter, and must still be able to count on a key. */
type HasKey<TWritten> = [TWritten] extends [{ queryKey: unknown }] ? true : false
