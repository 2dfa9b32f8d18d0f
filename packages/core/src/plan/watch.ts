// In development the framework watches what a query function reads. `runtime/src/development/watch.ts` judges it.
import { findMentions, runtimeCallName } from '../find/runtime-calls'
import type { Site } from '../find/sites'
import { type Node, contains, findDescendant, isFunction, keyName, ownerOf, parentOf } from '../outline/node'
import { type Path, pathKey } from '../outline/paths'
import { isShadowed } from '../outline/reach'
import type { Tracking } from '../reactive/read'
import type { KeyOf } from '../read/key-of'
import { isUnkeyed } from '../read/kinds'
import type { SourceFile } from '../source-file'
import { type Term, term } from '../term'
import { inDevelopment, lastSite } from './development'
import { hoistedCallAround } from './mocks'
import { type Planner, ValueWriter } from './values'

const thunk = (body: Term): Term => term('thunk', '', [body])

/** The variables that the `ignore` option or `const name = unkeyed(…)` leaves out. */
function unkeyedIn(node: Node, file: SourceFile): Path[] {
  if (node.kind !== 'variable') return node.children.flatMap((part) => unkeyedIn(part, file))
  const field = node.text === 'this' && parentOf(node).kind === 'member' ? keyName(parentOf(node)) : undefined
  const path = { root: node, steps: field === undefined ? [] : [field] }
  return isUnkeyed(path, file) ? [path] : []
}

/** The last argument of `$live`. It is written right after the query's key, whose number it shares. */
export function writeWatch({ framework, code }: Tracking, anchor: Node, planner: Planner): Term | undefined {
  const { file, edits } = planner
  if (!file.isDevelopment || !framework.watcher) return undefined
  const writer = new ValueWriter(planner, anchor)
  const paths = code.flatMap((node) => unkeyedIn(node, file)).filter(({ root }) => !isShadowed(root, anchor))
  const unkeyed = [...new Map(paths.map((path) => [pathKey(path), path])).values()]
  const modules = framework.watcherModules.map((source) => edits.module(source))
  const watcher = thunk(edits.call(framework.watcher, ...modules))
  const readers = unkeyed.map((path) => thunk(writer.writePath(path)))
  return inDevelopment(edits.call('$watchReads', lastSite(planner), watcher, ...readers), anchor)
}

/** `unkeyed(token.value)` has read its state before it runs, so the call moves into a function. */
export function planUnwatched(sites: Site[], keyOfs: KeyOf[], { file, edits }: Planner): void {
  // A module with no query may be the client that another one's queries call.
  const mayBeWatched = file.framework ? file.framework.watcher !== '' : sites.length === 0
  if (!file.isDevelopment || !file.options.runtime || !mayBeWatched) return
  for (const call of findMentions('unkeyed', file)) {
    const owner = ownerOf(call)
    const isRewritten =
      sites.some(({ anchor }) => contains(anchor, call) && ownerOf(anchor) === owner) ||
      keyOfs.some((keyOf) => contains(keyOf.call, call)) ||
      runtimeCallName(parentOf(owner)) === '$unwatched'
    const suspends = findDescendant(call, ({ kind }) => kind === 'await' || kind === 'yield')
    if (call.kind === 'call' && isFunction(owner) && !isRewritten && !suspends && !hoistedCallAround(call))
      edits.add('replace', call, edits.call('$unwatched', thunk(term('original'))))
  }
}
