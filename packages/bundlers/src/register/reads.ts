// tsx reads a CommonJS file from the disk itself, and asks no other hook. An id hashes the source as it was written, so
// the keys must be in what tsx reads: while a file with keys is being loaded, reading it gives the keyed text. Node's
// own loader reads through the same functions, so this also serves a hook that runs inside ours.
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { fileURLToPath } from 'node:url'

export interface Keyed {
  file: string
  source: string
  code: string
  /** Whether a loader has taken `code`. */
  wasRead: boolean
}

export const offers = new Map<string, Keyed>()

function take(path: unknown, options: unknown): string | Buffer | undefined {
  if (offers.size === 0) return undefined
  const keyed = offers.get(
    path instanceof URL && path.protocol === 'file:' ? fileURLToPath(path) : (path as string),
  )
  if (!keyed) return undefined
  keyed.wasRead = true
  const encoding = (typeof options === 'string' ? options : Object(options).encoding) as
    BufferEncoding | undefined
  const bytes = Buffer.from(keyed.code)
  return encoding ? bytes.toString(encoding) : bytes
}

let areReadsWatched = false

function watchReads(): void {
  areReadsWatched = true
  fs.readFileSync = new Proxy(fs.readFileSync, {
    apply: (read, self, args) => take(args[0], args[1]) ?? Reflect.apply(read, self, args),
  })
  fs.promises.readFile = new Proxy(fs.promises.readFile, {
    apply: async (read, self, args) => take(args[0], args[1]) ?? Reflect.apply(read, self, args),
  })
  syncBuiltinESMExports()
}

export function offer(keyed: Keyed): void {
  if (!areReadsWatched) watchReads()
  offers.set(keyed.file, keyed)
}

export function withdraw({ file }: Keyed): void {
  offers.delete(file)
}
