// The guess that keeps `check` useful beside keys that it cannot read: a word that stands only in filters is no query's.
import { type Node, parentOf, startOf } from '@query-autokey/core'
import {
  type CacheModel,
  type Module,
  asCall,
  descendantsOf,
  groupBy,
  memoised,
  refTo,
  rowNamed,
} from '@query-autokey/project'

const stringsIn = memoised(({ outline, code }: Module) => {
  const isQuoted = ({ kind, source }: Node): boolean =>
    kind === 'string' && /['"`]/.test(source ? (code[startOf(source)] ?? '') : '')
  return groupBy(descendantsOf(outline.program).filter(isQuoted), ({ text }) => text)
})

const countsIn = memoised(({ code }: { code: string }) =>
  groupBy([...code.matchAll(/(?=['"`]([^'"`\n]{1,200})['"`])/g)], ([, word]) => word),
)

export const quotes = (file: { code: string }, word: string): boolean => countsIn(file).has(word)

/** Gives a test for whether every mention of a word ends in a key that the model has read. */
export function confinementIn({ project, flow }: CacheModel): (word: string) => boolean {
  const { modules } = project
  const isSought = (node: Node, file: Module): boolean =>
    parentOf(node).kind === 'case' ||
    flow.from(refTo(node, file), []).every(({ how, user, path }) => {
      const { role = '' } = rowNamed(asCall(user)?.name ?? '') ?? {}
      // A word that is written in a query's key is seen there.
      if (
        role &&
        role !== 'other' &&
        role !== 'opaque' &&
        path.at(-2) === 'queryKey' &&
        parentOf(node).kind === 'array'
      )
        return true
      return how === 'passed' ? ['filter', 'lookup', 'write', 'prefix'].includes(role) : how !== 'lost'
    })
  const isConfined = (word: string): boolean =>
    modules.mentioning(word).every((text) => {
      const count = countsIn(text).get(word)?.length ?? 0
      const file = count > 0 ? modules.moduleAt(text.path) : undefined
      const nodes = (file && stringsIn(file).get(word)) ?? []
      // The others stand in types, or in markup.
      return nodes.length >= count && nodes.every((node) => file && isSought(node, file))
    })
  const known = new Map<string, boolean>()
  return (word) => {
    if (!known.has(word)) known.set(word, isConfined(word))
    return known.get(word) === true
  }
}
