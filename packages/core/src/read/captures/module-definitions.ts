import { foldGraph } from '../../outline/graph'
import type { Node } from '../../outline/node'
import { pathKey, showPath } from '../../outline/paths'
import { limits } from '../../rules'
import type { SourceFile } from '../../source-file'
import type { Capture } from '../../term'
import { type Summary, Collector } from './collector'

/** Each definition is read once, however many queries reach it. */
const summaries = new WeakMap<Node, Summary>()

/** With `let region = 'eu'` reassigned somewhere, `const load = () => get(region)` gives the capture `region`. */
export function summaryOf(start: Node, file: SourceFile): Summary {
  return foldGraph(
    start,
    summaries,
    (definition) => {
      const collector = new Collector(file, {})
      const captures = collector.collect(definition, definition, 'value')
      const { assigned, hidden, importedFields, isTooComplex, definitions } = collector
      return {
        own: { captures, assigned, hidden: hidden[0], importedField: importedFields[0], isTooComplex },
        edges: [...definitions],
      }
    },
    (owns, reached) => combine([...owns, ...reached]),
  )
}

/** The result must not depend on which query reached a cycle first, or on the order of declarations. */
function combine(parts: Summary[]): Summary {
  const sortKey = ({ path, use, method }: Capture): string =>
    `${showPath(path)} ${use} ${method} ${pathKey(path)}`
  const all = parts
    .flatMap((summary) => summary.captures)
    .sort((a, b) => b.path.root.order - a.path.root.order)
  const unique = new Map(all.map((capture) => [sortKey(capture), capture]))
  const captures = [...unique].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, capture]) => capture)
  const assigned = new Set(parts.flatMap((summary) => [...summary.assigned]))
  const [hidden] = parts
    .flatMap((summary) => summary.hidden ?? [])
    .sort((a, b) => a.node.order - b.node.order)
  const [importedField] = parts
    .flatMap((summary) => summary.importedField ?? [])
    .sort((a, b) => a.root.order - b.root.order)
  const isTooComplex =
    parts.some((summary) => summary.isTooComplex) || captures.length + assigned.size > limits.localDefinitions
  return isTooComplex
    ? { captures: [], assigned: new Set(), hidden, importedField, isTooComplex }
    : { captures, assigned, hidden, importedField, isTooComplex }
}
