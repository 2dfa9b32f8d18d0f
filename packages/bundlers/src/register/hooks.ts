import { fileURLToPath } from 'node:url'
import { pathOf } from '../sources'
import { codeFor, keyedFile } from './keyed'
import { type Keyed, offer, withdraw } from './reads'

interface Loaded {
  format?: string | null
  source?: string | Uint8Array | ArrayBuffer | null
}

type Next<Result> = (url: string, context: object) => Result

function offerAt(url: string): Keyed | undefined {
  const keyed = url.startsWith('file:') ? keyedFile(pathOf(fileURLToPath(url))) : undefined
  if (keyed) offer(keyed)
  return keyed
}

function withKeys(loaded: Loaded, keyed: Keyed): Loaded {
  const { format, source } = loaded
  // tsx may yet read a CommonJS file again.
  if (!format?.startsWith('commonjs')) withdraw(keyed)
  // With no source, the file goes to `require`.
  if (source == null || !/^(module|commonjs)/.test(format ?? 'module')) return loaded
  const text = typeof source === 'string' ? source : new TextDecoder().decode(source)
  return { ...loaded, source: codeFor(keyed, text) }
}

/** Only loaders read files in its thread, so an offer may stay. */
export async function load(url: string, context: object, next: Next<Promise<Loaded>>): Promise<Loaded> {
  const keyed = offerAt(url)
  const loaded = await next(url, context)
  return keyed ? withKeys(loaded, keyed) : loaded
}

export function loadSync(url: string, context: object, next: Next<Loaded>): Loaded {
  const keyed = offerAt(url)
  if (!keyed) return next(url, context)
  queueMicrotask(() => withdraw(keyed))
  return withKeys(next(url, context), keyed)
}
