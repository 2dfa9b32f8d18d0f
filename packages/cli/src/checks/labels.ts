// A function that is passed as an argument stands in a key as its name: `all(getUsers)` is `['all', 'getUsers']`.
import type { Term } from '@query-autokey/babel-plugin/steps'
import { isFunction } from '@query-autokey/babel-plugin/syntax/node'
import { holdsFunction } from '@query-autokey/babel-plugin/syntax/values'
import type { Capture } from '@query-autokey/babel-plugin/term'
import { type Finding, errorAt, warningAt } from '../findings'
import { groupBy } from '../groups'
import type { Project } from '../project/project'
import type { Keyed } from '../project/queries'
import { type Use, byDefinition, notesOn } from './uses'

/** Each capture with the way to it, such as `1.order`. A branch stands where its choice does. */
function slotsOf({ kind, parts, capture }: Term, slot: string): [string, Capture][] {
  if (capture) return [[slot, capture]]
  if (kind === 'array') return parts.flatMap((part, index) => slotsOf(part, `${slot}.${index}`))
  if (kind === 'field') return parts.slice(1).flatMap((part) => slotsOf(part, `${slot}.${parts[0]?.text}`))
  return parts.slice(kind === 'conditional' ? 1 : 0).flatMap((part) => slotsOf(part, slot))
}

function labelsOf({
  file,
  place,
  parts,
}: Keyed): (Omit<Use, 'definition'> & { slot: string; capture: Capture })[] {
  const { ambiguousNames, file: source } = file.plan
  if (!parts || parts.id !== undefined || !source.options.runtime) return []
  return parts.front
    .flatMap((part, index) => slotsOf(part, `${parts.front[0]?.text} ${index}`))
    .flatMap(([slot, capture]) => {
      const { label } = capture
      if (!label || label.isPrivate || ambiguousNames.has(label.name)) return []
      return [{ name: label.name, place, capture, slot: `${slot} ${label.name}` }]
    })
}

function isCode({ definition }: Use): boolean {
  const value = definition.found?.value
  return value !== undefined && (isFunction(value) || value.kind === 'class')
}

/** Data stands in the key as itself. Whether an instance or a call's result is data shows only when it runs. */
function mayBeCode({ definition }: Use): boolean {
  const value = definition.found?.value
  return !value || value.kind === 'new' || value.kind === 'call' || holdsFunction(value)
}

export function findLabelCollisions({ entries, keyOfs, definitions }: Project): Finding[] {
  const labels = [...entries, ...keyOfs].flatMap((keyed) =>
    labelsOf(keyed).map((label) => ({ ...label, keyed })),
  )
  return [...groupBy(labels, ({ slot }) => slot).values()].flatMap((group) => {
    if (group.length < 2) return []
    const uses = group.map((use) => ({
      ...use,
      definition: definitions.of(use.keyed.file, use.capture.path),
    }))
    const [{ name, keyed }] = group
    const subject = `\`${name}\`, an argument of \`${keyed.origin?.name}\`,`
    const possible = byDefinition(uses).filter(mayBeCode)
    const proven = possible.filter(isCode)
    if (proven[1]) {
      return errorAt('name-collision', proven[1].place, {
        reason: `${subject} means ${proven.length} different functions. Only the name is in the key, so their queries can show each other's data.`,
        fix: 'Rename all but one where they are defined, or write the queryKeys.',
        related: notesOn(proven),
      })
    }
    if (!possible[1]) return []
    return warningAt('possible-collision', possible[1].place, {
      reason: `${subject} may mean different values. Unless they are plain data, only the name is in the key.`,
      fix: "Rename all but one, or give each an identity with identify(value, 'name').",
      related: notesOn(possible),
    })
  })
}
