// Gathers everything that puts an entry in the cache, whoever makes its key.
import { parentOf } from '@query-autokey/core'
import { plannedQueriesOf } from '../modules/planned'
import { showKey, showNode } from '../modules/show'
import { asCall } from '../nodes'
import type { Project } from '../project'
import { KeyReader } from '../values/reader'
import { refTo } from '../values/refs'
import { showShapes } from '../values/shapes'
import { makerOf } from './declared'
import { type Access, type Declared, type Entry, keysOf } from './model'
import type { Queries } from './queries'

export function entriesOf(
  { planned, definitions }: Project,
  all: Declared[],
  queries: Queries,
  accesses: Access[],
): Entry[] {
  const byKey = new Map(all.map((query) => [query.key, query]))
  const ofPlugin = planned.flatMap(plannedQueriesOf).flatMap((query): Entry[] => {
    const { file, place, origin, written, parts, reading } = query
    if (!parts) return []
    const { anchor, fn, prefix } = reading.site
    const declared = written && byKey.get(written)
    const definition = origin && origin.kind !== 'local' ? definitions.ofOrigin(file, origin) : undefined
    // The written form counts too: a look-up that only misses the completion has a finding of its own.
    const keys = [...new KeyReader(definitions).ofKey(query), ...(declared ? keysOf(declared) : [])]
    const taken = queries.takers.get(anchor) ?? (prefix && queries.takers.get(prefix))
    const takers = declared?.takers ?? taken ?? [asCall(parentOf(anchor))?.name ?? []].flat()
    const namedAfter = definition?.found && definition.identity
    const entry = { place, keys, shown: showKey(query), maker: makerOf(file), takers, fn: refTo(fn, file) }
    return [{ kind: 'query', ...entry, planned: query, declared, namedAfter }]
  })
  const completed = new Set(ofPlugin.map(({ declared }) => declared))
  const written = all.flatMap((declared): Entry[] => {
    const { file, place, key, fn, maker, takers } = declared
    const keys = keysOf(declared)
    if (completed.has(declared) || keys.length === 0) return []
    const shown = keys[0] && !keys[1] ? showShapes(keys[0]) : showNode(key, file)
    return [{ kind: 'query', place, keys, shown, maker, takers, fn: refTo(fn, file), declared }]
  })
  const writes = accesses.flatMap((use): Entry[] => {
    const { kind, by, place, keys, maker, method } = use
    if (kind !== 'write' || by !== 'key') return []
    return [{ kind, place, keys, shown: keys.map(showShapes).join(' or '), maker, takers: [method], use }]
  })
  return [...ofPlugin, ...written, ...queries.entries, ...writes]
}
