import { randomUUID } from 'node:crypto'
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'

/** Gives a file new text, or throws and leaves it as it was: the text goes to a neighbour, which then takes its name. */
export function replaceFile(path: string, code: string): void {
  // A rename would not notice that the file is read-only.
  accessSync(path, constants.W_OK)
  const { mode, uid, gid } = statSync(path)
  const temporary = join(dirname(path), `.query-autokey-${randomUUID()}`)
  try {
    writeFileSync(temporary, code, { mode, flag: 'wx', flush: true })
    // Only root can give a file away, as it must in a container that mounts someone's project.
    if (process.getuid?.() === 0) chownSync(temporary, uid, gid)
    // The umask has narrowed the mode.
    chmodSync(temporary, mode)
    renameSync(temporary, path)
  } finally {
    rmSync(temporary, { force: true })
  }
}
