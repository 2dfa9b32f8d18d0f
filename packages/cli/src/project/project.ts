import type { Definitions } from './definitions'
import type { Entry, KeyOfUse } from './queries'
import type { Planned } from './scan'

/** What the checks that span files look at. */
export interface Project {
  files: Planned[]
  entries: Entry[]
  keyOfs: KeyOfUse[]
  definitions: Definitions
}
