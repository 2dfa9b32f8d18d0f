// Keys that code looks up, and that no query has.
import { isNamedLikeCode } from '@query-autokey/babel-plugin/read/traits'
import type { Node } from '@query-autokey/babel-plugin/steps'
import { child, methodOf, parentOf } from '@query-autokey/babel-plugin/syntax/node'
import { lastNameOf } from '@query-autokey/babel-plugin/syntax/paths'
import { type Finding, placeOf, warningAt } from '../findings'
import { groupBy } from '../groups'
import type { Project } from '../project/project'
import type { Entry, KeyOfUse } from '../project/queries'
import { showKey, showNode } from '../project/show-key'
import { type Shape, ShapeReader, mayMatch, spell } from './shapes'

/** The methods that take one exact key. */
const LOOKUPS = ['getQueryData', 'setQueryData', 'getQueryState']
export const LOOKUP_WORDS = new RegExp(LOOKUPS.join('|'))

const isLookup = (call: Node): boolean => call.kind === 'call' && LOOKUPS.includes(methodOf(call) ?? '')
const headOf = ([first]: Shape[]): string | undefined => first && spell(first)
const MAX_NOTES = 3

export function findUnmatchedKeyOfs({ entries, keyOfs, definitions }: Project): Finding[] {
  if (keyOfs.length === 0) return []
  const shapes = new ShapeReader(definitions, keyOfs)
  const keys = entries.map((entry) => ({ entry, key: shapes.ofKey(entry) }))
  const byName = groupBy(keys, ({ key }) => headOf(key))

  const isOtherFunction = (use: KeyOfUse, { file, origin }: Entry): boolean => {
    if (!origin || origin.kind === 'local' || use.origin.kind === 'local') return false
    const [own, other] = [definitions.of(use.file, use.origin.path), definitions.of(file, origin.path)]
    return Boolean(own.found && other.found) && own.identity !== other.identity
  }

  return keyOfs.flatMap((use) => {
    const filter = shapes.ofKey(use)
    const parent = parentOf(use.call)
    const isExact = isLookup(parent) && child(parent, 1) === use.call
    const namesakes = byName.get(headOf(filter)) ?? []
    const isMatched = namesakes.some(({ entry, key }) => {
      const { id, marker } = entry.parts ?? {}
      // A variable could equal an id or a marker, but never does.
      const endsAlike = isExact ? id === use.parts.id && !marker : !use.parts.id || id === use.parts.id
      return (endsAlike || !entry.parts) && mayMatch(filter, key, isExact) && !isOtherFunction(use, entry)
    })
    if (isMatched) return []
    const notes = namesakes.map(({ entry }) => ({
      ...entry.place,
      note: isOtherFunction(use, entry)
        ? 'uses another function of that name'
        : `has the key ${showKey(entry)}`,
    }))
    return warningAt('unmatched-key-of', use.place, {
      reason: `This keyOf gives ${showKey(use)}, which ${isExact ? 'is the exact key of' : 'matches'} no query.`,
      fix: 'Name the function that the query calls, with the same arguments, or use queryOptions(...).queryKey.',
      related: notes.slice(0, MAX_NOTES),
    })
  })
}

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

export function findIncompleteLookups({ files, entries, definitions }: Project): Finding[] {
  const shapes = new ShapeReader(definitions)
  const completed = entries.filter(isChanged).flatMap((entry) => {
    const { written, file } = entry
    return written ? { entry, key: shapes.ofWritten(written, file), text: showNode(written, file) } : []
  })
  if (completed.length === 0) return []

  return files.flatMap((file) =>
    file.plan.file.outline.calls.filter(isLookup).flatMap((call) => {
      const argument = child(call, 1)
      const wanted = shapes.ofWritten(argument, file)
      const isKnown = anchorOf(wanted) !== undefined && !wanted.some(({ kind }) => kind === 'many')
      const missed = completed.filter(({ key, text }) => {
        if (!isKnown) return text === showNode(argument, file)
        return (
          key.length === wanted.length && anchorOf(key) === anchorOf(wanted) && mayMatch(wanted, key, true)
        )
      })
      if (missed.length === 0) return []
      return warningAt('incomplete-lookup', placeOf(argument, file), {
        reason: `${methodOf(call)} uses ${showNode(argument, file)}, but the plugin completes that key, so this misses the query's entry.`,
        fix: "Write the whole key in both places, use queryOptions(...).queryKey, or set the option writtenKeys: 'keep'.",
        related: missed
          .slice(0, MAX_NOTES)
          .map(({ entry }) => ({ ...entry.place, note: `has the key ${showKey(entry)}` })),
      })
    }),
  )
}
