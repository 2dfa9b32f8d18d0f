import type { KeyOf, QueryContext, QueryKey } from './tanstack'

/** Keeps a value out of the key of the query function that it is written in, and returns it. */
export const unkeyed = <T>(value: T): T => value

const uncompiled = (name: string): never => {
  throw Error(
    `query-autokey: ${name} was not compiled. Add query-autokey/babel, /swc or a bundler adapter to your build.`,
  )
}

/**
 * The key of a query, for invalidation and cache updates. The plugin replaces the call.
 *
 * @example keyOf(getUser)            // ['getUser']
 * @example keyOf(() => getUser(id))  // ['getUser', id]
 */
export const keyOf: {
  <TResult>(queryFn: (context: QueryContext) => TResult): KeyOf<Awaited<TResult>>
  (fn: (...args: never[]) => unknown): QueryKey
} = () => uncompiled('keyOf')

/**
 * Puts elements of your own before a generated key. The plugin replaces the call.
 *
 * @example { queryKey: under('orders', org), queryFn: () => list(status) }  // ['orders', org, 'list', status]
 */
export const under: (...prefix: readonly unknown[]) => QueryKey = () => uncompiled('under')
