import { type Definition, distinctBy } from '@query-autokey/project'
import { type Note, type Place, comparePlaces, placeOf } from '../findings'

/** Where many queries bear on a finding, it points at this many. */
export const MAX_NOTES = 3

/** A definition, without its syntax. It has a `place` when it was found, and a `doubt` otherwise. */
export type Traced = Pick<Definition, 'identity' | 'doubt'> & { place: Place | undefined }

export function traceOf({ identity, doubt, found }: Definition): Traced {
  return { identity, doubt, place: found && placeOf(found.node, found.file) }
}

/** One place where a name in a key stands for a definition. */
export interface Namesake {
  name: string
  place: Place
  definition: Traced
}

/** Metro takes one of `users.ts` and `users.native.ts`, so the two never meet in a build. */
const PLATFORM = /\.(native|ios|android|web|macos|windows)(?=\.\w+$)/

/** The first use of each definition. */
export function byDefinition<T extends Namesake>(uses: T[]): T[] {
  const sorted = uses.toSorted((a, b) => comparePlaces(a.place, b.place))
  const moduleOf = ({ definition }: Namesake): string | undefined =>
    definition.place?.file.replace(PLATFORM, '').replace(/\.\w+$/, '')
  const varied = new Set(
    uses.filter(({ definition }) => PLATFORM.test(definition.place?.file ?? '')).map(moduleOf),
  )
  return distinctBy(sorted, (use) => (varied.has(moduleOf(use)) ? moduleOf(use) : use.definition.identity))
}

/** Each definition, and a key that it is in. */
export function notesOn(uses: Namesake[]): Note[] {
  return uses.flatMap(({ name, place, definition }, index) => {
    const defined = definition.place
    if (!defined) return [{ ...place, note: `uses a \`${name}\`, but ${definition.doubt}` }]
    return [
      { ...defined, note: `${index === 0 ? 'one' : 'another'} \`${name}\` is defined here` },
      { ...place, note: 'and used here' },
    ]
  })
}
