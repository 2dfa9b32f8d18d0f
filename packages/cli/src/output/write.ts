// Gives files their new text: all of them, or none.
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { setImmediate } from 'node:timers/promises'
import { type Finding, errorAt, messageOf, startOfFile } from '../findings'
import { Journal, type Replacement, textAt } from './journal'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

class ChangedFile extends Error {}

function failureAt(path: string, error: unknown, command: string): Finding {
  return error instanceof ChangedFile
    ? errorAt('changed-file', startOfFile(path), {
        reason: 'This file changed after it was read.',
        fix: `Run ${command} again.`,
      })
    : errorAt('unwritable-file', startOfFile(path), {
        reason: `This file cannot be written, and is unchanged: ${messageOf(error)}.`,
        fix: `Make it and its folder writable, and ${command} again.`,
      })
}

function expectUnchanged({ path, was }: Replacement): void {
  if (textAt(path) !== was) throw new ChangedFile()
}

function stage({ path, code }: Replacement, copy: string): void {
  // A rename would not notice that the file is read-only, and neither would root.
  accessSync(path, constants.W_OK)
  const { mode, uid, gid } = statSync(path)
  if ((mode & 0o222) === 0) throw new Error('it is read-only')
  writeFileSync(copy, code, { mode, flag: 'wx', flush: true })
  // Only root can give a file away, as it must in a container that mounts someone's project.
  if (process.getuid?.() === 0) chownSync(copy, uid, gid)
  // The umask has narrowed the mode.
  chmodSync(copy, mode)
}

function commit(file: Replacement, copy: string): void {
  expectUnchanged(file)
  if (statSync(file.path).nlink === 1) return renameSync(copy, file.path)
  // A rename would part the file from its other names.
  writeFileSync(file.path, file.code, { flush: true })
  rmSync(copy)
}

/** Runs `work`, which asks whether a signal has come. If one has, the process then dies of it. */
async function holdingSignals<T>(work: (isSignalled: () => Promise<boolean>) => Promise<T>): Promise<T> {
  let received: NodeJS.Signals | undefined
  const note = (signal: NodeJS.Signals): void => void (received = signal)
  for (const signal of SIGNALS) process.on(signal, note)
  try {
    return await work(async () => {
      // The first turn may begin after the event loop has looked for signals.
      await setImmediate()
      await setImmediate()
      return received !== undefined
    })
  } finally {
    for (const signal of SIGNALS) process.off(signal, note)
    if (received) {
      console.error(`query-autokey: stopped by ${received}. No file was changed.`)
      process.kill(process.pid, received)
    }
  }
}

interface Failure {
  finding: Finding
  /** The file, if it could not even be staged. */
  unstaged: Replacement | undefined
}

/** Each text goes to a neighbour, and only once all are written does each take its file's name. */
async function attempt(files: Replacement[], command: string): Promise<Failure | undefined> {
  const changed = files.filter(({ was, code }) => was !== code)
  const [first] = changed
  if (!first) return undefined
  return holdingSignals(async (isSignalled) => {
    let current = first
    let isStaged = false
    let journal: Journal | undefined
    try {
      const byInode = new Map<string, [given: Replacement, real: Replacement]>()
      for (current of changed) {
        const path = realpathSync(current.path)
        const { dev, ino } = statSync(path, { bigint: true })
        const id = ino === 0n ? path : `${dev}:${ino}`
        if ((byInode.get(id)?.[0] ?? current).code !== current.code)
          throw new Error('it has another name, under which it would get another text')
        byInode.set(id, [current, { ...current, path }])
      }
      const pairs = [...byInode.values()]
      current = first
      journal = Journal.begin(pairs.map(([, { path }]) => path))
      for (const [index, [given, real]] of pairs.entries()) {
        current = given
        stage(real, journal.stagedCopyOf(index))
      }
      isStaged = true
      journal.markStaged(pairs.map(([, real]) => real))
      for (current of files) expectUnchanged(current)
      for (const [index, [given, real]] of pairs.entries()) {
        current = given
        commit(real, journal.stagedCopyOf(index))
        if (await isSignalled()) throw new Error('the command was stopped')
      }
      journal.end()
      return undefined
    } catch (error) {
      journal?.abandon()
      return { finding: failureAt(current.path, error, command), unstaged: isStaged ? undefined : current }
    }
  })
}

/** A file whose `code` is what it `was` is one that the change relies on: it must not have changed either. */
export async function replaceFiles(files: Replacement[], command: string): Promise<Finding | undefined> {
  return (await attempt(files, command))?.finding
}

/** For changes that do not depend on each other: a file that cannot be staged is left out. */
export async function replaceWritableFiles(
  files: Replacement[],
  command: string,
): Promise<{ written: Replacement[]; failures: Finding[] }> {
  const failures: Finding[] = []
  for (let rest = files; ;) {
    const failure = await attempt(rest, command)
    if (!failure) return { written: rest, failures }
    failures.push(failure.finding)
    rest = failure.unstaged ? rest.filter((file) => file !== failure.unstaged) : []
  }
}
