// TanStack Query is optional, and an import that does not resolve is `any`. Each type here has a fallback.
import type * as Core from '@tanstack/query-core'
import type * as React from '@tanstack/react-query'

type HasReact = string extends keyof typeof React ? false : true
type HasCore = string extends keyof typeof Core ? false : true
type Exports = HasReact extends true ? typeof React : HasCore extends true ? typeof Core : unknown

export type QueryKey = HasReact extends true
  ? React.QueryKey
  : HasCore extends true
    ? Core.QueryKey
    : readonly unknown[]

export type QueryContext = HasReact extends true
  ? React.QueryFunctionContext
  : HasCore extends true
    ? Core.QueryFunctionContext
    : never

/** `never` before version 5, which introduced tags. */
type ExportedSymbol<TName> = Extract<Exports[TName & keyof Exports], symbol>

/** A key that tells `getQueryData` and `setQueryData` the type of its data. */
export type KeyOf<TData> = QueryKey & { [_ in ExportedSymbol<'dataTagSymbol'>]: TData } & {
  [_ in ExportedSymbol<'dataTagErrorSymbol'>]: ExportedSymbol<'unsetMarker'>
}
