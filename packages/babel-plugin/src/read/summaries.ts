import type { File } from '../file'
import { limits } from '../rules'
import type { Node } from '../syntax/node'
import { pathKey, showPath } from '../syntax/paths'
import type { Capture } from '../term'
import { Collector, type HiddenInput } from './captures'
import { foldGraph } from './graph'

/** What a private module-level definition, and all that it reaches, adds to a query that uses it. */
export interface Summary {
  /** The reassigned module variables that it reads. */
  captures: Capture[]
  assigned: Set<string>
  hidden: HiddenInput | undefined
  isTooComplex: boolean
}

export function summaryOf(start: Node, file: File): Summary {
  return foldGraph(
    start,
    file.summaries,
    (definition) => {
      const collector = new Collector(file, { anchor: undefined })
      const captures = collector.collect(definition, definition, 'value')
      const { assigned, hidden, isTooComplex, definitions } = collector
      return { own: { captures, assigned, hidden: hidden[0], isTooComplex }, edges: [...definitions] }
    },
    (owns, reached) => combine([...owns, ...reached]),
  )
}

/** The result must not depend on which query reached a cycle first, or on the order of declarations. */
function combine(summaries: Summary[]): Summary {
  const sortKey = ({ path, use, method }: Capture): string =>
    `${showPath(path)} ${use} ${method} ${pathKey(path)}`
  const all = summaries
    .flatMap((summary) => summary.captures)
    .sort((a, b) => b.path.root.order - a.path.root.order)
  const unique = new Map(all.map((capture) => [sortKey(capture), capture]))
  const captures = [...unique].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, capture]) => capture)
  const assigned = new Set(summaries.flatMap((summary) => [...summary.assigned]))
  const [hidden] = summaries
    .flatMap((summary) => summary.hidden ?? [])
    .sort((a, b) => a.node.order - b.node.order)
  const isTooComplex =
    summaries.some((summary) => summary.isTooComplex) ||
    captures.length + assigned.size > limits.localDefinitions
  return isTooComplex
    ? { captures: [], assigned: new Set(), hidden, isTooComplex }
    : { captures, assigned, hidden, isTooComplex }
}
