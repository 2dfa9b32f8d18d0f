import { child } from '@query-autokey/core'
import {
  type CacheModel,
  type Definitions,
  type Key,
  type Planned,
  KeyReader,
  distinctBy,
  groupBy,
  headOf,
  keyOfsIn,
  matchAny,
  plannedQueriesOf,
  showKey,
} from '@query-autokey/project'
import { type Finding, errorAt, warningAt } from '../findings'
import { type Namesake, byDefinition, notesOn, traceOf } from './namesakes'

interface NameUse extends Namesake {
  shownKey: string
  id: string | undefined
  /** It passes one call through, and no part of its key is written. */
  isBareCall: boolean
  /** In a file that uses two functions of one name, the plugin has seen the clash and added ids. */
  isSeenByPlugin: boolean
  /** The first literal that `under` puts before the name. Names under different ones do not meet. */
  scope: string
  namespace: string
  /** The whole key, where a part of it is written. */
  written: Key[] | undefined
}

/** Private and local functions are left out: an id always tells them apart. */
function collectSharedNames(file: Planned, definitions: Definitions): NameUse[] {
  const { namespace = '' } = file.plan.file.options
  return [...plannedQueriesOf(file), ...keyOfsIn(file).filter(({ isPlain }) => isPlain)].flatMap((keyed) => {
    const { origin, place, parts, isPlain } = keyed
    if (origin?.kind !== 'shared' || origin.name === undefined) return []
    return {
      name: origin.name,
      place,
      definition: traceOf(definitions.ofOrigin(file, origin)),
      shownKey: showKey(keyed),
      id: parts?.id,
      isBareCall: isPlain && !('written' in keyed && keyed.written),
      scope:
        (keyed.prefix &&
          child(keyed.prefix, 1).kind !== 'none' &&
          headOf(new KeyReader(definitions).ofKey(keyed)[0] ?? [])) ||
        '',
      namespace,
      written: 'written' in keyed && keyed.written ? new KeyReader(definitions).ofKey(keyed) : undefined,
      isSeenByPlugin: file.plan.ambiguousNames.has(origin.name),
    }
  })
}

const hasId = ({ id }: NameUse): boolean => id !== undefined
const isFound = ({ definition }: NameUse): boolean => definition.place !== undefined

/** A direct query's key says "this name is this function". Any other function under that name breaks it. */
function collisionOf(name: string, uses: NameUse[]): Finding | undefined {
  const unseen = uses.filter((use) => isFound(use) && !use.isSeenByPlugin)
  const functions = byDefinition(unseen)
  const direct = byDefinition(unseen.filter((use) => !hasId(use)))
  if (!functions[1] || direct.length === 0) return undefined
  const harm = direct[1]
    ? "so their queries can show each other's data"
    : 'so a filter or a keyOf for one reaches the data of another'
  return errorAt('name-collision', functions[1].place, {
    reason: `The key name \`${name}\` means ${functions.length} different functions, ${harm}.`,
    fix: 'Rename all but one where they are defined, or write their queryKeys.',
    related: notesOn(functions),
  })
}

function doubtOf(name: string, uses: NameUse[]): Finding | undefined {
  const proven = byDefinition(uses.filter(isFound))
  const direct = byDefinition(uses.filter((use) => !hasId(use)))
  if (direct[1]) {
    return warningAt('possible-collision', direct[1].place, {
      reason: `The key name \`${name}\` may mean different functions: not every import of it can be followed.`,
      fix: "Install the project's packages and put its aliases in tsconfig `paths`, or import it the same way everywhere.",
      related: notesOn(direct),
    })
  }
  return (
    proven[1] &&
    warningAt('shared-name', proven[1].place, {
      reason: `The key name \`${name}\` means ${proven.length} different functions. Ids keep their data apart, but a filter by name reaches all of them.`,
      fix: 'Rename all but one where they are defined.',
      related: notesOn(proven),
    })
  )
}

/** Two written keys that cannot be equal keep their functions apart, whatever name they gain. */
const mayMeet = (a: NameUse, b: NameUse): boolean =>
  a.definition.identity !== b.definition.identity &&
  (!a.written || !b.written || matchAny(a.written, b.written, { isExact: true, isStrict: true }) !== 'no')

function findNameCollisions(all: NameUse[]): Finding[] {
  const byName = groupBy(all, ({ name, scope, namespace }) => `${scope} ${namespace} ${name}`)
  const meeting = [...byName.values()].map((uses) =>
    uses.filter((use) => !use.written || uses.some((other) => mayMeet(use, other))),
  )
  return meeting
    .filter((uses): uses is [NameUse] => uses.length > 0)
    .flatMap((uses) => collisionOf(uses[0].name, uses) ?? doubtOf(uses[0].name, uses) ?? [])
}

/** The exceptions to "same call, same key": two names for one function, and an id on a direct query. */
function findSplitKeys(all: NameUse[]): Finding[] {
  const byFunction = groupBy(all, ({ definition, namespace }) => `${namespace} ${definition.identity}`)
  return [...byFunction.values()].flatMap((uses) => {
    const names = distinctBy(uses, ({ name }) => name)
    const calls = uses.filter(({ isBareCall }) => isBareCall)
    const forms = names[1] ? names : distinctBy(calls, ({ id }) => id)
    if (!forms[1]) return []
    const defined = uses[0].definition.place
    const how = names[1]
      ? `goes by ${names.map(({ name }) => `\`${name}\``).join(' and ')} in keys`
      : `has different keys, because a file that uses another \`${uses[0].name}\` too adds an id`
    return warningAt('split-key', (names[1] ?? forms.find(hasId) ?? forms[1]).place, {
      reason: `One function ${how}. Its data is fetched twice, and a keyOf can miss one copy.`,
      fix: names[1]
        ? 'Import it the same way, under one exported name, everywhere.'
        : 'Rename one of the two.',
      related: [
        ...(defined ? [{ ...defined, note: 'it is defined here' }] : []),
        ...forms.map(({ place, shownKey }) => ({ ...place, note: `has the key ${shownKey}` })),
      ],
    })
  })
}

export function checkNames({ project }: CacheModel): Finding[] {
  const uses = project.planned
    .filter((file) => project.isAsked(file))
    .flatMap((file) => collectSharedNames(file, project.definitions))
  return [...findNameCollisions(uses), ...findSplitKeys(uses)]
}
