import { v5 as uuidV5 } from 'uuid'
import { withoutQuery } from '../../module-paths'
import type { SourceFile } from '../../source-file'

/** The UUID v5 of `query-autokey` in the URL namespace. */
const NAMESPACE = uuidV5('query-autokey', uuidV5.URL)

const encoder = new TextEncoder()

export const hash = (text: string): string => uuidV5(encoder.encode(text), NAMESPACE)

export const idOf = (structure: string, file: SourceFile): string =>
  hash(`${withoutQuery(file.path)}\n${structure}`)
