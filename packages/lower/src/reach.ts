import { type Node, type ResolvedOptions, child, queryWords } from '@query-autokey/core'

/** A top-level statement, before it is lowered. Either list may hold too much, but never too little. */
export interface Part {
  declared: string[]
  /** Its names and the words of its strings. */
  words: string[]
  /** It must be lowered, whatever it mentions. */
  isPinned: boolean
}

export const importedNames = (imports: Node[]): string[] =>
  imports.flatMap(({ children }) => children.map((specifier) => child(specifier, 0).text))

/**
 * Says of each part whether a query's key or diagnostics can depend on it. Rules follow a name to its declaration and
 * to all its other uses, so parts that share a top-level name stand or fall together:
 *
 *     const base = '/api'                                     // reached, by `base`
 *     const useUser = () => useQuery({ queryFn: () => get(base) })
 *     const Logo = () => <img />                              // not reached
 */
export function findReached(parts: Part[], imports: Node[], options: ResolvedOptions): boolean[] {
  const reached = new Set(queryWords(imports, options))
  const shared = new Set([
    ...reached,
    ...importedNames(imports),
    ...parts.flatMap(({ declared }) => declared),
  ])
  const links = parts.map(({ words }) => words.filter((word) => shared.has(word)))
  const users = new Map<string, number[]>()
  for (const [index, names] of links.entries())
    for (const name of names) if (!users.get(name)?.push(index)) users.set(name, [index])

  const isReached = parts.map(() => false)
  const reach = (index: number): void => {
    if (isReached[index]) return
    isReached[index] = true
    for (const name of links[index] ?? []) reached.add(name)
  }
  for (const [index, { isPinned }] of parts.entries()) if (isPinned) reach(index)
  for (const name of reached) users.get(name)?.forEach(reach)
  return isReached
}
