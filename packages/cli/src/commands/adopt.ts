import { dirname } from 'node:path'
import { type Options, type ResolvedOptions, showPath } from '@query-autokey/core'
import { type Text, CACHE_WORDS, CacheModel, Project, groupBy, packageAround } from '@query-autokey/project'
import type { KeyModel } from '../adopt/uses'
import { editsOf } from '../adopt/edits'
import { helpersOf } from '../adopt/helpers'
import { optionsIn, optionsManifest, withOptions } from '../adopt/manifest'
import { type Adoption, type Left, planAdoption } from '../adopt/plan'
import { type Step, setupOf } from '../adopt/setup'
import { finish } from '../adopt/tidy'
import { findUnusedFactories } from '../adopt/unused'
import { type Finding, comparePlaces, placeOf, showFile, showPlace, warningAt } from '../findings'
import type { Job } from '../job'
import { keyModelOf } from '../adopt/uses'
import { diffOf, printDiff } from '../output/diff'
import { count, printJson, printLines } from '../output/terminal'
import { exitCodeOf, printFindings, verdictOf } from '../output/verdict'
import { replaceFiles } from '../output/write'

/** A new name in `lookThrough` would move the keys that the plugin makes already. */
function optionsFor(project: Project, model: KeyModel): ResolvedOptions {
  const { options } = project.job
  const hasGenerated = project.planned.some(
    ({ plan }) => plan.keyOfs.length > 0 || plan.readings.some(({ outcome }) => outcome === 'generated'),
  )
  const helpers = hasGenerated ? [] : model.queries.flatMap((query) => helpersOf(query, project.definitions))
  return { ...options, lookThrough: [...new Set([...options.lookThrough, ...helpers])] }
}

/** The options that the project needs and does not have. */
function neededOptions(
  { moves, left }: Adoption,
  model: KeyModel,
  used: ResolvedOptions,
  job: Job,
  set: Options,
): Options {
  const hasWritten = left.length > 0 || model.queries.some(({ isWrapper }) => isWrapper)
  const isKept = job.options.writtenKeys === 'keep' || set.writtenKeys !== undefined
  const hasNewHelpers = moves.length > 0 && used.lookThrough.length > job.options.lookThrough.length
  return {
    ...(hasWritten && !isKept && { writtenKeys: 'keep' }),
    ...(hasNewHelpers && { lookThrough: used.lookThrough }),
  }
}

/** Inside `unkeyed`, a variable draws no more warnings, so this one is the last. */
function keptOutWarnings({ moves }: Adoption): Finding[] {
  return moves.flatMap(({ queries }) =>
    queries.flatMap(({ trial: { abridged, declared } }) =>
      abridged.map((path) =>
        warningAt('kept-out', placeOf(path.root, declared.file), {
          reason: `The written key holds only a part of \`${showPath(path)}\`, so the rest stays out of the new one, by unkeyed().`,
          fix: 'If the rest changes the data, delete the unkeyed() around it.',
        }),
      ),
    ),
  )
}

function leftLines(left: Left[]): string[] {
  const groups = groupBy(left, ({ reason, cause }) => `${reason} ${cause ? showPlace(cause) : ''}`)
  return [...groups.values()].flatMap((group) => {
    const [{ reason, fix, cause }] = group
    return [
      ...group.map((query) => `${showPlace(query)}: left: ${reason}`),
      ...(cause && !reason.includes(showPlace(cause)) ? [`  ${showPlace(cause)}: the cause is here`] : []),
      `  To move it: ${fix}`,
      '',
    ]
  })
}

const setupLines = (steps: Step[]): string[] =>
  steps.flatMap(({ tool, file, lines }) => [
    `${tool}${file ? `, in ${file}` : ''}:`,
    ...lines.map((line) => `  ${line}`),
    '',
  ])

export async function adopt(job: Job): Promise<number> {
  const { shouldWrite, isJson, config } = job.request
  const project = new Project(job, CACHE_WORDS)
  const model = keyModelOf(new CacheModel(project))
  const used = optionsFor(project, model)
  const adoption = planAdoption(project, model, used)
  const edits = editsOf(adoption.moves)
  const changed = edits.map((edit): [Text, string] => [edit.file, finish(edit)])
  const unused = findUnusedFactories(edits, new Map(changed.map(([{ path }, code]) => [path, code])), project)

  const manifest = optionsManifest()
  const set = manifest && !config ? optionsIn(manifest) : {}
  const options = neededOptions(adoption, model, used, job, set)
  const hasOptions = Object.keys(options).length > 0
  const updated =
    hasOptions && !config && manifest?.encoding === 'UTF-8' ? withOptions(manifest, options) : undefined
  if (manifest && updated) changed.push([manifest, updated])

  const homes = new Set(edits.map(({ file }) => packageAround(dirname(file.path)) ?? process.cwd()))
  const setup = [...homes].flatMap((home) => setupOf(home, { ...set, ...options }))
  if (hasOptions && !updated)
    setup.push({
      tool: "The plugin's options",
      file: config ? showFile(config) : null,
      lines: [JSON.stringify(options)],
    })
  if (
    edits.some(({ needsTypes }) => needsTypes) &&
    project.mentioning('query-autokey/react').every(({ code }) => !code.includes('query-autokey/react'))
  )
    setup.push({
      tool: 'TypeScript, once, in any file that tsconfig.json includes',
      file: null,
      lines: ["import 'query-autokey/react'"],
    })

  // A family spans files, so either all of them change or none.
  const failure = shouldWrite
    ? await replaceFiles(
        changed.map(([{ path, code: was }, code]) => ({ path, was, code })),
        'adopt',
      )
    : undefined
  const changes = changed.map(([file, code]) => ({ file: showFile(file.path), diff: diffOf(file, code) }))
  const moved = adoption.moves.flatMap(({ queries }) => queries)
  const prefixed = moved.filter(({ prefix }) => prefix.elements.length > 0).length
  const left = adoption.left.filter((query) => project.isAsked(query)).sort(comparePlaces)
  const counts = { deleted: moved.length - prefixed, under: prefixed, left: left.length }
  const verdict = verdictOf(
    [...project.problems, ...(failure ? [failure] : [...unused, ...keptOutWarnings(adoption)])],
    job.request,
  )
  const isWritten = shouldWrite && !failure

  if (isJson) printJson({ written: isWritten, changes, counts, left, options, setup, ...verdict })
  else {
    // The diff has standard output to itself, so that it can be piped to `git apply`.
    if (!shouldWrite) for (const { diff } of changes) printDiff(diff)
    const stream = shouldWrite ? process.stdout : process.stderr
    const files = count(changes.length, 'file')
    const done = isWritten
      ? `Changed ${files}.`
      : failure
        ? 'No file was changed.'
        : `${files} would change. Apply with --write.`
    printLines(stream, leftLines(left))
    printFindings(stream, verdict)
    printLines(stream, [
      ...(setup.length > 0
        ? ['The moved queries need query-autokey as a dependency, and these lines.', '', ...setupLines(setup)]
        : []),
      changes.length > 0 ? done : 'Nothing to change.',
      `${count(moved.length + left.length, 'written key')}: ${counts.deleted} deleted, ${counts.under} under a prefix, ${counts.left} left.`,
    ])
  }
  return exitCodeOf(verdict, job.request)
}
