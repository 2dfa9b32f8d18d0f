import { relative, sep } from 'node:path'
import { type Diagnostic, type Node, positionOf } from '@query-autokey/core'

export interface Place {
  /** Relative to the working directory, with forward slashes. */
  file: string
  line: number
  column: number
}

export interface Finding extends Place {
  code: string
  level: Diagnostic['level']
  reason: string
  fix: string
  /** The other places that it is about. */
  related: Note[]
}

export type Note = Place & { note: string }

/** The command's own warnings. Those of the plugins are set by the `diagnostics` option. */
export const COMMAND_WARNINGS = [
  'possible-collision',
  'shared-name',
  'split-key',
  'unmatched-key-of',
  'unmatched-filter',
  'unreached-query',
  'unkeyed-options',
  'incomplete-lookup',
  'shared-written-key',
  'unread-write',
  'unused-prefetch',
  'key-as-filter',
  'shared-across-packages',
  'broken-tsconfig',
  'not-utf8',
  'left-unused',
  'kept-out',
  'unfollowed-key',
  'trailing-undefined',
] as const

type Code =
  | (typeof COMMAND_WARNINGS)[number]
  | 'name-collision'
  | 'parse-error'
  | 'unreadable-file'
  | 'unwritable-file'
  | 'changed-file'

type Message = Pick<Finding, 'reason' | 'fix'> & { related?: Note[] }

const findingOf =
  (level: Finding['level']) =>
  (code: Code, { file, line, column }: Place, { reason, fix, related = [] }: Message): Finding => ({
    file,
    line,
    column,
    code,
    level,
    reason,
    fix,
    related,
  })

export const errorAt = findingOf('error')
export const warningAt = findingOf('warning')
export const isError = ({ level }: Pick<Finding, 'level'>): boolean => level === 'error'

const shownFiles = new Map<string, string>()

export function showFile(path: string): string {
  const shown = shownFiles.get(path) ?? (relative('.', path).split(sep).join('/') || '.')
  shownFiles.set(path, shown)
  return shown
}

/** The command was used wrongly: exit code 2. */
export class UsageError extends Error {}

export const showPlace = ({ file, line, column }: Place): string => `${file}:${line}:${column}`
export const startOfFile = (path: string): Place => ({ file: showFile(path), line: 1, column: 1 })
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

export function placeOf(node: Node | undefined, { path, code }: { path: string; code: string }): Place {
  let located = node
  while (located && !located.source) located = located.parent
  return { file: showFile(path), ...positionOf({ node: located }, code) }
}

export function comparePlaces(a: Place, b: Place): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1
  return a.line - b.line || a.column - b.column
}

/** A test or a story makes a client of its own. */
export const isTestFile = ({ file }: Place): boolean =>
  /\.(test|spec|stories|cy)\.\w+$|(^|\/)__(tests|mocks)__\//.test(file)
