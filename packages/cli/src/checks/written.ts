import { findFetch } from '@query-autokey/babel-plugin/read/fetch'
import { resolveFunction } from '@query-autokey/babel-plugin/read/function'
import { isSkipToken } from '@query-autokey/babel-plugin/read/traits'
import type { Node } from '@query-autokey/babel-plugin/steps'
import { type Finding, warningAt } from '../findings'
import { distinctBy, groupBy } from '../groups'
import type { Project } from '../project/project'
import type { Entry } from '../project/queries'
import { showKey, showNode } from '../project/show-key'
import { ShapeReader, spell } from './shapes'

interface Fetcher {
  entry: Entry
  /** Equal for queries that fetch alike. */
  identity: string
  /** The name alone, for when the function cannot be followed to its definition. */
  roughIdentity: string
  isCertain: boolean
  shown: string
}

/** The fixed pieces of a template or a sum, such as the `/users` of `${base}/users`. */
function fixedTextOf(node: Node): string[] {
  if (node.kind === 'string') return [node.text]
  const isJoined = node.kind === 'template' || (node.kind === 'binary' && node.text === '+')
  return isJoined ? node.children.flatMap(fixedTextOf) : []
}

/** `getTodos` and `() => getTodos()` fetch alike. `() => get('/a')` and `() => get('/b')` do not. */
function fetcherOf(entry: Entry, { definitions }: Project): Fetcher[] {
  const { file, reading } = entry
  const fn = resolveFunction(reading.site.fn)
  if (isSkipToken(fn)) return []
  const fetch = findFetch(fn, file.plan.file)
  if (!fetch?.origin) {
    const identity = showNode(fn, file).replace(/\s/g, '')
    return [{ entry, identity, roughIdentity: identity, isCertain: true, shown: 'a function of its own' }]
  }
  const { origin, callee } = fetch
  const shapes = new ShapeReader(definitions)
  const literals = fetch.arguments
    .flatMap((node) => spell(shapes.ofValue(node, file)) ?? fixedTextOf(node))
    .filter(Boolean)
    .join()
  const definition = origin.kind === 'local' ? undefined : definitions.of(file, origin.path)
  return [
    {
      entry,
      identity: `${definition?.identity} ${literals}`,
      roughIdentity: `${origin.name?.split('.').at(-1)} ${literals}`,
      isCertain: definition?.found !== undefined,
      shown: `\`${showNode(literals && fetch.call ? fetch.call : callee, file)}\``,
    },
  ]
}

export function findSharedWrittenKeys(project: Project): Finding[] {
  if (!project.entries.some(({ kind }) => kind === 'written')) return []
  const shapes = new ShapeReader(project.definitions)
  const byKey = groupBy(project.entries, (entry) => spell({ kind: 'array', items: shapes.ofKey(entry) }))
  return [...byKey].flatMap(([key, entries]) => {
    const written = entries.find(({ kind }) => kind === 'written')
    if (key === undefined || !written || entries.length < 2) return []
    const all = entries.flatMap((entry) => fetcherOf(entry, project))
    const isCertain = all.every((fetcher) => fetcher.isCertain)
    const fetchers = distinctBy(all, (fetcher) => (isCertain ? fetcher.identity : fetcher.roughIdentity))
    if (!fetchers[1]) return []
    return warningAt('shared-written-key', fetchers[1].entry.place, {
      reason: `The key ${showKey(written)} serves ${fetchers.length} different functions, so their queries can show each other's data.`,
      fix: 'Give each its own key, or delete the keys and leave them to the plugin.',
      related: fetchers.map(({ entry, shown }) => ({ ...entry.place, note: `fetches with ${shown}` })),
    })
  })
}
