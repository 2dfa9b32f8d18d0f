// Only development builds refer to this folder, so production bundles drop it.
import { fingerprint } from './fingerprint'
import { checkInstances } from './instances'
import { attempt } from './print'

export { $register } from './names'

/** The one report of `$inspect` that needs no labels, for code that an earlier plugin compiled. */
export function $reportOpaque(front: unknown[], captures: unknown[] = [], end: unknown[] = []): void {
  const values = [...front, ...captures]
  attempt(() => checkInstances(String(front[0]), fingerprint([values, end]), values))
}
