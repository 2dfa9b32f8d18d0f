// A generated program is a tree of text, variables and alternatives, so that it can be spelled two ways.

export function code(texts, ...parts) {
  const all = [texts[0]]
  for (const [index, part] of parts.entries()) all.push(part, texts[index + 1])
  return all
}

export const joined = (parts, separator = ', ') =>
  parts.flatMap((part, index) => (index ? [separator, part] : [part]))

/** Two spellings of the same thing. */
export const either = (plain, other) => ({ plain, other })

/**
 * With `rename`, gives the other spelling. That has a name of its own for each variable, so it has no shadowing, and
 * adds types and noise.
 */
export function spell(part, rename) {
  if (typeof part !== 'object') return String(part)
  if (Array.isArray(part)) return part.reduce((text, inner) => text + spell(inner, rename), '')
  if ('plain' in part) return spell(rename ? part.other : part.plain, rename)
  return rename && !part.isModuleLevel ? rename(part.id) : part.name
}
