// Reports a key that moves by itself, and so fetches without end.
//
// A healthy key comes back: its fetch ends, and the component renders with it again. In a loop that render
// brings yet another key. So this counts turns of the event loop that bring a new key, until one comes back.
import { isObject } from '../tag'
import { fingerprintOf } from './fingerprint'
import { printOnce } from './print'
import { swap } from './recent'

/** The last new key of a turn. */
interface Sample {
  turn: number
  time: number
  elements: unknown[]
  /** How many new keys the turn brought. A list brings many. */
  count: number
}

interface History {
  /** The turn in which each recent key first stood. */
  births: Map<string, number>
  /** The turns in a row that brought a new key. */
  streak: Sample[]
}

interface Change {
  index: number
  path: string
  before: unknown
  after: unknown
}

const MOVES_IN_A_LOOP = 12
/** A timer that ticks once a second, or more slowly, is polling. */
const MAX_GAP_MS = 900
const CLOCK_TOLERANCE_MS = 100
const USER_EVENTS = ['input', 'change', 'keydown', 'click', 'pointermove', 'wheel', 'scroll', 'resize']

const histories = /* @__PURE__ */ new Map<string, History>()
let turn = 0
let isInTurn = false
let isListening = false

const hasWindow = (): boolean => 'window' in globalThis

/** Keys that are built with no `await` between them, as in one render, share a turn. */
function currentTurn(): number {
  if (!isInTurn) {
    isInTurn = true
    turn++
    void Promise.resolve().then(() => (isInTurn = false))
  }
  return turn
}

/** A key that follows the user's hand does not move by itself. */
function listenToUser(): void {
  if (isListening || !hasWindow()) return
  isListening = true
  const forget = (): void => histories.forEach((history) => (history.streak = []))
  const { window } = globalThis as { window?: Partial<EventTarget> }
  for (const type of USER_EVENTS) window?.addEventListener?.(type, forget, { capture: true, passive: true })
}

/** The innermost places where two encoded values differ. A tag, or an array of another length, differs as a whole. */
function changesIn(index: number, before: unknown, after: unknown, path = ''): Change[] {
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

function followsClock({ before, after }: Change, elapsed: number): boolean {
  const step = instantOf(after) - instantOf(before)
  return step > 0 && Math.abs(step - elapsed) <= CLOCK_TOLERANCE_MS
}

/** Typing adds or removes characters in one place. Tests and React Native type with no DOM event. */
function isTyping({ before, after }: Change): boolean {
  if (typeof before !== 'string' || typeof after !== 'string') return false
  const [short, long] = before.length < after.length ? [before, after] : [after, before]
  let start = 0
  while (start < short.length && short[start] === long[start]) start++
  return long.endsWith(short.slice(start)) && long.length > short.length
}

/** A loader that fetches one id after another also never repeats a key. Only the stack tells it from a render. */
function isRenderingInClient(): boolean {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit')
  Reflect.set(Error, 'stackTraceLimit', 50)
  const { stack = '' } = new Error()
  Reflect.set(Error, 'stackTraceLimit', limit)
  return hasWindow() && stack.includes('renderWithHooks')
}

/** The place that changed by itself in every step of `streak`. */
function findCulprit(streak: Sample[]): Change | undefined {
  const steps = streak.slice(1).map((sample, position) => {
    const { elements, time } = streak[position] ?? sample
    const changes = sample.elements.flatMap((element, index) => changesIn(index, elements[index], element))
    return { changes, elapsed: sample.time - time }
  })
  const inEveryStep = (holds: (change: Change, elapsed: number) => boolean): Change | undefined =>
    steps[0]?.changes.find(({ index, path }) =>
      steps.every(({ changes, elapsed }) =>
        changes.some((change) => change.index === index && change.path === path && holds(change, elapsed)),
      ),
    )
  const clock = inEveryStep(followsClock)
  // Strict mode renders twice, so one query can bring two keys.
  if (clock || streak.some(({ count }) => count > 2)) return clock
  // A replaced selection does not look like typing, so one step that does is enough.
  const other = steps.some(({ changes }) => changes.some(isTyping)) ? undefined : inEveryStep(() => true)
  return other && isRenderingInClient() ? other : undefined
}

export function checkMovement(site: string, elements: unknown[], labelAt: (index: number) => string): void {
  listenToUser()
  const history = histories.get(site) ?? { births: new Map<string, number>(), streak: [] }
  swap(histories, site, history)
  const now = { turn: currentTurn(), time: Date.now(), elements, count: 1 }
  const key = fingerprintOf(elements)
  const birth = history.births.get(key)
  swap(history.births, key, birth ?? now.turn)

  const [first] = history.streak
  const last = history.streak[history.streak.length - 1]
  if (birth !== undefined) {
    // A key from before the streak belongs to another user of this site, and says nothing about it.
    if (first && birth >= first.turn && birth < now.turn) history.streak = []
  } else if (!last || now.time - last.time > MAX_GAP_MS) {
    history.streak = [now]
  } else if (last.turn === now.turn) {
    Object.assign(last, now, { count: last.count + 1 })
  } else if (history.streak.length <= MOVES_IN_A_LOOP) {
    history.streak.push(now)
  } else {
    const culprit = findCulprit(history.streak)
    history.streak = [now]
    if (!culprit) return
    printOnce(
      `movement ${site}`,
      `The key of the query at ${site} moves on every render or fetch, so it fetches without end: \`${labelAt(culprit.index)}${culprit.path}\` is new each time. Keep that value in state, round it before the query reads it, or wrap it in unkeyed().`,
    )
  }
}
