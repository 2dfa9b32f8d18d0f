import type { ResolvedOptions } from '@query-autokey/core'
import type { FoundFiles } from '@query-autokey/project'
import type { Request } from './input/arguments'

/** What every command starts from. */
export interface Job extends FoundFiles {
  request: Request
  /** `root` is absolute. */
  options: ResolvedOptions
}
