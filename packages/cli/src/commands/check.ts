import { subjectOf } from '../checks/check'
import { checkKeyOfs } from '../checks/key-ofs'
import { checkLabels } from '../checks/labels'
import { LOOKUPS, checkLookups } from '../checks/lookups'
import { checkNames } from '../checks/names'
import { checkWrittenKeys } from '../checks/written'
import type { Finding } from '../findings'
import { parseFailure } from '../input/parse'
import type { Job } from '../job'
import { count, printJson, printLines } from '../output/terminal'
import { exitCodeOf, printFindings, verdictOf } from '../output/verdict'
import { Definitions } from '../project/definitions'
import { Resolver } from '../project/resolver'
import { diagnosticsOf, encodingWarnings, isPlanned, scan } from '../project/scan'

export function check(job: Job): number {
  const findings: Finding[] = []
  const brokenImports: Finding[] = []
  const definitions = new Definitions(new Resolver(job.manifests), (module, error) => {
    if (job.files.includes(module.path)) brokenImports.push(parseFailure(module, error))
  })
  const checks = [checkNames(), checkLabels(), checkKeyOfs(), checkLookups(), checkWrittenKeys()]
  let queries = 0
  for (const file of scan(job, findings, LOOKUPS)) {
    if (!isPlanned(file)) continue
    findings.push(...encodingWarnings(file), ...diagnosticsOf(file))
    const subject = subjectOf(file, definitions)
    queries += subject.entries.length
    for (const each of checks) each.read(subject)
  }

  const unreported = brokenImports.filter((broken) => !findings.some(({ file }) => file === broken.file))
  const verdict = verdictOf(
    [...findings, ...unreported, ...checks.flatMap((each) => each.report())],
    job.request,
  )
  if (job.request.isJson) printJson({ files: job.files.length, queries, ...verdict })
  else {
    printFindings(process.stdout, verdict)
    const checked = `${count(queries, 'query', 'queries')} in ${count(job.files.length, 'file')}`
    const found = `${count(verdict.errors, 'error')}, ${count(verdict.warnings, 'warning')}`
    printLines(process.stdout, [`Checked ${checked}: ${found}.`])
  }
  return exitCodeOf(verdict, job.request)
}
