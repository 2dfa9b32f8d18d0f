// Turns what was read at a call into the use of a key.
import { type Node, calleeOf, pathOf, showPath } from '@query-autokey/core'
import { placeOf } from '../findings'
import { groupBy } from '../groups'
import { showNode } from '../modules/show'
import type { Expander, Reading } from '../values/expand'
import { type Found, type Ref, originOf } from '../values/refs'
import { isUnknown } from '../values/shapes'
import { matchAny } from './match'
import type { Declared, KeyUse, Maker } from './model'

/** `trpc.post.list.queryKey()`, and others that give the key of a dependency's own query. */
const KEY_MAKER = /\.(query|infiniteQuery|path)(Key|Filter|Options)$|^getQueryKey$/

/** The keys in a list are judged one by one, and the branches of a choice together. */
export const byItem = (ends: Found[]): Found[][] =>
  ends.length === 0 ? [[]] : [...groupBy(ends, ({ item }) => item?.node).values()]

function isMadeByDependency(end: Found): boolean {
  const { node } = originOf(end)
  const path = node.kind === 'call' ? pathOf(calleeOf(node)) : undefined
  return path !== undefined && KEY_MAKER.test(showPath(path))
}

function doubtOf({ ends, reader }: Reading): string {
  const end = ends.find(({ isLost }) => isLost)
  if (reader.deep.trail.isTooLong) return 'it is made in too many steps'
  if (!end) return 'it starts with a list that cannot be read'
  const { node, file, steps } = originOf(end)
  const name = `\`${[showNode(node, file).slice(0, 60), ...steps].join('.')}\``
  if (node.binding?.kind === 'parameter') return `${name} is given by code that cannot be followed`
  return node.binding?.imported
    ? `the import of ${name} cannot be followed`
    : `the value of ${name} is not known`
}

/** What the readers of queries, of accesses and of escapes share. */
export class Uses {
  /** Each query by its `queryKey` property, or by its positional key. */
  readonly byKey = new Map<Node, Declared>()
  readonly byAnchor = new Map<Node, Declared>()
  /** The `queryKey` properties whose destination is known. */
  readonly followed = new Set<Node>()

  constructor(
    readonly expander: Expander,
    declared: Declared[],
  ) {
    for (const query of declared) {
      this.byKey.set(query.property ?? query.key, query)
      this.byAnchor.set(query.anchor, query)
    }
  }

  sourceOf({ whole, passed, forms, isOneOfMany }: Reading, self?: Declared): KeyUse['source'] {
    for (const node of passed) {
      const query = this.byKey.get(node)
      if (!query || query === self) continue
      // The items of a list share one trail.
      if (isOneOfMany && matchAny(forms, query.forms, { isExact: true }) === 'no') continue
      const isAll = forms.length > 0 && forms.length <= Math.max(query.forms.length, 1)
      return { query, isWhole: whole.has(node) && isAll && !isOneOfMany }
    }
    return undefined
  }

  /** `isShared`: `key` stands for more than this use's key, and so cannot be rewritten. */
  of(method: string, call: Ref, key: Ref, reading: Reading, isShared: boolean, self?: Declared): KeyUse {
    const { forms, caller, passed, ends } = reading
    for (const node of passed) this.followed.add(node)
    const [end, other] = ends
    const item = end?.item?.node.source && !end.item.frame ? end.item : undefined
    const isInPlace = !caller && !item && !isShared
    const isArgument =
      caller &&
      end &&
      !other &&
      !end.isLost &&
      end.file === caller.file &&
      !end.frame &&
      end.node.parent === caller.node
    const isForeign = forms.length > 0 && forms.every(isUnknown) && ends.every(isMadeByDependency)
    const source = this.sourceOf(reading, self)
    const isStored = ends.length > 0 && ends.every(({ pieces }) => pieces)
    const maker: Maker = isForeign ? 'dependency' : isStored ? 'key-store' : (source?.query.maker ?? 'own')
    const at = item ?? (isArgument ? end : caller) ?? key
    return {
      method,
      call,
      place: placeOf((item ?? caller ?? key).node, at.file),
      at,
      keys: forms,
      key: isInPlace && !ends.some(({ isGenerated, handed }) => isGenerated || handed) ? key : undefined,
      given: item ?? (isInPlace ? key : isArgument ? end : undefined),
      source,
      maker,
      doubt: forms.some(isUnknown)
        ? isForeign
          ? 'a dependency makes its key'
          : doubtOf(reading)
        : undefined,
    }
  }
}
