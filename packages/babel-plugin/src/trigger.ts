import type { ResolvedOptions } from './options'
import { targets } from './rules'

/** Matches every file that could hold a query or a `keyOf`. The others need not be looked at. */
export function triggerPattern(options: ResolvedOptions): RegExp {
  const positional = [...targets.functions, ...targets.methods].flatMap(([name, rule]) =>
    rule.isPositional ? name : [],
  )
  const custom = options.targets.map(({ name }) =>
    name.slice(name.lastIndexOf('.') + 1).replace(/[^\w]/g, '\\$&'),
  )
  return new RegExp(`(?:${[...targets.triggerWords, ...positional, ...custom].join('|')})(?![A-Za-z])`)
}
