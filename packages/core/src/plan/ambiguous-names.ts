import type { Origin } from '../read/fetch/origin'
import type { Label } from '../term'

/** The shared names that this file's keys use for two different things. Those keys need an id. */
export function findAmbiguousNames(uses: (Origin | Label)[]): Set<string> {
  const identities = new Map<string, string>()
  const ambiguous = new Set<string>()
  for (const { name, identity } of uses) {
    if (name === undefined) continue
    if ((identities.get(name) ?? identity) !== identity) ambiguous.add(name)
    identities.set(name, identity)
  }
  return ambiguous
}
