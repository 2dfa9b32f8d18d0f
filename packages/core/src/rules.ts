import limits from '@query-autokey/rules/limits.json'
import lists from '@query-autokey/rules/names.json'
import targetTables from '@query-autokey/rules/targets.json'

export interface TargetRule {
  isInfinite?: boolean
  isList?: boolean
  isPositional?: boolean
  isAdapterOnly?: boolean
  needsClient?: boolean
  optionsIndex?: number
}

const table = <T>(entries: Record<string, T>): Map<string, T> => new Map(Object.entries(entries))

export const RUNTIME_PACKAGE = 'query-autokey'

export { limits }

export const names = Object.fromEntries(
  Object.entries(lists).map(([list, words]) => [list, new Set(words)]),
) as Record<keyof typeof lists, Set<string>>

export const targets = {
  ...targetTables,
  functions: table<TargetRule>(targetTables.functions),
  methods: table<TargetRule>(targetTables.methods),
  adapterPackages: table(targetTables.adapterPackages),
  frameworkPackages: table(targetTables.frameworkPackages),
  reactLikePackages: table(targetTables.reactLikePackages),
  frameworkOptions: table(targetTables.frameworkOptions),
  frameworkFiles: table(targetTables.frameworkFiles),
}
