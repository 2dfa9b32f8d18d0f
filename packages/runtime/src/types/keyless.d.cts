/**
 * Query options that need a `queryFn` and no `queryKey`, for a wrapper named in the `targets` option.
 *
 * @example function useApi<T>(options: Keyless<UseQueryOptions<T>>) { return useQuery(options) }
 */
export type Keyless<TOptions> = TOptions extends () => infer TResult
  ? () => Keyless<TResult>
  : TOptions extends VueRef<infer TValue>
    ? Omit<TOptions, 'value'> & VueRef<Keyless<TValue>>
    : TOptions extends SvelteStore<infer TValue>
      ? SvelteStore<Keyless<TValue>>
      : WithoutKey<TOptions>

interface VueRef<TValue> {
  readonly value: TValue
}

interface SvelteStore<TValue> {
  subscribe(run: (value: TValue) => void): unknown
}

/** One flat object, because an intersection adds a line to each error message. */
export type WithoutKey<TOptions> = { [TName in keyof Fields<TOptions>]: Fields<TOptions>[TName] }

type Fields<TOptions> = Omit<TOptions, 'queryKey' | 'queryFn'> &
  Required<Pick<TOptions, 'queryFn' & keyof TOptions>> &
  Partial<Pick<TOptions, 'queryKey' & keyof TOptions>>

/** A type that the installed library lacks is `any`, and then `TOlder` stands for it. */
export type Either<TNewer, TOlder> = string extends keyof TNewer ? TOlder : TNewer

/** `TThen` where the installed library has `TFeature`. */
export type IfHas<TFeature, TThen, TElse> = string extends keyof TFeature ? TElse : TThen

/** The default of a type parameter that a call did not give. */
export interface Unset {
  readonly isUnset: true
}

/**
 * Refuses options that surely have a key. `TWritten` is inferred as the fields that the call has, through the
 * first branch, which no call satisfies. A subclass's method is compared with `any` for it, and can then still
 * count on a key.
 */
export type Unkeyed<TQueryKey, TWritten> = [TWritten] extends [{ queryKey: unknown }]
  ? { [_ in keyof TWritten]: unknown } & { queryKey: TQueryKey; isKeyed: never }
  : unknown

/**
 * `never` in a call, which takes the default of `TUse`. `bind` reads the signature with `unknown` for it, and
 * keeps a method's overloads only when its `this` is `unknown`.
 */
export type Uncallable<TUse> = unknown extends TUse ? unknown : never

/** An entry of a query list. One with a key may rely on a default query function. */
export type Entry<TWritten, TOptions> = TWritten extends { queryKey: unknown } ? TOptions : Keyless<TOptions>

/** A list as it is once compiled. Older versions infer the results of a mapped list only if it has keys. */
export type WithKeys<TList> = { [TIndex in keyof TList]: TList[TIndex] & { queryKey: readonly unknown[] } }

/** The data that an entry's function gives, for a library that exports no types for lists. */
export type Fetched<TEntry> = TEntry extends { queryFn?: ((...context: never[]) => infer TResult) | symbol }
  ? Awaited<TResult>
  : unknown

/** The same after the entry's `select`. */
export type Selected<TEntry> = TEntry extends { select?: (data: never) => infer TData }
  ? unknown extends TData
    ? Fetched<TEntry>
    : TData
  : Fetched<TEntry>
