// Paths are handled as text, never by `node:path`: an id must not depend on the operating system.
import { names } from './rules'

const isDrive = (segment: string): boolean => /^[a-z]:$/i.test(segment)

function segmentsOf(path: string, base: string[] = []): string[] {
  let segments = /^[\\/]/.test(path) ? [] : [...base]
  for (const segment of path.split(/[\\/]/)) {
    if (isDrive(segment)) segments = [segment.toLowerCase()]
    else if (segment === '..' && segments.length > 0 && segments.at(-1) !== '..') segments.pop()
    else if (segment !== '' && segment !== '.') segments.push(segment)
  }
  return segments
}

/** `relativePath('C:\\app\\src\\a.ts', '.', 'c:/app')` gives `src/a.ts`. */
export function relativePath(filename: string, root: string, cwd: string): string {
  if (!filename) return ''
  const base = segmentsOf(cwd)
  const file = segmentsOf(filename, base)
  const from = segmentsOf(root, base)
  let shared = 0
  while (shared < from.length && from[shared] === file[shared]) shared++
  return [...from.slice(shared).map(() => '..'), ...file.slice(shared)].join('/')
}

/** A file as its importers spell it: `api/users/index.ts` gives `api/users`. */
export function moduleOfFile(path: string): string {
  const segments = path.split('/')
  const last = segments.pop() ?? ''
  const dot = last.lastIndexOf('.')
  const stem = dot > 0 && names.sourceExtensions.has(last.slice(dot)) ? last.slice(0, dot) : last
  if (stem !== 'index' || segments.length === 0) segments.push(stem)
  return segments.join('/')
}

/** The module that `specifier` names when the file at `path` imports it. */
export function moduleOfImport(specifier: string, path: string): string {
  if (!specifier.startsWith('.')) return moduleOfFile(specifier)
  return moduleOfFile(segmentsOf(`${path || 'index'}/../${specifier}`).join('/') || 'index')
}

export const moduleName = (module: string): string => module.slice(module.lastIndexOf('/') + 1)
