// A file with none of these words holds no query and no `keyOf`, and need not be looked at.
import api from '@query-autokey/rules/api.json'
import type { ResolvedOptions } from './options'
import { type Node, child } from './outline/node'
import { RUNTIME_PACKAGE, targets as rules } from './rules'

const triggers = [
  ...api.triggers,
  ...Object.entries({ ...api.functions, ...api.methods }).flatMap(([name, row]) =>
    'isTrigger' in row ? name : [],
  ),
]

export const triggerWords = ({ targets }: ResolvedOptions): string[] => [
  ...triggers,
  ...targets.map(({ name }) => name.slice(name.lastIndexOf('.') + 1)),
]

/** Whether the use of an import from here can change how any query of the file is read. */
const isLibrary = (source: string): boolean =>
  [
    RUNTIME_PACKAGE,
    '@tanstack/',
    ...rules.positionalPackages,
    ...rules.compilerPackages,
    ...rules.adapterPackages.keys(),
    ...rules.frameworkPackages.keys(),
  ].some((name) => source.startsWith(name))

/**
 * The words by which a statement may hold a query, or bear on all of them: `require` and `import` can bring in a
 * library, and the development checks must know whether `process` is the global one.
 */
export function queryWords(imports: Node[], options: ResolvedOptions): string[] {
  const words = [...triggerWords(options), ...rules.functions.keys(), ...rules.methods.keys()]
  const specifiers = imports.flatMap(({ text, children }) =>
    isLibrary(text) ? children : children.filter((specifier) => words.includes(specifier.text)),
  )
  return [
    ...words,
    ...specifiers.map((specifier) => child(specifier, 0).text),
    'require',
    'import',
    'process',
  ]
}

const anyOf = (words: string[]): string =>
  words.map((word) => word.replace(/[$^\\.*+?()[\]{}|]/g, '\\$&')).join('|')

/** For hosts that filter files themselves. A lookahead would send Rolldown to its slower engine for patterns. */
export const triggerPattern = (options: ResolvedOptions): RegExp =>
  new RegExp(`(?:${anyOf(triggerWords(options))})(?:[^A-Za-z]|$)`)

/** Tests for the words many times faster than one pattern does, by looking for their ends: `Fn`, `Query`. */
export function wordFinder(words: string[]): (code: string) => boolean {
  const ends = [...new Set(words.map((word) => word.replace(/^.*(?=[A-Z])/, '')))].filter(Boolean)
  const followsWord = new RegExp(`(?<=${anyOf(words)})(?![A-Za-z])`, 'y')
  return (code) =>
    ends.some((end) => {
      for (let at = code.indexOf(end); at >= 0; at = code.indexOf(end, at + 1)) {
        followsWord.lastIndex = at + end.length
        if (followsWord.test(code)) return true
      }
      return false
    })
}
