import { type Node, makeNode } from '@query-autokey/core'
import { takesQuery } from '../api'
import type { Project } from '../project'
import { Expander } from '../values/expand'
import { Flow } from '../values/flow'
import { beside, refTo } from '../values/refs'
import { type Key, wordOf } from '../values/shapes'
import { Accesses } from './accesses'
import { type ApiCall, apiCallAt } from './calls'
import { declaredIn } from './declared'
import { entriesOf } from './entries'
import { escapesOf } from './escapes'
import { KeyIndex } from './key-index'
import { type Match, matchAny, mayMatch } from './match'
import type { Access, Declared, Entry, Escape, Unkeyed } from './model'
import { Queries } from './queries'
import { Uses } from './uses'

function objectsAndCallsIn(node: Node, found: Node[] = []): Node[] {
  if (node.kind === 'object' || node.kind === 'call' || node.kind === 'new') found.push(node)
  for (const part of node.children) objectsAndCallsIn(part, found)
  return found
}

/** All that a project does with its cache. `check`, `list` and `adopt` read nothing else. */
export class CacheModel {
  readonly declared: Declared[]
  readonly entries: Entry[]
  readonly accesses: Access[]
  readonly unkeyed: Unkeyed[]
  readonly flow: Flow
  private readonly index = new KeyIndex<Entry>()
  private readonly byDeclared: Map<Declared | undefined, Entry>
  private readonly findEscapes: () => Escape[]
  private foundEscapes: Escape[] | undefined

  constructor(readonly project: Project) {
    const { planned, definitions } = project
    const files = planned.map((file) => ({
      file,
      nodes: objectsAndCallsIn(file.outline.program),
    }))
    this.flow = new Flow(definitions, (call) => apiCallAt(call, definitions) !== undefined)
    this.declared = files.flatMap(({ file, nodes }) => declaredIn(file, nodes, definitions))
    const uses = new Uses(new Expander(this.flow), this.declared)
    const [queries, accesses] = [new Queries(uses), new Accesses(uses)]
    for (const query of this.declared) queries.readOrigin(query)
    const read = (call: ApiCall): void => {
      const { row, args, ref } = call
      const argument = beside(ref, args[row.at] ?? { ...makeNode('none'), parent: ref.node })
      if (takesQuery(row)) queries.readCall(call)
      else if (row.role === 'filter') accesses.readFilter(call, argument)
      else if (['lookup', 'write', 'prefix'].includes(row.role)) accesses.readKey(call, argument)
    }
    for (const { file, nodes } of files) {
      for (const node of nodes) {
        const call = node.kind !== 'object' && apiCallAt(refTo(node, file), definitions)
        if (call) read(call)
      }
    }
    const lookup = { kind: 'lookup', isExact: true, readsData: true, by: 'key', hasPredicate: false } as const
    this.accesses = [...accesses.all, ...queries.followers.map((use) => ({ ...use, ...lookup }))]
    this.unkeyed = [...queries.unkeyed.values()]
    this.entries = entriesOf(project, this.declared, queries, this.accesses)
    this.byDeclared = new Map(this.entries.map((entry) => [entry.declared, entry]))
    for (const entry of this.entries) for (const key of entry.keys) this.index.add(key, entry)
    this.findEscapes = () => {
      const words = this.entries.flatMap(({ keys }) => keys.flatMap(([head]) => wordOf(head) ?? []))
      return escapesOf(project, this.flow, uses, accesses, new Set(words))
    }
  }

  /** Only a rewrite needs them all, so they are found when first asked for. */
  get escapes(): Escape[] {
    return (this.foundEscapes ??= this.findEscapes())
  }

  /** The entries that a filter with this key may match, and some that it does not. */
  near(key: Key): Generator<Entry> {
    return this.index.walk(key)
  }

  private nearAny(keys: Key[]): Entry[] {
    return [...new Set(keys.flatMap((key) => this.index.near(key)))]
  }

  /** The entries that an access may reach. It guesses nothing, unless `isStrict`. */
  reach(access: Access, isStrict = false): { entry: Entry; match: Exclude<Match, 'no'> }[] {
    const { keys, isExact, hasPredicate, source } = access
    const own = source?.isWhole ? this.byDeclared.get(source.query) : undefined
    return this.nearAny(keys).flatMap((entry) => {
      const match =
        entry.use === access ? 'no' : matchAny(keys, entry.keys, { isExact: isExact === true, isStrict })
      if (match === 'no') return []
      if (hasPredicate || isExact === undefined) return { entry, match: 'maybe' as const }
      return { entry, match: entry === own ? ('yes' as const) : match }
    })
  }

  /** The entries whose keys an escape may depend on. */
  heldBy({ within, query, test }: Escape): Entry[] {
    const own = query && this.byDeclared.get(query)
    const rule = { isExact: false }
    const bounded = query
      ? [own ?? []].flat()
      : this.nearAny(test && within[0]?.length === 0 ? [test] : within).filter(
          ({ keys }) => matchAny(within, keys, rule) !== 'no',
        )
    return test ? bounded.filter(({ keys }) => keys.some((key) => mayMatch(test, key, rule))) : bounded
  }
}
