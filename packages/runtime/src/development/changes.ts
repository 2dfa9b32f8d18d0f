// How an element of a key differs from the one before it.
import { isObject } from '../tag'

export interface Change {
  index: number
  path: string
  before: unknown
  after: unknown
}

const CLOCK_TOLERANCE_MS = 100

/** The innermost places where two encoded values differ. A tag, or an array of another length, differs as a whole. */
export function changesIn(index: number, before: unknown, after: unknown, path = ''): Change[] {
  if (JSON.stringify(before) === JSON.stringify(after)) return []
  if (!isObject(before) || !isObject(after) || '$$' in after) return [{ index, path, before, after }]
  const names = Object.keys(after)
  if (names.length !== Object.keys(before).length) return [{ index, path, before, after }]
  return names.flatMap((name) =>
    changesIn(
      index,
      Reflect.get(before, name),
      Reflect.get(after, name),
      path + (Array.isArray(after) ? `[${name}]` : `.${name}`),
    ),
  )
}

/** The instant that a timestamp, an ISO text or an encoded date stands for. */
function instantOf(value: unknown): number {
  if (isObject(value)) return instantOf([Reflect.get(value, 'value')].flat()[0])
  if (typeof value === 'number') return value > 1e11 ? value : NaN
  return Date.parse(/\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-][\d:]+)?/.exec(String(value))?.[0] ?? '')
}

export function followsClock({ before, after }: Change, elapsed: number): boolean {
  const step = instantOf(after) - instantOf(before)
  return step > 0 && Math.abs(step - elapsed) <= CLOCK_TOLERANCE_MS
}

/** Typing adds or removes characters in one place. Tests and React Native type with no DOM event. */
export function isTyping({ before, after }: Change): boolean {
  if (typeof before !== 'string' || typeof after !== 'string') return false
  const [short, long] = before.length < after.length ? [before, after] : [after, before]
  let start = 0
  while (start < short.length && short[start] === long[start]) start++
  return long.endsWith(short.slice(start)) && long.length > short.length
}

export const grows = ({ before, after }: Change): boolean =>
  Array.isArray(before) && Array.isArray(after) && after.length > before.length
