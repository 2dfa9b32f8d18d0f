// A generated program is a tree of text, variables and alternatives, so that it can be spelled two ways.

export const code = (texts, ...parts) => texts.flatMap((text, index) => [text, parts[index] ?? ''])
export const joined = (parts, separator = ', ') =>
  parts.flatMap((part, index) => (index ? [separator, part] : [part]))

/** Two spellings of the same thing. */
export const either = (plain, other) => ({ plain, other })

/** The other spelling gives each variable a name of its own, so it has no shadowing, and adds types and noise. */
export function spell(part, isPlain) {
  if (typeof part !== 'object') return String(part)
  if (Array.isArray(part)) return part.map((inner) => spell(inner, isPlain)).join('')
  if ('plain' in part) return spell(isPlain ? part.plain : part.other, isPlain)
  return isPlain || part.isModuleLevel ? part.name : `ü${part.id}`
}
