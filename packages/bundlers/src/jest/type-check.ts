// ts-jest type-checks the text that it is given, and keeps that text for the files that import it. Keys are not written
// to be checked, and `keyOf` loses its data's type when it is compiled. So the keyed text is compiled unchecked, and
// then the source is compiled too, for its errors and to take that place.
import type { Transformer } from './protocol'

/** Presets such as Angular's extend its class. */
export function checksTypes(transformer: Transformer): boolean {
  for (let link: object | null = transformer; link; link = Object.getPrototypeOf(link))
    if (link.constructor?.name === 'TsJestTransformer') return true
  return false
}

/** TypeScript reads this comment only on a line of its own. A shebang must be first, and becomes a comment. */
export const unchecked = (code: string, map: { mappings: string }): { code: string; map: object } => ({
  code: `// @ts-nocheck\n${code.replace(/^\ufeff?#!/, '//')}`,
  map: { ...map, mappings: `;${map.mappings}` },
})
