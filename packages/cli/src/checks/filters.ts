// Filters, look-ups and writes with a written key that reach no query.
import {
  type Access,
  type Key,
  distinctBy,
  isGenerated,
  isTestFile,
  mayMatch,
  showNode,
  showShapes,
} from '@query-autokey/project'
import { type Finding, placeOf, showPlace, warningAt } from '../findings'
import type { Judge } from './judge'
import { KeyMender } from './mended-key'
import { MAX_NOTES } from './namesakes'
import { type Nearest, nearestFinder } from './nearest'

/** What takes a prefix in the place of a whole key. */
const BY_PREFIX: Record<string, ((key: string) => string) | undefined> = {
  setQueryData: (key) => `call setQueriesData in place of setQueryData, and write { queryKey: ${key} }`,
  getQueryData: (key) => `replace the call with getQueriesData({ queryKey: ${key} })[0]?.[1]`,
  getQueryState: (key) => `replace the call with getQueryCache().findAll({ queryKey: ${key} })[0]?.state`,
}

function adviceFor(access: Access, filter: Key, { key }: Nearest, { model }: Judge): string | undefined {
  const { at, given, isExact, method, by } = access
  if (by === 'predicate') return undefined
  // What the plugin adds may be encoded as the program runs, so only the words before it are spelled out.
  const made = key.findLastIndex(
    (shape, index) => shape.kind === 'literal' && shape.isMade && !isGenerated(key.slice(0, index)),
  )
  const spelled = made < 0 || made === key.length - 1 || !isExact ? key : key.slice(0, made + 1)
  const { elements, isWhole } = new KeyMender(given ?? at, model.project.definitions).mend(
    filter,
    spelled,
    isExact === true,
  )
  const code = `[${elements.join(', ')}]`
  if (elements.length === 0) return undefined
  const where = given ? '' : ' as its key'
  if (!isExact || (isWhole && spelled === key)) return `write ${code}${where}`
  return BY_PREFIX[method]?.(code) ?? `set \`exact: false\`, and write ${code}${where}`
}

function findingFor(access: Access, filter: Key, nearest: Nearest[], judge: Judge): Finding {
  const { method, isExact, kind, place } = access
  const [best] = nearest
  const advice = best && adviceFor(access, filter, best, judge)
  const isStart =
    best && isExact && best.key.length > filter.length && mayMatch(filter, best.key, { isExact: false })
  const what = kind === 'write' ? 'no query reads' : `${isExact ? 'is the exact key of' : 'matches'} no query`
  return warningAt(kind === 'write' ? 'unread-write' : 'unmatched-filter', place, {
    reason: `${method} uses ${showShapes(filter)}, which ${what}${isStart ? `${kind === 'write' ? ': it is' : ','} only the start of ${kind === 'write' ? 'a key' : 'one'}` : ''}.`,
    fix: best
      ? `If it is meant for the query at ${showPlace(best.entry.place)}, ${advice ?? "use that query's key"}. Otherwise delete it.`
      : 'No query has a key like it. Write the key of the query that it is meant for, or delete it.',
    related: nearest
      .slice(0, MAX_NOTES)
      .map(({ entry }) => ({ ...entry.place, note: `has the key ${entry.shown}` })),
  })
}

export function checkFilters(judge: Judge): Finding[] {
  const { accesses } = judge.model
  // A keyOf has findings of its own, and a test may fill a cache of its own with anything.
  const isChecked = ({ keys, kind, place }: Access): boolean =>
    !keys.some(isGenerated) && !(kind !== 'filter' && isTestFile(place))
  const dead = accesses.filter((access) => isChecked(access) && judge.of(access) === 'misses')
  const nearestTo = dead.length > 0 ? nearestFinder(judge.model) : () => []
  const findings = dead.flatMap((access) => {
    const [filter] = access.keys
    return filter ? findingFor(access, filter, nearestTo(filter, access.place), judge) : []
  })
  return distinctBy(findings, (finding) => showPlace(finding) + finding.reason)
}

export function checkMisplacedKeys({ accesses }: Judge['model']): Finding[] {
  const misplaced = accesses.filter((access) => access.misplaced)
  return distinctBy(misplaced, ({ call }) => call.node).map(({ method, call }) => {
    const [, key = call.node, filter] = call.node.children
    const code = key.kind === 'string' ? `[${showNode(key, call.file)}]` : showNode(key, call.file)
    const isFilter = filter?.kind === 'object' && method !== 'setQueriesData'
    const more = isFilter ? filter.children.map((member) => `, ${showNode(member, call.file)}`).join('') : ''
    return warningAt('key-as-filter', placeOf(key, call.file), {
      reason: `${method} is given a key. Version 5 wants a filter there, finds no queryKey in it, and takes every query.`,
      fix: `In place of ${isFilter ? 'both arguments' : 'the key'}, write { queryKey: ${code}${more} }.`,
    })
  })
}
