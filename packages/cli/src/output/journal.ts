// What a `--write` is about to do, kept on disk until it is done, so that the next run can clear up after a kill.
import {
  appendFileSync,
  existsSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { UsageError } from '@query-autokey/project'
import { messageOf } from '../findings'

export interface Replacement {
  path: string
  /** The text that was read. */
  was: string
  code: string
}

const NAME = '.query-autokey-journal'
/** No write takes this long, so the process that has the number now is another one. */
const STALE_MS = 60_000
const REWRITABLE = /\.([cm]?[jt]s|[jt]sx|vue|svelte|astro|json)$/

const isInside = (folder: string, path: string): boolean => path.startsWith(join(folder, sep))

export function textAt(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8')
  } catch {
    return undefined
  }
}

/** Its first line names the files. Its second, written once all are staged, holds their texts. */
export class Journal {
  private readonly path: string

  private constructor(
    folder: string,
    private readonly pid: number,
    private readonly paths: string[],
    private files: Replacement[] = [],
  ) {
    this.path = join(folder, NAME)
  }

  /** It stands in the folder that holds all the files, where it also keeps a second run out. */
  static begin(paths: string[]): Journal {
    let folder = dirname(paths[0] ?? '')
    for (const path of paths)
      while (!isInside(folder, path) && folder !== dirname(folder)) folder = dirname(folder)
    const journal = new Journal(folder, process.pid, paths)
    writeFileSync(journal.path, '', { flag: 'wx', mode: 0o600 })
    try {
      journal.append({ pid: process.pid, paths: paths.map((path) => relative(folder, path)) })
    } catch (error) {
      journal.end()
      throw error
    }
    return journal
  }

  /** Clears up after a run that was killed in `folder`, and says how. */
  static recover(folder: string): 'finished' | 'undone' | undefined {
    const path = join(folder, NAME)
    // Unlike statSync, this does not throw where the folder cannot be searched or the path is too long.
    const stats = existsSync(path) ? statSync(path) : undefined
    if (!stats || stats.uid !== (process.getuid?.() ?? stats.uid)) return undefined
    const { pid, paths, files } = readRecord(path)
    if (Date.now() - stats.mtimeMs < STALE_MS && isRunning(pid))
      throw new UsageError(`Process ${pid} is changing the files in ${folder}. Wait until it ends.`)
    const journal = new Journal(folder, pid, paths, files)
    const outcome = journal.settle()
    journal.end()
    return outcome
  }

  stagedCopyOf(index: number): string {
    return join(dirname(this.paths[index] ?? this.path), `.query-autokey-${this.pid}-${index}`)
  }

  markStaged(files: Replacement[]): void {
    this.append(files.map(({ was, code }) => [was, code]))
    this.files = files
  }

  /** Puts the old texts back. If even that fails, the journal stays for the next run. */
  abandon(): void {
    try {
      for (const file of this.files) if (!isEdited(file)) put(file.path, file.was)
    } catch (error) {
      throw new UsageError(
        `The change failed half way, and so did undoing it: ${messageOf(error)}. Mend that, and the next run undoes it.`,
      )
    }
    this.end()
  }

  end(): void {
    const copies = this.paths.map((_, index) => this.stagedCopyOf(index))
    // `force` forgives only a missing file, and not a path that could never be made.
    for (const path of [...copies, this.path]) if (existsSync(path)) rmSync(path)
  }

  private append(line: object): void {
    appendFileSync(this.path, `${JSON.stringify(line)}\n`, { flush: true })
  }

  /** A file that was edited since the kill is kept, so it decides which way the others go. */
  private settle(): 'finished' | 'undone' {
    const edited = this.files.flatMap((file, index) =>
      isEdited(file) ? { ...file, wasReplaced: !existsSync(this.stagedCopyOf(index)) } : [],
    )
    const [newer, older] = [edited.find((it) => it.wasReplaced), edited.find((it) => !it.wasReplaced)]
    if (newer && older)
      throw new UsageError(
        `A killed --write had changed ${newer.path} and not yet ${older.path}, and both were edited since. Undo one of the edits, or mend the files by hand and delete ${this.path}, which holds their texts.`,
      )
    for (const file of this.files) if (!isEdited(file)) put(file.path, newer ? file.code : file.was)
    return newer ? 'finished' : 'undone'
  }
}

/** It holds neither text, nor the start of one, as it would after a write in place was cut short. */
function isEdited({ path, was, code }: Replacement): boolean {
  const now = textAt(path)
  if (now === undefined) return true
  if (now === was || now === code) return false
  const isTorn = statSync(path).nlink > 1
  return !(isTorn && (was.startsWith(now) || code.startsWith(now)))
}

function put(path: string, text: string): void {
  if (textAt(path) !== text) writeFileSync(path, text, { flush: true })
}

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0)
  } catch {
    return false
  }
}

/** A journal may have come with the project, so it is trusted only with source files in its own folder. */
function readRecord(journal: string): { pid: number; paths: string[]; files: Replacement[] } {
  const folder = dirname(journal)
  // A line with no end was cut short by the kill.
  const [head, texts = '[]'] = readFileSync(journal, 'utf8').split('\n').slice(0, -1)
  if (head === undefined) return { pid: process.pid, paths: [], files: [] }
  try {
    const record = JSON.parse(head) as { pid: number; paths: string[] }
    const paths = record.paths.map((path) => join(folder, path))
    const files = (JSON.parse(texts) as [string, string][]).map(([was, code], index) => ({
      path: paths[index] ?? '',
      was,
      code,
    }))
    const isSound = (path: string): boolean =>
      REWRITABLE.test(path) && isInside(folder, existsSync(path) ? realpathSync(path) : path)
    if (Number.isInteger(record.pid) && record.pid > 0 && paths.every(isSound))
      return { pid: record.pid, paths, files }
  } catch {
    // It gets the same message as one that is not sound.
  }
  throw new UsageError(`${journal} is not the record of a --write. Delete it.`)
}

/** Looks in every folder above the files, and gives a line for each write that it cleared up after. */
export function recoverWrites(files: string[]): string[] {
  const folders = new Set<string>()
  for (const file of files)
    for (let folder = dirname(file); !folders.has(folder); folder = dirname(folder)) folders.add(folder)
  return [...folders].flatMap((folder) => {
    const outcome = Journal.recover(folder)
    return outcome ? `A --write in ${folder} was killed. Its change is now ${outcome}.` : []
  })
}
