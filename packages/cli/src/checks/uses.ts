import { type Note, type Place, comparePlaces } from '../findings'
import { distinctBy } from '../groups'
import { type Definition, placeOfDefinition } from '../project/definitions'

/** One place where a name in a key stands for a definition. */
export interface Use {
  name: string
  place: Place
  definition: Definition
}

/** The first use of each definition. */
export function byDefinition<T extends Use>(uses: T[]): T[] {
  const sorted = uses.toSorted((a, b) => comparePlaces(a.place, b.place))
  return distinctBy(sorted, ({ definition }) => definition.identity)
}

/** Each definition, and a key that it is in. */
export function notesOn(uses: Use[]): Note[] {
  return uses.flatMap(({ name, place, definition }, index) => {
    const defined = placeOfDefinition(definition)
    if (!defined) return [{ ...place, note: `uses a \`${name}\`, but ${definition.doubt}` }]
    return [
      { ...defined, note: `${index === 0 ? 'one' : 'another'} \`${name}\` is defined here` },
      { ...place, note: 'and used here' },
    ]
  })
}
