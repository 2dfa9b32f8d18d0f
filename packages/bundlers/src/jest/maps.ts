import remapping, { type EncodedSourceMap } from '@jridgewell/remapping'
import { inlineMapComment } from '../runners'
import type { Compiled } from './protocol'

const INLINE_MAP = /\n?\/\/# sourceMappingURL=data:[^,\n]*base64,([\w+/=]+)\s*$/

/** Makes the map of what a transformer compiled lead past the keys, to the file as it was written. */
export function leadToSource(compiled: Compiled, keysMap: object): Compiled {
  const inline = INLINE_MAP.exec(compiled.code)
  const given = compiled.map ?? (inline?.[1] && Buffer.from(inline[1], 'base64').toString())
  const own = (typeof given === 'string' ? JSON.parse(given) : given) as EncodedSourceMap | undefined
  // The keys move no line, so any other map is right but for some columns.
  if (own?.sources?.length !== 1) return compiled
  const map = { ...remapping([own, keysMap as EncodedSourceMap], () => null) }
  return { ...compiled, code: compiled.code.slice(0, inline?.index) + inlineMapComment(map), map }
}
