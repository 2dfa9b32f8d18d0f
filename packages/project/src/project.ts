import { realpathSync } from 'node:fs'
import { dirname, sep } from 'node:path'
import type { ResolvedOptions } from '@query-autokey/core'
import { findFiles } from './files/files'
import { optionsByFile } from './files/options'
import { parseFailure } from './files/parse'
import { Resolver } from './files/resolver'
import type { Text } from './files/text'
import { packageAround } from './files/workspace'
import { type Finding, showFile } from './findings'
import { Definitions } from './modules/definitions'
import { Modules } from './modules/modules'
import { type Planned, isPlanned, scan } from './modules/scan'
import type { Source } from './source'

/** A key in one folder may be used in any other, so with paths the rest of their packages is read too. */
function surroundingsOf({ files, request }: Source): string[] {
  if (request.paths.length === 0) return []
  const cwd = realpathSync('.')
  const folders = files.flatMap((path) => {
    const home = packageAround(dirname(path))
    if (!path.startsWith(cwd + sep)) return home ?? []
    return home?.startsWith(cwd) ? home : cwd
  })
  const asked = new Set(files)
  try {
    const all = folders.length > 0 ? findFiles([...new Set(folders)], request.exclude).files : []
    return all.filter((path) => !asked.has(path))
  } catch {
    // Only the files that were named are there.
    return []
  }
}

/** Every file that shares a cache with those that the command was given. */
export class Project<Job extends Source = Source> {
  readonly planned: Planned[] = []
  /** Of the files that were asked for, those that cannot be read or parsed. */
  readonly problems: Finding[] = []
  /** The files that do not parse. */
  readonly broken: Text[] = []
  readonly modules: Modules
  readonly definitions: Definitions
  readonly texts: (Text | Planned)[] = []
  readonly optionsFor: (path: string) => ResolvedOptions
  private readonly asked: Set<string>

  /** A file with one of `words` is planned, as is each that may hold a query. */
  constructor(
    readonly job: Job,
    words: string[],
  ) {
    this.optionsFor = job.request.config ? () => job.options : optionsByFile(job.options)
    this.asked = new Set(job.files.map(showFile))
    this.modules = new Modules(this.texts, (file, error) => {
      const isNew = !this.problems.some((problem) => problem.file === showFile(file.path))
      if (isNew && this.isAsked(file)) this.problems.push(parseFailure(file, error))
    })
    this.definitions = new Definitions(new Resolver(job.manifests), this.modules)

    const others = { ...job, files: surroundingsOf(job), problems: [] }
    for (const file of [
      ...scan(job, this.optionsFor, this.problems, words),
      ...scan(others, this.optionsFor, [], words),
    ]) {
      this.modules.add(file)
      this.texts.push(file)
      if (isPlanned(file)) this.planned.push(file)
    }
    const read = new Set(this.texts.map(({ path }) => path))
    for (const path of [...job.files, ...others.files]) {
      const text = read.has(path) ? undefined : this.modules.textAt(path)
      if (text) this.broken.push(text)
    }
    this.texts.push(...this.broken)
  }

  /** Only these files are reported on, or changed. */
  isAsked(where: { path: string } | { file: string }): boolean {
    return this.asked.has('path' in where ? showFile(where.path) : where.file)
  }

  /** The files that may have this word in them. */
  mentioning(word: string): Text[] {
    return this.modules.mentioning(word)
  }
}
