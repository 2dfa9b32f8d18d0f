// Written keys that code looks up, and that the plugin has changed.
import { type Node, child, isNamedLikeCode, lastNameOf, methodOf } from '@query-autokey/core'
import { type Finding, type Place, placeOf, warningAt } from '../findings'
import { isLookup } from '../keys/calls'
import { KeyReader } from '../keys/reader'
import { refTo } from '../keys/refs'
import { type Shape, headOf, mayMatch } from '../keys/shapes'
import type { Entry } from '../project/queries'
import { showKey, showNode } from '../project/show-key'
import { type Check, type Subject, checkOf } from './check'
import { MAX_NOTES } from './uses'

interface Written {
  place: Place
  key: Shape[]
  text: string
}
type Completed = Written & { completed: string }
type Lookup = Written & { method: string | undefined }

/** A function or a client among the missing variables is dropped when the key is built, and changes nothing. */
function isChanged({ kind, parts }: Entry): boolean {
  if (kind !== 'completed' || !parts) return false
  const isData = parts.captures.some(({ capture }) => capture && !isNamedLikeCode(lastNameOf(capture.path)))
  return isData || parts.front.length > 0 || parts.id !== undefined
}

/** The key's first element, or for an object its field names. Without it, a variable would match every key. */
function anchorOf(key: Shape[]): string | undefined {
  const [first] = key
  return first?.kind === 'object' ? [...first.fields.keys()].sort().join() : headOf(key)
}

function collectWrittenKeys({ file, entries, definitions }: Subject): (Completed | Lookup)[] {
  const read = (node: Node, place: Place): Written => ({
    place,
    key: new KeyReader(definitions).ofWritten(refTo(node, file))[0] ?? [],
    text: showNode(node, file),
  })
  const completed = entries
    .filter(isChanged)
    .flatMap((entry) =>
      entry.written ? { ...read(entry.written, entry.place), completed: showKey(entry) } : [],
    )
  const lookups = file.plan.file.outline.calls
    .filter(isLookup)
    .map((call) => ({ ...read(child(call, 1), placeOf(child(call, 1), file)), method: methodOf(call) }))
  return [...completed, ...lookups]
}

function isSameKey(lookup: Written, { key, text }: Written): boolean {
  const anchor = anchorOf(lookup.key)
  if (anchor === undefined || lookup.key.some(({ kind }) => kind === 'many')) return text === lookup.text
  return (
    key.length === lookup.key.length &&
    anchorOf(key) === anchor &&
    mayMatch(lookup.key, key, { isExact: true })
  )
}

function findIncompleteLookups(keys: (Completed | Lookup)[]): Finding[] {
  const queries = keys.filter((key) => 'completed' in key)
  return keys
    .filter((key) => 'method' in key)
    .flatMap((lookup) => {
      const missed = queries.filter((query) => isSameKey(lookup, query))
      if (missed.length === 0) return []
      return warningAt('incomplete-lookup', lookup.place, {
        reason: `${lookup.method} uses ${lookup.text}, but the plugin completes that key, so this misses the query's entry.`,
        fix: "Write the whole key in both places, use queryOptions(...).queryKey, or set the option writtenKeys: 'keep'.",
        related: missed
          .slice(0, MAX_NOTES)
          .map(({ place, completed }) => ({ ...place, note: `has the key ${completed}` })),
      })
    })
}

export const checkLookups = (): Check => checkOf(collectWrittenKeys, findIncompleteLookups)
