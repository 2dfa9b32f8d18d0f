import { type Diagnostic, diagnose } from '../../diagnostics'
import { isWithin } from '../../find/runtime-calls'
import type { Site } from '../../find/sites'
import type { Node } from '../../outline/node'

/** Each `under` that is no query's key, as in `const key = under('orders')`. */
export function findMisplaced(mentions: Node[], sites: Site[], compiledFunctions: Node[]): Diagnostic[] {
  const placed = new Set(sites.map(({ prefix }) => prefix))
  return mentions
    .filter((mention) => !placed.has(mention))
    .map((mention) =>
      diagnose(isWithin(compiledFunctions, mention) ? 'compiled-input' : 'misplaced-under', mention),
    )
}
