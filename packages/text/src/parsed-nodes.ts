import type * as t from '@babel/types'
import type { Span } from '@query-autokey/core'

/** The outline keeps the parser's nodes, but knows only their positions. */
export const parsedNodeOf = (span: Span | undefined): t.Node | undefined => span as t.Node | undefined
