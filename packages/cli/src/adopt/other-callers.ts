// A `keyOf` reads as "every query that calls this function", so it is not written where another query would be missed.
import { argumentsOf } from '@query-autokey/core'
import { type CacheModel, type Key, KeyReader, groupBy, mayMatch, refTo } from '@query-autokey/project'
import { callsOf } from '../checks/key-ofs'
import type { Ties, Twins } from './ties'
import type { Trial } from './trial'

/** Whether a query outside `reached` may call the trial's function with arguments that start as `args`. */
export type HasOtherCaller = (trial: Trial, args: Key, reached: ReadonlySet<Twins>) => boolean

export function otherCallersIn(model: CacheModel, ties: Ties, trials: Trial[]): HasOtherCaller {
  const { definitions } = model.project
  const origins = trials.flatMap(({ branches }) => branches.flatMap(({ query }) => query.origin ?? []))
  const names = new Set(origins.flatMap(({ name, path }) => [name?.split('.').at(-1) ?? '', path.root.text]))
  const calls = groupBy(
    model.entries.flatMap((entry) => callsOf(entry, names, definitions)),
    ({ callee }) => callee,
  )
  return ({ branches: [branch] }, args, reached) =>
    (calls.get(branch?.callee ?? '') ?? []).some(({ query: { declared, fn }, node }) => {
      const twins = ties.of(declared)
      if (!fn || (twins && reached.has(twins))) return false
      const given = (node.kind === 'call' ? argumentsOf(node) : []).map((it) =>
        new KeyReader(definitions).ofValue(refTo(it, fn.file)),
      )
      return mayMatch(args.slice(0, given.length), given, { isExact: false })
    })
}
