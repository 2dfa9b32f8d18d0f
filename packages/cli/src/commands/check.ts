import { findLabelCollisions } from '../checks/labels'
import { LOOKUP_WORDS, findIncompleteLookups, findUnmatchedKeyOfs } from '../checks/lookups'
import { findNameCollisions, findSplitKeys } from '../checks/names'
import { findSharedWrittenKeys } from '../checks/written'
import { type Finding, showFile } from '../findings'
import { parseFailure } from '../input/parse'
import type { Job } from '../job'
import { count, printJson, printLines } from '../output/terminal'
import { exitCodeOf, printFindings, verdictOf } from '../output/verdict'
import { Definitions } from '../project/definitions'
import type { Project } from '../project/project'
import { entriesOf, keyOfsIn } from '../project/queries'
import { Resolver } from '../project/resolver'
import { type Planned, diagnosticsOf, encodingWarnings, isPlanned, scan } from '../project/scan'

const CHECKS = [
  findNameCollisions,
  findLabelCollisions,
  findSplitKeys,
  findUnmatchedKeyOfs,
  findIncompleteLookups,
  findSharedWrittenKeys,
]

export function check(job: Job): number {
  const findings: Finding[] = []
  const files: Planned[] = []
  for (const file of scan(job, findings, LOOKUP_WORDS)) {
    if (!isPlanned(file)) continue
    files.push(file)
    findings.push(...encodingWarnings(file), ...diagnosticsOf(file))
  }

  const definitions = new Definitions(files, new Resolver(job.manifests), (module, error) => {
    const isReported = findings.some(({ file }) => file === showFile(module.path))
    if (!isReported && job.files.includes(module.path)) findings.push(parseFailure(module, error))
  })
  const entries = files.flatMap(entriesOf)
  const project: Project = { files, entries, keyOfs: files.flatMap(keyOfsIn), definitions }
  const projectFindings = CHECKS.flatMap((find) => find(project))

  const verdict = verdictOf([...findings, ...projectFindings], job.request)
  if (job.request.isJson) printJson({ files: job.files.length, queries: entries.length, ...verdict })
  else {
    printFindings(process.stdout, verdict)
    const checked = `${count(entries.length, 'query', 'queries')} in ${count(job.files.length, 'file')}`
    const found = `${count(verdict.errors, 'error')}, ${count(verdict.warnings, 'warning')}`
    printLines(process.stdout, [`Checked ${checked}: ${found}.`])
  }
  return exitCodeOf(verdict, job.request)
}
