import { encode } from '../encode'
import { digest } from '../secrets'

/** A value as a key would hold it, or `undefined` where it is too large or cannot be read. */
export function tryEncode(read: () => unknown): unknown {
  try {
    return (encode([read()]) as unknown[])[0]
  } catch {
    return undefined
  }
}

/** A short text that is equal for equal encodings. The reports remember these, and so keep no user's data. */
export const fingerprintOf = (encoded: unknown): string =>
  (digest(JSON.stringify([encoded])) as { value: string }).value

export const fingerprint = (value: unknown): string => fingerprintOf(tryEncode(() => value))
