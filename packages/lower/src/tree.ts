import type * as Babel from '@babel/types'
import type * as Estree from '@oxc-project/types'
import type { Span } from '@query-autokey/core'

/** What svelte-eslint-parser adds to the scripts of a component. */
type Svelte = Span &
  (
    | { type: 'SvelteScriptElement'; body: Tree[] }
    | { type: 'SvelteReactiveStatement'; label: { name: string }; body: Tree }
  )

/** A node of either tree. Where the two agree, a `case` on its type serves both. */
export type Tree = Babel.Node | Estree.Node | Svelte

type WithType<Candidate, Type> = Candidate extends { type: infer Own }
  ? [Own & Type] extends [never]
    ? never
    : Candidate
  : never

/** The nodes of these types, in both trees. */
export type Of<Type extends Tree['type']> = WithType<Tree, Type>

/** Loose, so that each host can pass its program as its own parser types it. */
export interface Program extends Span {
  type: string
  body: readonly unknown[]
}

/** ESTree keeps `'use client'` among the statements, and Babel beside them. */
export const isDirective = (statement: Tree): boolean =>
  statement.type === 'ExpressionStatement' &&
  'directive' in statement &&
  typeof statement.directive === 'string'

/** The top-level statements, without directives. Those of a Svelte component stand in its script elements. */
export function statementsOf(program: Program): Tree[] {
  return (program.body as Tree[])
    .flatMap((part) => (part.type === 'SvelteScriptElement' ? part.body : part))
    .filter((statement) => !isDirective(statement))
}
