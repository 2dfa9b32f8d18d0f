import { child } from '@query-autokey/core'
import { type Finding, type Place, isError, showPlace } from '../findings'
import { groupBy } from '../groups'
import type { Job } from '../job'
import { CACHE_WORDS } from '../keys/calls'
import { surveyKeys } from '../keys/survey'
import { coloursFor, count, printJson, printLines } from '../output/terminal'
import { exitCodeOf, printFindings, verdictOf } from '../output/verdict'
import { Project } from '../project/project'
import { type Entry, entriesOf } from '../project/queries'
import { diagnosticsOf, encodingWarnings } from '../project/scan'
import { showKey, showNode } from '../project/show-key'

interface Row extends Place {
  name: string | null
  kind: Entry['kind']
  key: string | null
}

/** What a key starts with when its function has no name. */
const ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/

/** A written key goes by its first element, or by the factory that makes it. */
function nameOf({
  parts,
  written,
  file,
  prefix,
}: Pick<Entry, 'parts' | 'written' | 'file' | 'prefix'>): string | null {
  const [, start] = prefix?.children ?? []
  const [front] = start ? [] : (parts?.front ?? [])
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

function printRows(rows: Row[]): void {
  const { bold, dim } = coloursFor(process.stdout)
  const lines = [...groupBy(rows, ({ name }) => name)].flatMap(([name, group]) => {
    const width = group.reduce((widest, row) => Math.max(widest, showPlace(row).length), 0)
    const show = (row: Row): string =>
      `  ${showPlace(row).padEnd(width)}  ${dim(row.kind.padEnd(9))}  ${row.key ?? '(no key)'}`
    return [bold(name ?? '(no name)'), ...group.map(show), '']
  })
  const kinds = [...groupBy(rows, ({ kind }) => kind)]
    .map(([kind, { length }]) => `${length} ${kind === 'none' ? 'with no key' : kind}`)
    .join(', ')
  printLines(process.stdout, [...lines, `${count(rows.length, 'query', 'queries')}${kinds && `: ${kinds}`}.`])
}

export function list(job: Job): number {
  const project = new Project(job, CACHE_WORDS)
  const findings: Finding[] = [...project.problems]
  const rows: Row[] = []
  for (const file of project.planned.filter((it) => project.isAsked(it))) {
    findings.push(...encodingWarnings(file), ...diagnosticsOf(file).filter(isError))
    for (const entry of entriesOf(file))
      rows.push({ name: nameOf(entry), ...entry.place, kind: entry.kind, key: showKey(entry) || null })
  }
  const { queries, unkeyed } = surveyKeys(project)
  for (const { site, place, key, file } of queries) {
    if (site || !project.isAsked(place)) continue
    const name = nameOf({ parts: undefined, written: key, file })
    rows.push({ name, ...place, kind: 'written', key: showNode(key, file) })
  }
  for (const { place } of unkeyed)
    if (project.isAsked(place)) rows.push({ name: null, ...place, kind: 'none', key: null })
  rows.sort(compareNames)

  const verdict = verdictOf(findings, job.request)
  if (job.request.isJson) printJson({ queries: rows, ...verdict })
  else {
    printRows(rows)
    printFindings(process.stderr, verdict)
  }
  return exitCodeOf(verdict, job.request)
}
