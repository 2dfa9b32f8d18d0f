import { CACHE_WORDS, CacheModel, Project, type Text, comparePlaces, showFile } from '@query-autokey/project'
import { configure } from '../adopt/configure'
import { editsOf } from '../adopt/edits'
import { planAdoption } from '../adopt/plan'
import { leftLines } from '../adopt/report'
import type { Step } from '../adopt/setup'
import { finish } from '../adopt/tidy'
import { findUnusedFactories } from '../adopt/unused'
import type { Job } from '../job'
import { diffOf, printDiff } from '../output/diff'
import { count, printJson, printLines } from '../output/terminal'
import { exitCodeOf, printFindings, verdictOf } from '../output/verdict'
import { replaceFiles } from '../output/write'

const setupLines = (steps: Step[]): string[] => [
  ...(steps.length > 0 ? ['The moved queries need query-autokey as a dependency, and these lines.', ''] : []),
  ...steps.flatMap(({ tool, file, lines }) => [
    `${tool}${file ? `, in ${file}` : ''}:`,
    ...lines.map((line) => `  ${line}`),
    '',
  ]),
]

/** A family spans files, so either all of them change or none. The plan rests on the unchanged files too. */
function write(changed: [Text, string][], project: Project): ReturnType<typeof replaceFiles> {
  const paths = new Set(changed.map(([{ path }]) => path))
  const others = project.texts.filter(({ path, encoding }) => !paths.has(path) && encoding === 'UTF-8')
  const files = [...changed, ...others.map((text): [Text, string] => [text, text.code])]
  return replaceFiles(
    files.map(([{ path, code: was }, code]) => ({ path, was, code })),
    'adopt',
  )
}

export async function adopt(job: Job): Promise<number> {
  const { shouldWrite, isJson, config, movesAll, passesUnfollowed } = job.request
  const project = new Project(job, CACHE_WORDS)
  const model = new CacheModel(project)
  const adoption = planAdoption(project, model, { movesAll, passesUnfollowed })
  const edits = editsOf(adoption.moves, project.definitions)
  const sources = edits.map((edit): [Text, string] => [edit.file, finish(edit, project.definitions)])
  const unused = findUnusedFactories(edits, new Map(sources.map(([{ path }, code]) => [path, code])), project)
  const { options, manifests, setup } = configure(adoption, model, project, config)
  const changed = [...sources, ...manifests]

  const failure = shouldWrite ? await write(changed, project) : undefined
  const changes = changed.map(([file, code]) => ({ file: showFile(file.path), diff: diffOf(file, code) }))
  const moved = adoption.moves.flatMap(({ queries }) => queries)
  const prefixed = moved.filter(({ prefix }) => prefix.elements.length > 0).length
  const left = adoption.left.filter((query) => project.isAsked(query)).sort(comparePlaces)
  const made = model.declared.filter(({ maker, file }) => maker !== 'own' && project.isAsked(file)).length
  const counts = { deleted: moved.length - prefixed, under: prefixed, left: left.length }
  const verdict = verdictOf(
    [...project.problems, ...(failure ? [failure] : [...unused, ...adoption.warnings])],
    job.request,
  )
  const isWritten = shouldWrite && !failure

  if (isJson)
    printJson({ written: isWritten, changes, counts, generated: made, left, options, setup, ...verdict })
  else {
    // The diff has standard output to itself, so that it can be piped to `git apply`.
    if (!shouldWrite) for (const { diff } of changes) printDiff(diff)
    const stream = shouldWrite ? process.stdout : process.stderr
    const files = count(changes.length, 'file')
    const done = isWritten
      ? `Changed ${files}. Now run your formatter.`
      : `${files} would change. Apply with --write, then run your formatter.`
    if (!failure) printLines(stream, leftLines(left))
    printFindings(stream, verdict)
    printLines(
      stream,
      failure
        ? ['No file was changed.']
        : [
            ...setupLines(setup),
            ...(made > 0
              ? [`A key store or a generated client makes ${count(made, 'key')}, which adopt never changes.`]
              : []),
            `${count(moved.length + left.length, 'written key')}: ${counts.deleted} deleted, ${counts.under} under a prefix, ${counts.left} left.`,
            changes.length > 0 ? done : 'Nothing to change.',
          ],
    )
  }
  return exitCodeOf(verdict, job.request)
}
