import { child } from '@query-autokey/core'
import {
  type PlannedQuery,
  CACHE_WORDS,
  CacheModel,
  Project,
  diagnosticsOf,
  encodingWarnings,
  groupBy,
  isUnknown,
  plannedQueriesOf,
  showKey,
  showNode,
  wordOf,
} from '@query-autokey/project'
import { Judge } from '../checks/judge'
import { type Finding, type Place, isError, showPlace } from '../findings'
import type { Job } from '../job'
import { type Reach, type ShownCall, judgedLine, reachOf, tallyOf } from '../output/reach'
import { coloursFor, count, printJson, printLines, visible } from '../output/terminal'
import { exitCodeOf, printFindings, verdictOf } from '../output/verdict'

interface Row extends Place {
  name: string | null
  kind: PlannedQuery['kind']
  key: string | null
  reachedBy?: (ShownCall & { match: 'yes' | 'maybe' })[]
}

/** What a key starts with when its function has no name. */
const ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/

/** A written key goes by its first element, or by the factory that makes it. */
function nameOf({
  parts,
  written,
  file,
  prefix,
}: Pick<PlannedQuery, 'parts' | 'written' | 'file' | 'prefix'>): string | null {
  const [, start] = prefix?.children ?? []
  const isNamespaced = written !== undefined && parts !== undefined && parts.front.length > 1
  const [front] = start ? [] : (parts?.front.slice(Number(isNamespaced)) ?? [])
  if (front) return ID.test(front.text) ? null : front.text
  let first = start ?? written
  while (first && ['array', 'spread', 'call'].includes(first.kind)) {
    const isHelper = first.kind === 'call' && child(first, 0).text.startsWith('$')
    first = first.children[isHelper ? 1 : 0]
  }
  return (first && (first.kind === 'string' ? first.text : showNode(first, file))) || null
}

function compareNames({ name: a }: Row, { name: b }: Row): number {
  return a === null || b === null ? Number(a === null) - Number(b === null) : a.localeCompare(b, 'en')
}

const showCall = (call: ShownCall): string => visible(`${showPlace(call)}  ${call.method} ${call.key}`)

function leftOverLines({ unmatched, unjudged }: Reach): string[] {
  const section = (heading: string, lines: string[]): string[] =>
    lines.length > 0 ? [heading, ...lines, ''] : []
  return [
    ...section(
      'These calls reach nothing:',
      unmatched.map((call) => `  ${showCall(call)}`),
    ),
    ...section(
      'These calls could not be judged:',
      unjudged.map((call) => `  ${showCall(call)}: ${visible(call.reason)}`),
    ),
  ]
}

function printRows(rows: Row[], more: string[], judged: string): void {
  const { bold, dim } = coloursFor(process.stdout)
  const lines = [...groupBy(rows, ({ name }) => name)].flatMap(([name, group]) => {
    const width = group.reduce((widest, row) => Math.max(widest, showPlace(row).length), 0)
    const show = (row: Row): string =>
      `  ${visible(showPlace(row)).padEnd(width)}  ${dim(row.kind.padEnd(9))}  ${visible(row.key ?? '(no key)')}`
    const callsOf = ({ reachedBy }: Row): string[] =>
      reachedBy?.length === 0
        ? [dim('    no call reaches it')]
        : (reachedBy ?? []).map((call) => `    ${showCall(call)}`)
    return [bold(visible(name ?? '(no name)')), ...group.flatMap((row) => [show(row), ...callsOf(row)]), '']
  })
  const kinds = [...groupBy(rows, ({ kind }) => kind)]
    .map(([kind, { length }]) => `${length} ${kind === 'none' ? 'with no key' : kind}`)
    .join(', ')
  printLines(process.stdout, [
    ...lines,
    ...more,
    `${count(rows.length, 'query', 'queries')}${kinds && `: ${kinds}`}.${judged}`,
  ])
}

export function list(job: Job): number {
  const project = new Project(job, CACHE_WORDS)
  const findings: Finding[] = [...project.problems]
  const rows: Row[] = []
  for (const file of project.planned.filter((it) => project.isAsked(it))) {
    findings.push(...encodingWarnings(file), ...diagnosticsOf(file).filter(isError))
    for (const entry of plannedQueriesOf(file))
      rows.push({ name: nameOf(entry), ...entry.place, kind: entry.kind, key: showKey(entry) || null })
  }
  const model = new CacheModel(project)
  for (const { site, place, key, file } of model.declared) {
    if (site || !project.isAsked(place)) continue
    const name = nameOf({ parts: undefined, written: key, file })
    rows.push({ name, ...place, kind: 'written', key: showNode(key, file) })
  }
  for (const { place } of model.unkeyed)
    if (project.isAsked(place)) rows.push({ name: null, ...place, kind: 'none', key: null })
  const judge = job.request.showsReach ? new Judge(model) : undefined
  const reach = judge && reachOf(judge)
  if (reach) {
    // A query with no function, or one that a helper makes for each caller, has calls of its own.
    for (const { kind, use, place, keys, shown } of model.entries)
      if (use && kind !== 'write' && project.isAsked(place) && !keys.every(isUnknown))
        rows.push({ name: wordOf(keys[0]?.[0]) ?? null, ...place, kind: 'written', key: shown })
    for (const row of rows) row.reachedBy = reach.reachedBy.get(showPlace(row)) ?? []
  }
  rows.sort(compareNames)
  const calls = judge && tallyOf(judge)

  const verdict = verdictOf(findings, job.request)
  if (job.request.isJson)
    printJson({ queries: rows, calls, unmatched: reach?.unmatched, unjudged: reach?.unjudged, ...verdict })
  else {
    printRows(rows, reach ? leftOverLines(reach) : [], calls ? ` ${judgedLine(calls)}` : '')
    printFindings(process.stderr, verdict)
  }
  return exitCodeOf(verdict, job.request)
}
