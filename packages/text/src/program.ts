import type { Span } from '@query-autokey/core'
import type { Tree } from '@query-autokey/lower'

/** A parsed file, in Babel's tree or in ESTree. Directives such as `'use client'` are not in its body. */
export interface Program extends Span {
  type: string
  sourceType: string
  body: Tree[]
}
