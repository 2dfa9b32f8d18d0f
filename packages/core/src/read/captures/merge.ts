import { pathKey, prefixKeys } from '../../outline/paths'
import type { Capture, Term } from '../../term'

/** From the use that says least about a value to the one that says all. */
const STRENGTH: Capture['use'][] = ['truth', 'falsy', 'service', 'receiver', 'value']

/** The captures whose values stand in these terms as they are: not under an operator, and not overwritten. */
export function heldBy(terms: Term[]): Capture[] {
  return terms.flatMap(({ kind, parts, capture }) => {
    if (capture) return [capture]
    if (kind === 'array') return heldBy(parts)
    if (kind !== 'object') return []
    const names = parts.map((field) =>
      field.kind === 'field' && field.parts[0]?.kind === 'string' ? field.parts[0].text : undefined,
    )
    const isFixed = !names.includes(undefined) && new Set(names).size === names.length
    return isFixed ? heldBy(parts.flatMap((field) => field.parts)) : []
  })
}

/**
 * Leaves one capture for each path, and none that `held` has. With `user` in the key, `user.id` is only
 * needed should `user` be opaque, so it becomes one of its inputs.
 */
export function mergeCaptures(held: Capture[], captures: Capture[]): Capture[] {
  const byPath = new Map(held.map((capture) => [pathKey(capture.path), capture]))
  const firsts = captures.filter((capture) => {
    const earlier = byPath.get(pathKey(capture.path))
    if (!earlier) return byPath.set(pathKey(capture.path), capture)
    if (STRENGTH.indexOf(capture.use) > STRENGTH.indexOf(earlier.use))
      Object.assign(earlier, { use: capture.use, method: capture.method })
    if (earlier.inputs.length === 0) earlier.inputs = capture.inputs
    earlier.feedsSignal &&= capture.feedsSignal
    return false
  })
  return firsts.filter((capture) => {
    if (capture.use === 'service') return true
    const whole = prefixKeys(capture.path)
      .slice(0, -1)
      .map((key) => byPath.get(key))
      .find((other) => other?.use === 'value' && !other.label)
    whole?.inputs.push(capture)
    return !whole
  })
}

/** The paths whose every mention passes the test. */
export function pathsWhereAll(captures: Capture[], test: (capture: Capture) => boolean): Set<string> {
  const failed = new Set(captures.filter((capture) => !test(capture)).map(({ path }) => pathKey(path)))
  return new Set(captures.map(({ path }) => pathKey(path)).filter((key) => !failed.has(key)))
}
