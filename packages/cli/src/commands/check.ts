import { subjectOf } from '../checks/check'
import { checkFilters } from '../checks/filters'
import { checkKeyOfs } from '../checks/key-ofs'
import { checkLabels } from '../checks/labels'
import { checkLookups } from '../checks/lookups'
import { checkNames } from '../checks/names'
import { checkUnkeyed, checkUnseenKeys } from '../checks/options'
import { checkPrefetches } from '../checks/prefetches'
import { checkWrittenKeys } from '../checks/written'
import { type Finding, showPlace } from '../findings'
import { distinctBy } from '../groups'
import type { Job } from '../job'
import { CACHE_WORDS } from '../keys/calls'
import { Cache } from '../keys/entries'
import { surveyKeys } from '../keys/survey'
import { count, printJson, printLines } from '../output/terminal'
import { exitCodeOf, printFindings, verdictOf } from '../output/verdict'
import { Project } from '../project/project'
import { diagnosticsOf, encodingWarnings } from '../project/scan'

export function check(job: Job): number {
  const project = new Project(job, CACHE_WORDS)
  const { definitions } = project
  const findings: Finding[] = []
  const checks = [checkNames(), checkLabels(), checkLookups(), checkWrittenKeys()]
  let queries = 0
  for (const file of project.planned.filter((it) => project.isAsked(it))) {
    findings.push(...encodingWarnings(file), ...diagnosticsOf(file))
    const subject = subjectOf(file, definitions)
    queries += subject.entries.length
    for (const each of checks) each.read(subject)
  }

  const model = surveyKeys(project)
  const cache = new Cache(project, model)
  queries += [...model.queries.filter(({ site }) => !site), ...model.unkeyed].filter(({ place }) =>
    project.isAsked(place),
  ).length
  const across = [
    ...checks.flatMap((each) => each.report()),
    ...checkKeyOfs(project, model, cache),
    ...checkFilters(project, model, cache),
    ...checkUnkeyed(model),
    ...checkUnseenKeys(project, model),
    ...checkPrefetches(cache, definitions),
  ].filter((finding) => project.isAsked(finding))
  // Two names for one function also split a prefetch from its hook.
  const distinct = distinctBy(across, (it) => (it.code === 'split-key' ? showPlace(it) : it))

  const verdict = verdictOf([...project.problems, ...findings, ...distinct], job.request)
  if (job.request.isJson) printJson({ files: job.files.length, queries, ...verdict })
  else {
    printFindings(process.stdout, verdict)
    const checked = `${count(queries, 'query', 'queries')} in ${count(job.files.length, 'file')}`
    const found = `${count(verdict.errors, 'error')}, ${count(verdict.warnings, 'warning')}`
    printLines(process.stdout, [`Checked ${checked}: ${found}.`])
  }
  return exitCodeOf(verdict, job.request)
}
