import type { ResolvedOptions } from './options'
import type { Summary } from './read/summaries'
import type { Node } from './syntax/node'
import type { Outline } from './syntax/scope'

/** What a host knows about the file that it compiles. */
export interface Source {
  /** Relative to the `root` option, with forward slashes. */
  path: string
  options: ResolvedOptions
  /** Adds the development-only reports. */
  isDevelopment: boolean
}

export interface File extends Source {
  outline: Outline
  /** Each module-level definition is read once, however many queries reach it. */
  summaries: Map<Node, Summary>
  digests: Map<Node, string>
}
