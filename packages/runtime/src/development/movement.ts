// Reports a key that moves by itself, and so fetches without end.
//
// A healthy key comes back: its fetch ends, and the component renders with it again. In a loop that render
// brings yet another key. So this follows the turns of the event loop that bring a new key, and sees which come back.
import { type Change, changesIn, followsClock, grows, isTyping } from './changes'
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
  /** Those of them that no later turn has used. The rows of a list can settle while the page above them loops. */
  abandoned: Set<string>
}

interface History {
  /** The turn in which each recent key first stood. */
  births: Map<string, number>
  /** The turns in a row that brought a new key. */
  streak: Sample[]
}

const MOVES_IN_A_LOOP = 12
/** State that a fetch adds to can lag a render behind, so that its keys do come back. That takes more evidence. */
const MOVES_IN_A_GROWING_LOOP = 48
/** A timer that ticks once a second, or more slowly, is polling. */
const MAX_GAP_MS = 900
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

/** A loader that fetches one id after another also never repeats a key. Only the stack tells it from a render. */
function isRenderingInClient(): boolean {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit')
  Reflect.set(Error, 'stackTraceLimit', 50)
  const { stack = '' } = new Error()
  Reflect.set(Error, 'stackTraceLimit', limit)
  return hasWindow() && stack.includes('renderWithHooks')
}

const stepsOf = (streak: Sample[]): { changes: Change[]; elapsed: number }[] =>
  streak.slice(1).map((sample, position) => {
    const { elements, time } = streak[position] ?? sample
    const changes = sample.elements.flatMap((element, index) => changesIn(index, elements[index], element))
    return { changes, elapsed: sample.time - time }
  })

/** A place where a change that `holds` took place in every step of `streak`. */
function inEveryStep(
  streak: Sample[],
  holds: (change: Change, elapsed: number) => boolean,
): Change | undefined {
  const steps = stepsOf(streak)
  return steps[0]?.changes.find(({ index, path }) =>
    steps.every(({ changes, elapsed }) =>
      changes.some((change) => change.index === index && change.path === path && holds(change, elapsed)),
    ),
  )
}

/** Rows that render in one millisecond read the same time, so only a turn in which the clock has moved is a step. */
function findClock(streak: Sample[]): Change | undefined {
  const ticks = streak.filter(({ time }, position) => time !== streak[position - 1]?.time)
  if (ticks.length <= MOVES_IN_A_LOOP) return undefined
  return inEveryStep(ticks.slice(-MOVES_IN_A_LOOP - 1), followsClock)
}

/** The place that changes by itself, if `streak` is a loop. */
function findCulprit(streak: Sample[]): Change | undefined {
  const recent = streak.slice(-MOVES_IN_A_LOOP - 1)
  // Even in a loop, the odd render brings nothing new.
  const isRestless = recent.filter(({ abandoned }) => abandoned.size === 0).length < recent.length / 3
  const clock = isRestless ? findClock(streak) : undefined
  // Strict mode renders twice, so one query can bring two keys. More are a list.
  if (clock || recent.some(({ count }) => count > 2) || !isRenderingInClient()) return clock
  if (!isRestless) return streak.length > MOVES_IN_A_GROWING_LOOP ? inEveryStep(streak, grows) : undefined
  // A replaced selection does not look like typing, so one step that does is enough.
  return stepsOf(recent).some(({ changes }) => changes.some(isTyping))
    ? undefined
    : inEveryStep(recent, () => true)
}

export function checkMovement(site: string, elements: unknown[], labelAt: (index: number) => string): void {
  listenToUser()
  const history = histories.get(site) ?? { births: new Map<string, number>(), streak: [] }
  swap(histories, site, history)
  const key = fingerprintOf(elements)
  const now = { turn: currentTurn(), time: Date.now(), elements, count: 1, abandoned: new Set([key]) }
  const birth = history.births.get(key)
  swap(history.births, key, birth ?? now.turn)

  const { streak } = history
  const last = streak[streak.length - 1]
  if (birth !== undefined) {
    const sample = streak.find(({ turn }) => turn === birth)
    if (sample && birth < now.turn) sample.abandoned.delete(key)
  } else if (!last || now.time - last.time > MAX_GAP_MS) {
    history.streak = [now]
  } else if (last.turn === now.turn) {
    Object.assign(last, now, { count: last.count + 1, abandoned: last.abandoned.add(key) })
  } else {
    const isDue = streak.length > 1 && (streak.length - 1) % MOVES_IN_A_LOOP === 0
    const culprit = isDue && findCulprit(streak)
    history.streak = streak.length > MOVES_IN_A_GROWING_LOOP ? [now] : [...streak, now]
    if (!culprit) return
    printOnce(
      `movement ${site}`,
      `The key of the query at ${site} moves on every render or fetch, so it fetches without end: \`${labelAt(culprit.index)}${culprit.path}\` is new each time. Keep that value in state, round it before the query reads it, or wrap it in unkeyed().`,
    )
  }
}
