// What compiled code calls for a client of the `clients` option. Ejected source calls these too.
import { identityOf, ownerOf } from './identify'
import { isObject, tag } from './tag'

/**
 * The marker that follows a client's name, or none. `given` is what its hook was given, and `read` gives the objects
 * on the way to its method. The innermost of them that has an identity counts.
 */
export const $client = (given: unknown[], read: () => unknown[]): unknown[] => {
  while (given.length && given[given.length - 1] === undefined) given.pop()
  try {
    const objects = read().filter(isObject)
    const identified = objects
      .slice(0, 1)
      .map(ownerOf)
      .concat(objects)
      .filter((value) => value && identityOf(value))
    // It encodes as its identity.
    given = given.concat(identified.slice(-1))
  } catch {
    // The query may be disabled until there is a client.
  }
  return given.length ? [tag('client', given)] : []
}

/** What stands for a client as an argument. */
export const $clientName = (name: string, marker: unknown[]): unknown =>
  marker.length ? tag('client', ([name] as unknown[]).concat(marker)) : name
