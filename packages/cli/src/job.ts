import type { ResolvedOptions } from '@query-autokey/core'
import type { Request } from './input/arguments'
import type { Found } from './input/files'

/** What every command starts from. */
export interface Job extends Found {
  request: Request
  /** `root` is absolute. */
  options: ResolvedOptions
}
