/** oxc recurses on the native stack, where an overflow ends the process. A unit stands for up to 700 bytes of it. */
const MAX_UNITS = 4000
const BRACKET_UNITS = 2

const [OPERATOR, OPENING, CLOSING, SEPARATOR] = [1, 2, 3, 4]
const ROLES = new Uint8Array(128)
for (const [role, characters] of ['', '!%&*+-./:<=>?^`|~', '([{', ')]}', ',;'].entries())
  for (const character of characters) ROLES[character.charCodeAt(0)] = role

const KEYWORD_CHAIN = /(?:\b(?:await|delete|do|new|typeof|void|yield)\s+){100}/

/**
 * Guesses from its punctuation whether the tree of a text may be thousands of levels deep, as that of `a + b + …` or
 * `[[[…]]]` is. Strings and comments count too, so a yes can be wrong, and then only costs the slower parser.
 */
export function mayNestDeeply(code: string): boolean {
  if (code.length * BRACKET_UNITS < MAX_UNITS) return false
  const marks = code.replace(/[\w\s]+/g, '')
  const outer: number[] = []
  let base = 0
  let units = 0
  for (let at = 0; at < marks.length; at++) {
    const role = ROLES[marks.charCodeAt(at)]
    if (!role) continue
    if (role === OPERATOR) units++
    else if (role === SEPARATOR) units = base
    else if (role === OPENING) {
      outer.push(base)
      base = units += BRACKET_UNITS
    } else if (role === CLOSING && outer.length > 0) {
      units = base - BRACKET_UNITS + 1
      base = outer.pop() ?? 0
    }
    if (units > MAX_UNITS) return true
  }
  // In `if (a) b; else if (c) d; else …`, the semicolons end nothing.
  return (
    code.length > 2 * MAX_UNITS && (code.split('else').length > MAX_UNITS / 2 || KEYWORD_CHAIN.test(code))
  )
}
