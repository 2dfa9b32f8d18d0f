// The names in a component's template. Nothing is compiled there, so it is only scanned, which also serves for Pug and
// where the framework is not installed.
import { type Diagnostic, RUNTIME_PACKAGE, makeNode } from '@query-autokey/core'
import type { Program } from './program'
import { scriptOf } from './scripts'

interface Name {
  /** With its first field, as in `autokey.keyOf`. */
  text: string
  start: number
  isCalled: boolean
}

const NO_CODE = /<!--[^]*?-->|<(script|style)\b[^]*?<\/\1\s*>/g
const VUE_CODE = /\{\{([^]*?)\}\}|[\s(,](?:v-|[:@#.])[^\s"'=<>]*\s*=\s*(?:"([^"]*)"|'([^']*)')/dg
const STRING = String.raw`'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"`
const COMMENT = String.raw`/\*[^]*?\*/|(?<=\s)//.*`
const NAME = String.raw`(?<![\w$]|(?<!\.\.)\.)[A-Za-z_$][\w$]*(?:\.[\w$]+)?`
const TOKEN = `${STRING}|${COMMENT}|[{}]|(${NAME})`

/** Reads code from `start` to `end`, or to the brace that closes it, and gives the place where it stopped. */
function readCode(markup: string, start: number, end: number, names: Name[]): number {
  const token = new RegExp(TOKEN, 'g')
  const code = markup.slice(0, end)
  token.lastIndex = start
  let depth = 0
  for (let match; (match = token.exec(code));) {
    if (match[0] === '{') depth++
    if (match[0] === '}' && --depth < 0) return token.lastIndex
    const next = code.slice(token.lastIndex, token.lastIndex + 80).trimStart()[0]
    const isFieldName =
      next === ':' && /[{,]\s*$/.test(code.slice(Math.max(match.index - 80, 0), match.index))
    if (match[1] && !isFieldName) names.push({ text: match[1], start: match.index, isCalled: next === '(' })
  }
  return end
}

/** The file, with all blanked that is not its template. */
function markupOf(code: string, filename: string): string {
  const { text } = scriptOf(code, filename)
  const blank = (part: string): string => ' '.repeat(part.length)
  const head = code
    .slice(0, text.length)
    .replace(/\S/g, (char, at: number) => (text[at] === char ? ' ' : char))
  return (head + code.slice(text.length)).replace(NO_CODE, blank)
}

const isComponent = (filename: string): boolean => /\.(vue|svelte|astro)$/.test(filename)

function namesIn(code: string, filename: string): Name[] {
  const markup = markupOf(code, filename)
  const names: Name[] = []
  if (filename.endsWith('.vue')) {
    for (const { indices = [] } of markup.matchAll(VUE_CODE)) {
      const [start, end] = indices[1] ?? indices[2] ?? indices[3] ?? [0, 0]
      readCode(markup, start, end, names)
    }
  } else {
    for (let at = markup.indexOf('{'); at >= 0;)
      at = markup.indexOf('{', readCode(markup, at + 1, markup.length, names))
  }
  return names
}

/** Each word of a component's template, in code or not, so that no use of a variable is missed. */
export const templateWords = (code: string, filename: string): Set<string> =>
  new Set(isComponent(filename) ? markupOf(code, filename).match(/[\w$]+/g) : [])

const ERRORS = {
  keyOf: {
    code: 'key-of-unsupported',
    fix: 'Move it into a function of the script, such as `const userKey = (id) => keyOf(() => getUser(id))`, and call that.',
  },
  under: {
    code: 'misplaced-under',
    fix: 'Move the query into the script. For a filter, write the prefix as an array.',
  },
} as const

type Marker = keyof typeof ERRORS

/** How the scripts spell each of the calls that only a plugin gives a meaning. */
function spellingsIn({ body }: Program): Map<string, Marker> {
  const spellings = new Map<string, Marker>()
  for (const statement of body) {
    if (statement.type !== 'ImportDeclaration' || statement.source.value !== RUNTIME_PACKAGE) continue
    for (const specifier of statement.specifiers) {
      for (const marker of ['keyOf', 'under'] as const) {
        if (specifier.type !== 'ImportSpecifier') spellings.set(`${specifier.local.name}.${marker}`, marker)
        else if ('name' in specifier.imported && specifier.imported.name === marker)
          spellings.set(specifier.local.name, marker)
      }
    }
  }
  return spellings
}

/** An error for each `keyOf` and `under` in a template, where it would throw once it ran. */
export function templateErrors(code: string, filename: string, program: Program): Diagnostic[] {
  const spellings = isComponent(filename) ? spellingsIn(program) : undefined
  if (!spellings?.size) return []
  return namesIn(code, filename).flatMap(({ text, start, isCalled }) => {
    const marker = spellings.get(text)
    // A template may have a variable of its own, or in Astro a sentence, with the word "under".
    if (!marker || (marker === 'under' && !isCalled)) return []
    const node = makeNode('variable', text, [], { start, end: start + text.length })
    const reason = `${marker}() stands in a template, and only a component's scripts are compiled.`
    return { ...ERRORS[marker], level: 'error', reason, node }
  })
}
