import { isPartOfFile, withoutQuery } from '../module-paths'
import { child } from './node'
import type { Outline } from './scope'

/**
 * A router's code splitter moves a route's private functions to `route.tsx?shared`, which exports them for
 * `route.tsx` to import. They are still private: every route may have a `fetchPage` of its own.
 */
export function keepSplitCodePrivate({ program }: Outline, path: string): void {
  const holdsSharedCode = path.slice(withoutQuery(path).length).includes('shared')
  for (const statement of program.children) {
    const exported = statement.kind === 'export' && holdsSharedCode ? child(statement, 0).binding : undefined
    if (exported) exported.exportedAs = undefined
    if (statement.kind !== 'import' || !isPartOfFile(statement.text, path)) continue
    for (const specifier of statement.children) {
      const { binding } = child(specifier, 0)
      if (binding) binding.imported = undefined
    }
  }
}
