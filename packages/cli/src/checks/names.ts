import { type Finding, errorAt, warningAt } from '../findings'
import { distinctBy, groupBy } from '../groups'
import { placeOfDefinition } from '../project/definitions'
import type { Project } from '../project/project'
import type { Keyed } from '../project/queries'
import { showKey } from '../project/show-key'
import { type Use, byDefinition, notesOn } from './uses'

type NameUse = Use & { keyed: Keyed }

/** Private and local functions are left out: an id always tells them apart. */
function sharedNamesOf({ entries, keyOfs, definitions }: Project): NameUse[] {
  return [...entries, ...keyOfs.filter(({ isPlain }) => isPlain)].flatMap((keyed) => {
    const { origin, file, place } = keyed
    if (origin?.kind !== 'shared' || origin.name === undefined) return []
    return [{ name: origin.name, place, definition: definitions.of(file, origin.path), keyed }]
  })
}

const hasId = ({ keyed }: NameUse): boolean => keyed.parts?.id !== undefined

export function findNameCollisions(project: Project): Finding[] {
  return [...groupBy(sharedNamesOf(project), ({ name }) => name)].flatMap(([name, uses]) => {
    const direct = byDefinition(uses.filter((use) => !hasId(use)))
    const proven = direct.filter(({ definition }) => definition.found)
    if (proven[1]) {
      return errorAt('name-collision', proven[1].place, {
        reason: `The key name \`${name}\` means ${proven.length} different functions, so their queries can show each other's data.`,
        fix: 'Rename all but one where they are defined, or write their queryKeys.',
        related: notesOn(proven),
      })
    }
    if (direct[1]) {
      return warningAt('possible-collision', direct[1].place, {
        reason: `The key name \`${name}\` may mean different functions: not every import of it can be followed.`,
        fix: "Install the project's packages and put its aliases in tsconfig `paths`, or import it the same way everywhere.",
        related: notesOn(direct),
      })
    }
    return []
  })
}

/** The exceptions to "same call, same key": two names for one function, and an id on a direct query. */
export function findSplitKeys(project: Project): Finding[] {
  const byFunction = groupBy(sharedNamesOf(project), ({ definition }) => definition.identity)
  return [...byFunction.values()].flatMap((uses) => {
    const names = distinctBy(uses, ({ name }) => name)
    const calls = uses.filter(({ keyed }) => keyed.isPlain && !('written' in keyed && keyed.written))
    const forms = names[1] ? names : distinctBy(calls, ({ keyed }) => keyed.parts?.id)
    if (!forms[1]) return []
    const defined = placeOfDefinition(uses[0].definition)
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
        ...forms.map(({ place, keyed }) => ({ ...place, note: `has the key ${showKey(keyed)}` })),
      ],
    })
  })
}
