// A function that is passed as an argument stands in a key as its name: `all(getUsers)` is `['all', 'getUsers']`.
import { type Capture, type Node, type Term, holdsFunction, isFunction } from '@query-autokey/core'
import {
  type CacheModel,
  type Definitions,
  type Planned,
  groupBy,
  keyOfsIn,
  plannedQueriesOf,
} from '@query-autokey/project'
import { type Finding, errorAt, warningAt } from '../findings'
import { type Namesake, byDefinition, notesOn, traceOf } from './namesakes'

interface LabelUse extends Namesake {
  /** Equal for labels that stand in the same place of keys of the same name. */
  slot: string
  callee: string | undefined
  isCode: boolean
  mayBeCode: boolean
}

/** Each capture with the way to it, such as `1.order`. A branch stands where its choice does. */
function slotsOf({ kind, parts, capture }: Term, slot: string): [string, Capture][] {
  if (capture) return [[slot, capture]]
  if (kind === 'array') return parts.flatMap((part, index) => slotsOf(part, `${slot}.${index}`))
  if (kind === 'field') return parts.slice(1).flatMap((part) => slotsOf(part, `${slot}.${parts[0]?.text}`))
  return parts.slice(kind === 'conditional' ? 1 : 0).flatMap((part) => slotsOf(part, slot))
}

const isCode = (value: Node | undefined): boolean =>
  value !== undefined && (isFunction(value) || value.kind === 'class')

/** Data stands in the key as itself. Whether an instance or a call's result is data shows only when it runs. */
const mayBeCode = (value: Node | undefined): boolean =>
  !value || value.kind === 'new' || value.kind === 'call' || holdsFunction(value)

function collectLabels(file: Planned, definitions: Definitions): LabelUse[] {
  if (!file.plan.file.options.runtime) return []
  return [...plannedQueriesOf(file), ...keyOfsIn(file)].flatMap(({ place, parts, origin }) => {
    if (!parts || parts.id !== undefined) return []
    const slots = parts.front.flatMap((part, index) => slotsOf(part, `${parts.front[0]?.text} ${index}`))
    return slots.flatMap(([slot, { label, path }]) => {
      if (!label || label.isPrivate || file.plan.ambiguousNames.has(label.name)) return []
      const definition = definitions.of(file, path)
      const value = definition.found?.value
      return {
        name: label.name,
        place,
        definition: traceOf(definition),
        slot: `${file.plan.file.options.namespace} ${slot} ${label.name}`,
        callee: origin?.name,
        isCode: isCode(value),
        mayBeCode: mayBeCode(value),
      }
    })
  })
}

function findLabelCollisions(labels: LabelUse[]): Finding[] {
  return [...groupBy(labels, ({ slot }) => slot).values()].flatMap((uses) => {
    const [{ name, callee }] = uses
    const subject = `\`${name}\`, an argument of \`${callee}\`,`
    const possible = byDefinition(uses).filter((use) => use.mayBeCode)
    const proven = possible.filter((use) => use.isCode)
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

export const checkLabels = ({ project }: CacheModel): Finding[] =>
  findLabelCollisions(
    project.planned
      .filter((file) => project.isAsked(file))
      .flatMap((file) => collectLabels(file, project.definitions)),
  )
