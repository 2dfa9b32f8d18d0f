// Written keys that code looks up, and that the plugin has changed.
import { isNamedLikeCode, lastNameOf } from '@query-autokey/core'
import {
  type Access,
  type CacheModel,
  type Entry,
  type Key,
  type PlannedQuery,
  hasSpread,
  headOf,
  keysOf,
  mayMatch,
  showNode,
  showShapes,
} from '@query-autokey/project'
import { type Finding, warningAt } from '../findings'
import { MAX_NOTES } from './namesakes'

/** A function or a client among the missing variables is dropped when the key is built, and changes nothing. */
function isChanged({ kind, parts }: PlannedQuery): boolean {
  if (kind !== 'completed' || !parts) return false
  const isData = parts.captures.some(({ capture }) => capture && !isNamedLikeCode(lastNameOf(capture.path)))
  return isData || parts.front.length > 0 || parts.id !== undefined
}

/** The key's first element, or for an object its field names. Without it, a variable would match every key. */
function anchorOf(key: Key): string | undefined {
  const [first] = key
  return first?.kind === 'object' ? [...first.fields.keys()].sort().join() : headOf(key)
}

/** Whether the look-up spells the query's key as it is written. */
function isWrittenAlike({ keys: [sought = []], given }: Access, { declared, planned }: Entry): boolean {
  if (!declared || !planned || !isChanged(planned)) return false
  const anchor = anchorOf(sought)
  if (anchor === undefined || hasSpread(sought))
    return given !== undefined && showNode(given.node, given.file) === showNode(declared.key, declared.file)
  return keysOf(declared).some(
    (key) =>
      key.length === sought.length && anchorOf(key) === anchor && mayMatch(sought, key, { isExact: true }),
  )
}

export function checkLookups(model: CacheModel): Finding[] {
  if (!model.entries.some(({ declared, planned }) => declared && planned)) return []
  return model.accesses.flatMap((lookup) => {
    const {
      kind,
      by,
      source,
      keys: [key],
      method,
      place,
    } = lookup
    if (kind === 'filter' || by !== 'key' || source?.isWhole || !key) return []
    const missed = [...model.near(key)].filter((entry) => isWrittenAlike(lookup, entry))
    if (missed.length === 0) return []
    return warningAt('incomplete-lookup', place, {
      reason: `${method} uses ${showShapes(key)}, but the plugin completes that key, so this misses the query's entry.`,
      fix: 'Write the whole key in both places, use queryOptions(...).queryKey, or set the option "writtenKeys": "keep".',
      related: missed
        .slice(0, MAX_NOTES)
        .map(({ place, shown }) => ({ ...place, note: `has the key ${shown}` })),
    })
  })
}
