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
  // Windows opens a folder by any letter case, and its tools pass on the one that was typed.
  const isWindows = isDrive(file[0] ?? '') || filename.startsWith('\\\\')
  const spelling = (segment?: string): string | undefined => (isWindows ? segment?.toLowerCase() : segment)
  let shared = 0
  while (shared < from.length && spelling(from[shared]) === spelling(file[shared])) shared++
  return [...from.slice(shared).map(() => '..'), ...file.slice(shared)].join('/')
}

/** `route.tsx?split=loader` gives `route.tsx`. Any other `?` is part of a file's name. */
export function withoutQuery(path: string): string {
  const [before = ''] = path.split('?', 1)
  return names.sourceExtensions.has(before.slice(before.lastIndexOf('.'))) ? before : path
}

/** Whether `specifier` is the file at `path` again, with a `?query`. It may be absolute, as a code splitter's is. */
export function isPartOfFile(specifier: string, path: string): boolean {
  const [target = '', query] = specifier.split('?', 2)
  if (query === undefined) return false
  const own = segmentsOf(withoutQuery(path)).join('/')
  if (!target.startsWith('.')) {
    const isAbsolute = /^([a-z]:)?[\\/]/i.test(target)
    return isAbsolute && `/${segmentsOf(target).join('/')}`.endsWith(`/${own.replace(/^(\.\.\/)+/, '')}`)
  }
  const resolved = segmentsOf(`${own}/../${target}`).join('/')
  return resolved === own || resolved === own.slice(0, own.lastIndexOf('.'))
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
