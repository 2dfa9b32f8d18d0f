import { randomUUID } from 'node:crypto'
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { type Finding, errorAt, messageOf, startOfFile } from '../findings'

export interface Replacement {
  path: string
  code: string
}

function stage({ path, code }: Replacement, temporary: string): void {
  // A rename would not notice that the file is read-only.
  accessSync(path, constants.W_OK)
  const { mode, uid, gid } = statSync(path)
  writeFileSync(temporary, code, { mode, flag: 'wx', flush: true })
  // Only root can give a file away, as it must in a container that mounts someone's project.
  if (process.getuid?.() === 0) chownSync(temporary, uid, gid)
  // The umask has narrowed the mode.
  chmodSync(temporary, mode)
}

/**
 * Gives files new text, or says which one cannot take it. Each text goes to a neighbour, and only once all are
 * written does each take its file's name.
 */
export function replaceFiles(files: Replacement[], command: string): Finding | undefined {
  const staged = files.map((file) => ({
    ...file,
    temporary: join(dirname(file.path), `.query-autokey-${randomUUID()}`),
  }))
  let current = ''
  try {
    for (const file of staged) {
      current = file.path
      stage(file, file.temporary)
    }
    for (const { path, temporary } of staged) renameSync(temporary, (current = path))
    return undefined
  } catch (error) {
    return errorAt('unwritable-file', startOfFile(current), {
      reason: `This file cannot be written, and is unchanged: ${messageOf(error)}.`,
      fix: `Make it and its folder writable, and ${command} again.`,
    })
  } finally {
    // `force` forgives only a missing file, and not a path that could never be made.
    for (const { temporary } of staged) if (existsSync(temporary)) rmSync(temporary)
  }
}
