import { type Planned, Project, describeEncoding, diagnosticsOf, isPlanned } from '@query-autokey/project'
import { readsMarks } from '../eject/marks'
import { rewrite } from '../eject/rewrite'
import { type Finding, errorAt, isError, showFile } from '../findings'
import type { Job } from '../job'
import { diffOf, printDiff } from '../output/diff'
import { count, printJson, printLines } from '../output/terminal'
import { exitCodeOf, printFindings, verdictOf } from '../output/verdict'
import { replaceWritableFiles } from '../output/write'

const MENTION =
  /(?:\b(?:from|import|require)\s*\(?\s*|<reference\s+types=)["'](query-autokey(?:\/[\w-]+)?)["']/g

/** The files that still need each part of the package. */
interface Remains {
  runtime: string[]
  types: string[]
  plugin: string[]
}

function noteRemains(path: string, code: string, remains: Remains): void {
  if (!code.includes('query-autokey')) return
  const parts = [...code.matchAll(MENTION)].map(([, specifier]) =>
    specifier === 'query-autokey' ? 'runtime' : specifier === 'query-autokey/react' ? 'types' : 'plugin',
  )
  for (const part of new Set(parts)) remains[part].push(showFile(path))
}

/** The file's new text, which is its old one where it is refused. */
function ejectFile(file: Planned, keepsMarks: boolean, findings: Finding[]): string {
  const errors = diagnosticsOf(file).filter(isError)
  findings.push(...errors)
  if (errors.length > 0) return file.code
  const { code, warnings } = rewrite(file, keepsMarks)
  if (code === file.code) return code
  if (file.encoding !== 'UTF-8') {
    const { place, what } = describeEncoding(file)
    findings.push(
      errorAt('not-utf8', place, { reason: `${what}, so it is not rewritten.`, fix: 'Save it as UTF-8.' }),
    )
    return file.code
  }
  findings.push(...warnings)
  return code
}

function summaryOf(changed: number, errors: number, remains: Remains, shouldWrite: boolean): string[] {
  const files = count(changed, 'file')
  const done = shouldWrite ? `Changed ${files}.` : `${files} would change. Apply with --write.`
  const section = (heading: string, paths: string[]): string[] =>
    paths.length > 0 ? [heading, ...paths.map((path) => `  ${path}`)] : []
  return [
    changed > 0 ? done : errors > 0 && shouldWrite ? 'No file was changed.' : 'Nothing to change.',
    ...(errors > 0
      ? ['Files with errors are left as they are. Keep the plugin until they are ejected too.']
      : []),
    ...section(
      'These files still import the runtime, so keep query-autokey as a dependency:',
      remains.runtime,
    ),
    ...(remains.runtime.length === 0 ? ['No file imports the runtime.'] : []),
    ...section('Once every file is ejected, remove query-autokey/react from:', remains.types),
    ...section('Once every file is ejected, remove the plugin from:', remains.plugin),
  ]
}

export async function eject(job: Job): Promise<number> {
  const { shouldWrite, isJson } = job.request
  const project = new Project(job, [])
  const keepsMarks = readsMarks(project)
  const findings = [...project.problems]
  const changes: { file: string; diff: string }[] = []
  const remains: Remains = { runtime: [], types: [], plugin: [] }
  const files = project.texts.filter((text) => project.isAsked(text) && !project.broken.includes(text))
  const wanted = files.flatMap((file) => {
    const code = isPlanned(file) ? ejectFile(file, keepsMarks, findings) : file.code
    return code === file.code ? [] : { path: file.path, was: file.code, code }
  })
  const { written, failures } = shouldWrite
    ? await replaceWritableFiles(wanted, 'eject')
    : { written: wanted, failures: [] }
  findings.push(...failures)
  const texts = new Map(written.map(({ path, code }) => [path, code]))
  for (const file of files) {
    const code = texts.get(file.path) ?? file.code
    if (code !== file.code) changes.push({ file: showFile(file.path), diff: diffOf(file, code) })
    noteRemains(file.path, code, remains)
  }

  const verdict = verdictOf(findings, job.request)
  if (isJson)
    printJson({
      written: shouldWrite && (written.length > 0 || failures.length === 0),
      changes,
      stillImporting: remains,
      ...verdict,
    })
  else {
    // The diff has standard output to itself, so that it can be piped to `git apply`.
    if (!shouldWrite) for (const { diff } of changes) printDiff(diff)
    const stream = shouldWrite ? process.stdout : process.stderr
    printFindings(stream, verdict)
    printLines(stream, summaryOf(changes.length, verdict.errors, remains, shouldWrite))
  }
  return exitCodeOf(verdict, job.request)
}
