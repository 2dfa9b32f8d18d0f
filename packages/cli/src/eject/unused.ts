import { type Binding, contains } from '@query-autokey/core'
import type { Planned } from '@query-autokey/project'
import { type Program, templateWords } from '@query-autokey/text'

/** The names that code or types mention, outside imports. The outline would not do: it has no types. */
export function countNames(program: Program): Map<string, number> {
  const counts = new Map<string, number>()
  const pending: unknown[] = program.body.filter(({ type }) => type !== 'ImportDeclaration')
  for (const value of pending) {
    if (typeof value !== 'object' || !value) continue
    const { type, name, computed, shorthand } = value as Record<string, unknown>
    if ((type === 'Identifier' || type === 'JSXIdentifier') && typeof name === 'string')
      counts.set(name, (counts.get(name) ?? 0) + 1)
    for (const field in value) {
      const inner = (value as Record<string, unknown>)[field]
      if (typeof inner !== 'object' || !inner) continue
      const isFixedName = (field === 'key' || field === 'property') && (!computed || shorthand)
      if (field !== 'loc' && !isFixedName) pending.push(inner)
    }
  }
  return counts
}

/** The variables that only a `keyOf` used, and that the ejected program no longer mentions. */
export function findUnused({ plan, code, path }: Planned, ejected: Program): Binding[] {
  if (plan.keyOfs.length === 0) return []
  const counts = countNames(ejected)
  const inTemplate = templateWords(code, path)
  const bindings = plan.file.outline.references.flatMap((reference) => {
    const { binding } = reference
    const isFromOutside = plan.keyOfs.some(
      ({ call }) => binding && contains(call, reference) && !contains(call, binding.identifier),
    )
    return isFromOutside && binding ? binding : []
  })
  return [...new Set(bindings)].filter(({ name, kind, exportedAs }) => {
    const declarations = kind === 'import' ? 0 : 1
    return kind !== 'this' && !exportedAs && !inTemplate.has(name) && (counts.get(name) ?? 0) <= declarations
  })
}
