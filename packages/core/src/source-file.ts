import type { ResolvedOptions } from './options'
import type { Outline } from './outline/scope'
import type { Framework } from './reactive/framework'

/** What a host knows about the file that it compiles. */
export interface Source {
  /** Relative to the `root` option, with forward slashes. */
  path: string
  options: ResolvedOptions
  /** Adds the development-only reports. */
  isDevelopment: boolean
  /** The whole file, where a host has a component's markup as well as its scripts. */
  code?: string
}

export interface SourceFile extends Source {
  outline: Outline
  /** Absent for React. */
  framework?: Framework | undefined
}
