// TanStack Query is optional, and an import that does not resolve is `any`. Each type here has a fallback.
import type * as Core from '@tanstack/query-core'
import type * as React from '@tanstack/react-query'

type HasReact = string extends keyof typeof React ? false : true
type HasCore = string extends keyof typeof Core ? false : true

declare global {
  /** The libraries that `query-autokey/vue` and its like have added. Their query-core may be out of reach here. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- each of those entries adds a field
  interface QueryAutokeyLibraries {}
}

interface Libraries extends QueryAutokeyLibraries {
  installed: HasReact extends true ? typeof React : HasCore extends true ? typeof Core : unknown
}

export type QueryKey = HasReact extends true
  ? React.QueryKey
  : HasCore extends true
    ? Core.QueryKey
    : readonly unknown[]

export type QueryContext = HasReact extends true
  ? React.QueryFunctionContext
  : HasCore extends true
    ? Core.QueryFunctionContext
    : { queryKey: QueryKey; signal: AbortSignal }

/** `never` before version 5, which introduced tags. */
type ExportedSymbol<TLibrary extends keyof Libraries, TName> = Extract<
  Libraries[TLibrary][TName & keyof Libraries[TLibrary]],
  symbol
>

/** A key that tells `getQueryData` and `setQueryData` the type of its data. */
export type KeyOf<TData> = QueryKey & {
  [L in keyof Libraries as ExportedSymbol<L, 'dataTagSymbol'>]: TData
} & {
  [L in keyof Libraries as ExportedSymbol<L, 'dataTagErrorSymbol'>]: ExportedSymbol<L, 'unsetMarker'>
}
