// A spread can bring a key that wins over the one that the plugin writes.
import {
  type Node,
  type Plan,
  type Reading,
  calledName,
  candidatesOf,
  child,
  findProperty,
  runtimeCallName,
} from '@query-autokey/core'
import { textAt } from './place'

export interface SpreadKey {
  /** The options whose key the query is sure to get. */
  winner?: Node
  notes: string[]
}

/** The options that `value` may be, also behind `queryOptions(...)`. */
export const optionsIn = (value: Node): Node[] =>
  candidatesOf(value).flatMap(({ node }) =>
    /^(infiniteQ|q)ueryOptions$/.test(calledName(node))
      ? candidatesOf(child(node, 1)).map((inner) => inner.node)
      : node,
  )

/** Which keys of a spread replace the query's own, beside written ones that are not empty. */
interface Wins {
  generated: boolean
  empty: boolean
}

function effectOf(options: Node, wins: Wins): 'wins' | 'loses' | 'unknown' {
  if (options.kind !== 'object') return 'unknown'
  const property = findProperty(options, 'queryKey')
  const isOpen = options.children.some(
    ({ kind, order }) => kind === 'spread' && order > (property?.order ?? 0),
  )
  if (isOpen) return 'unknown'
  if (wins.generated && findProperty(options, 'queryFn')) return 'wins'
  const key = property && child(property, 1)
  if (!key || runtimeCallName(key) === 'under') return 'loses'
  if (key.kind === 'array') return key.children.length > 0 || wins.empty ? 'wins' : 'loses'
  // `other.queryKey` may be a generated key, and a variable may be empty.
  return key.kind === 'call' ? 'wins' : 'unknown'
}

export function spreadKeyOf({ site, outcome }: Reading, { file }: Plan, source: string): SpreadKey {
  const notes: string[] = []
  // Beside a written key, a spread stays as it is.
  const isPlain = outcome !== 'generated'
  for (const { value, isLast } of site.spreads.toReversed()) {
    const name = `\`...${textAt(value, source)}\``
    const candidates = optionsIn(value)
    const wins = { generated: isLast || isPlain, empty: isPlain || !file.options.runtime }
    const effects = candidates.map((options) => effectOf(options, wins))
    const [winner] = candidates
    if (winner && effects.join() === 'wins') return { winner, notes: [`The key of ${name} wins.`, ...notes] }
    const brought = isPlain ? 'a key' : `a written key${isLast ? ' or a `queryFn`' : ''}`
    if (effects.some((effect) => effect !== 'loses'))
      notes.push(`If ${name} brings ${brought}, the query gets its key instead.`)
  }
  return { notes }
}
