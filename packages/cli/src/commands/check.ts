import {
  CACHE_WORDS,
  CacheModel,
  Project,
  diagnosticsOf,
  distinctBy,
  encodingWarnings,
  findBrokenConfigs,
  plannedQueriesOf,
} from '@query-autokey/project'
import { withSafeAdvice } from '../checks/advice'
import { checkFilters, checkMisplacedKeys } from '../checks/filters'
import { Judge } from '../checks/judge'
import { checkKeyOfs } from '../checks/key-ofs'
import { checkLabels } from '../checks/labels'
import { checkLookups } from '../checks/lookups'
import { checkNames } from '../checks/names'
import { checkStaleKeys, checkUnkeyed, checkUnseenKeys } from '../checks/options'
import { checkPackages } from '../checks/packages'
import { checkPrefetches } from '../checks/prefetches'
import { checkSharedKeys } from '../checks/shared-keys'
import { showPlace } from '../findings'
import type { Job } from '../job'
import { judgedLine, tallyOf } from '../output/reach'
import { count, printJson, printLines } from '../output/terminal'
import { exitCodeOf, printFindings, verdictOf } from '../output/verdict'

export function check(job: Job): number {
  const project = new Project(job, CACHE_WORDS)
  const model = new CacheModel(project)
  const judge = new Judge(model)
  const files = project.planned.filter((it) => project.isAsked(it))
  const unplanned = [...model.declared.filter(({ site }) => !site), ...model.unkeyed]
  const queries =
    files.flatMap(plannedQueriesOf).length + unplanned.filter(({ place }) => project.isAsked(place)).length

  const across = [
    ...[checkNames, checkLabels, checkLookups, checkSharedKeys, checkKeyOfs].flatMap((each) => each(model)),
    ...[checkMisplacedKeys, checkUnkeyed, checkUnseenKeys, checkStaleKeys].flatMap((each) => each(model)),
    ...checkFilters(judge),
    ...checkPrefetches(judge),
    ...checkPackages(project),
  ].filter((finding) => project.isAsked(finding))
  const findings = [
    ...findBrokenConfigs(job.files),
    ...files.flatMap((file) => [...encodingWarnings(file), ...withSafeAdvice(diagnosticsOf(file), file)]),
    // Two names for one function also split a prefetch from its hook.
    ...distinctBy(across, (it) => (it.code === 'split-key' ? showPlace(it) : it)),
  ]
  const calls = tallyOf(judge)

  const verdict = verdictOf([...project.problems, ...findings], job.request)
  if (job.request.isJson) printJson({ files: job.files.length, queries, calls, ...verdict })
  else {
    printFindings(process.stdout, verdict)
    const checked = `${count(queries, 'query', 'queries')} in ${count(job.files.length, 'file')}`
    const found = `${count(verdict.errors, 'error')}, ${count(verdict.warnings, 'warning')}`
    const judged = calls.total > 0 ? ` ${judgedLine(calls)}` : ''
    printLines(process.stdout, [`Checked ${checked}: ${found}.${judged}`])
  }
  return exitCodeOf(verdict, job.request)
}
