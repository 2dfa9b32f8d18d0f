import { existsSync, realpathSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { type Finding, showFile } from '../findings'
import { findFiles } from '../input/files'
import { parseFailure } from '../input/parse'
import type { Text } from '../input/text'
import type { Job } from '../job'
import { Definitions } from './definitions'
import { Modules } from './modules'
import { Resolver } from './resolver'
import { type Planned, isPlanned, scan } from './scan'

/** After this many searches for a word, an index of all words is cheaper than reading every text again. */
const SEARCHES_BEFORE_INDEX = 40

const homes = new Map<string, string | undefined>()

/** The folder of the nearest `package.json`. */
export function packageAround(folder: string): string | undefined {
  if (!homes.has(folder)) {
    const above = dirname(folder)
    const isHome = existsSync(join(folder, 'package.json'))
    homes.set(folder, isHome ? folder : above === folder ? undefined : packageAround(above))
  }
  return homes.get(folder)
}

/** A key in one folder may be used in any other, so with paths the rest of their packages is read too. */
function surroundingsOf({ files, request }: Job): string[] {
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
export class Project {
  readonly planned: Planned[] = []
  /** Of the files that were asked for, those that cannot be read or parsed. */
  readonly problems: Finding[] = []
  /** The files that do not parse. */
  readonly broken: Text[] = []
  readonly modules: Modules
  readonly definitions: Definitions
  readonly texts: (Text | Planned)[] = []
  private readonly asked: Set<string>
  private index: Map<string, Text[]> | undefined
  private searches = 0

  /** A file with one of `words` is planned, as is each that may hold a query. */
  constructor(
    readonly job: Job,
    words: string[],
  ) {
    this.asked = new Set(job.files.map(showFile))
    this.modules = new Modules((file, error) => {
      const isNew = !this.problems.some((problem) => problem.file === showFile(file.path))
      if (isNew && this.isAsked(file)) this.problems.push(parseFailure(file, error))
    })
    this.definitions = new Definitions(new Resolver(job.manifests), this.modules)

    const others = { ...job, files: surroundingsOf(job), problems: [] }
    for (const file of [...scan(job, this.problems, words), ...scan(others, [], words)]) {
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
    if (++this.searches <= SEARCHES_BEFORE_INDEX) return this.texts.filter(({ code }) => code.includes(word))
    this.index ??= indexOfWords(this.texts)
    return this.index.get(/[\w$]+/.exec(word)?.[0] ?? '') ?? []
  }
}

function indexOfWords(texts: Text[]): Map<string, Text[]> {
  const index = new Map<string, Text[]>()
  for (const text of texts) {
    for (const word of text.code.match(/[\w$]+/g) ?? []) {
      const holders = index.get(word)
      if (!holders) index.set(word, [text])
      else if (holders.at(-1) !== text) holders.push(text)
    }
  }
  return index
}
