import type { ResolvedOptions } from '@query-autokey/core'
import type { Found } from './files/files'

/** What a project is read from. */
export interface Source extends Found {
  request: { paths: string[]; exclude: string[]; config: string | undefined }
  /** Those of the working directory. `root` is absolute. */
  options: ResolvedOptions
}
