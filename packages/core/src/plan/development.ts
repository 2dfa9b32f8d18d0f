import { withoutQuery } from '../module-paths'
import type { Node } from '../outline/node'
import { type Path, receiverOf, showPath } from '../outline/paths'
import { isShadowed } from '../outline/reach'
import { lookUp } from '../outline/scope'
import type { Origin } from '../read/fetch/origin'
import { type Term, capturesIn, term } from '../term'
import { type Planner, ValueWriter } from './values'

/** Rspack calls every build `development`, so the bundler's own `NODE_ENV` gets the last word. */
export function inDevelopment(code: Term, at: Node): Term {
  if (lookUp('process', at)) return code
  const mode = term('member', 'NODE_ENV', [term('member', 'env', [term('global', 'process')])])
  return term('binary', '&&', [term('binary', '!==', [mode, term('string', 'production')]), code])
}

/** What a development build checks at one query. */
export interface Inspection {
  storeMethods: Path[]
  /** The function behind a direct key's name. */
  shared: Origin | undefined
}

const text = (value: string): Term => term('string', value)
const array = (parts: Term[]): Term => term('array', '', parts)

/** How reports name the query that was inspected last. */
export const lastSite = ({ file, edits }: Planner): Term =>
  text(`${withoutQuery(file.path)}#${edits.inspectionCount}`)

function labelOf(element: Term): string {
  const paths = capturesIn([element]).map(({ path }) => showPath(path))
  const isMarker = element.capture?.client && element.capture.client.name === undefined
  return `${element.kind === 'spread' || isMarker || element.capture?.reader ? '...' : ''}${paths.join(', ')}`
}

/**
 * The last argument of `$key` or `$missing`. It stands at the query, so that a framework that removes a loader from
 * the browser's code removes with it the only mention of a server's function.
 */
export function writeInspection(
  elements: Term[],
  { storeMethods, shared }: Inspection,
  anchor: Node,
  planner: Planner,
): Term | undefined {
  const { file, edits } = planner
  if (!file.isDevelopment || !file.options.runtime) return undefined
  const writer = new ValueWriter(planner, anchor)
  const reader = (path: Path): Term => term('thunk', '', [writer.writePath(path)])
  const isNamed =
    shared?.module !== undefined &&
    shared.path.root.binding?.scope === file.outline.program &&
    !isShadowed(shared.path.root, anchor)
  const lists = [
    elements.map((element) => text(labelOf(element))),
    storeMethods.map((path) => array([text(showPath(path)), reader(receiverOf(path))])),
    isNamed
      ? [
          array([
            text([file.options.namespace, shared.name].filter(Boolean).join(', ')),
            text(shared.module ?? ''),
            reader(shared.path),
          ]),
        ]
      : [],
  ]
  while (lists.length > 1 && lists.at(-1)?.length === 0) lists.pop()
  if (lists.length === 1 && capturesIn(elements).length === 0 && !planner.tracking?.framework.watcher)
    return undefined
  edits.inspectionCount++
  return inDevelopment(edits.call('$inspect', lastSite(planner), ...lists.map(array)), anchor)
}
