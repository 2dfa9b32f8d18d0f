import api from '@query-autokey/rules/api.json'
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

/** The rows of TanStack's API whose queries get keys. */
const targetsIn = (rows: Record<string, { role: string; target?: TargetRule }>): Map<string, TargetRule> =>
  new Map(Object.entries(rows).flatMap(([name, { target }]) => (target ? [[name, target]] : [])))

export const RUNTIME_PACKAGE = 'query-autokey'

export { limits }

export const names = Object.fromEntries(
  Object.entries(lists).map(([list, words]) => [list, new Set(words)]),
) as Record<keyof typeof lists, Set<string>>

export const targets = {
  ...targetTables,
  functions: targetsIn(api.functions),
  methods: targetsIn(api.methods),
  adapterPackages: table(targetTables.adapterPackages),
  frameworkPackages: table(targetTables.frameworkPackages),
  reactLikePackages: table(targetTables.reactLikePackages),
  frameworkOptions: table(targetTables.frameworkOptions),
  frameworkFiles: table(targetTables.frameworkFiles),
}
