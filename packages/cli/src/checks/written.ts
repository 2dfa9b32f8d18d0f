import { type Node, findFetch, isSkipToken, resolveFunction } from '@query-autokey/core'
import { type Finding, type Place, warningAt } from '../findings'
import { distinctBy, groupBy } from '../groups'
import { KeyReader } from '../keys/reader'
import { refTo } from '../keys/refs'
import { spell } from '../keys/shapes'
import type { Entry } from '../project/queries'
import { showKey, showNode } from '../project/show-key'
import { type Check, type Subject, checkOf } from './check'

interface Fetcher {
  place: Place
  /** Equal for queries that fetch alike. */
  identity: string
  /** The name alone, for when the function cannot be followed to its definition. */
  roughIdentity: string
  isCertain: boolean
  shown: string
}

/** A query whose whole key is known without running it. */
interface LiteralKey {
  key: string
  /** Set when the user wrote all of it. */
  written: string | undefined
  fetchers: Fetcher[]
}

/** The fixed pieces of a template or a sum, such as the `/users` of `${base}/users`. */
function fixedTextOf(node: Node): string[] {
  if (node.kind === 'string') return [node.text]
  const isJoined = node.kind === 'template' || (node.kind === 'binary' && node.text === '+')
  return isJoined ? node.children.flatMap(fixedTextOf) : []
}

/** `getTodos` and `() => getTodos()` fetch alike. `() => get('/a')` and `() => get('/b')` do not. */
function fetcherOf({ file, reading, place }: Entry, { definitions }: Subject): Fetcher[] {
  const fn = resolveFunction(reading.site.fn)
  if (isSkipToken(fn)) return []
  const fetch = findFetch(fn, file.plan.file)
  if (!fetch?.origin) {
    const identity = showNode(fn, file).replace(/\s/g, '')
    return [{ place, identity, roughIdentity: identity, isCertain: true, shown: 'a function of its own' }]
  }
  const { origin, callee } = fetch
  const literals = fetch.arguments
    .flatMap((node) => spell(new KeyReader(definitions).ofValue(refTo(node, file))) ?? fixedTextOf(node))
    .filter(Boolean)
    .join()
  const definition = origin.kind === 'local' ? undefined : definitions.of(file, origin.path)
  return [
    {
      place,
      identity: `${definition?.identity} ${literals}`,
      roughIdentity: `${origin.name?.split('.').at(-1)} ${literals}`,
      isCertain: definition?.found !== undefined,
      shown: `\`${showNode(literals && fetch.call ? fetch.call : callee, file)}\``,
    },
  ]
}

function collectLiteralKeys(subject: Subject): LiteralKey[] {
  return subject.entries.flatMap((entry) => {
    const [items, other] = new KeyReader(subject.definitions).ofKey(entry)
    const key = items && !other ? spell({ kind: 'array', items }) : undefined
    if (key === undefined) return []
    return {
      key,
      written: entry.kind === 'written' ? showKey(entry) : undefined,
      fetchers: fetcherOf(entry, subject),
    }
  })
}

function findSharedWrittenKeys(keys: LiteralKey[]): Finding[] {
  return [...groupBy(keys, ({ key }) => key).values()].flatMap((group) => {
    const written = group.find((query) => query.written)?.written
    if (!written) return []
    const all = group.flatMap(({ fetchers }) => fetchers)
    const isCertain = all.every((fetcher) => fetcher.isCertain)
    const fetchers = distinctBy(all, (fetcher) => (isCertain ? fetcher.identity : fetcher.roughIdentity))
    if (!fetchers[1]) return []
    return warningAt('shared-written-key', fetchers[1].place, {
      reason: `The key ${written} serves ${fetchers.length} different functions, so their queries can show each other's data.`,
      fix: 'Give each its own key, or delete the keys and leave them to the plugin.',
      related: fetchers.map(({ place, shown }) => ({ ...place, note: `fetches with ${shown}` })),
    })
  })
}

export const checkWrittenKeys = (): Check => checkOf(collectLiteralKeys, findSharedWrittenKeys)
