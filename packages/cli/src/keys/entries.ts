// Everything that puts an entry in the cache, whoever makes its key.
import type { Place } from '../findings'
import type { Project } from '../project/project'
import { type Entry, entriesOf } from '../project/queries'
import { showKey, showNode } from '../project/show-key'
import { KeyIndex } from './key-index'
import { type Declared, type KeyModel, keysOf } from './model'
import { KeyReader } from './reader'
import { type Ref, refTo } from './refs'
import { type Shape, showShapes } from './shapes'

export interface Cached {
  /** `write` is a `setQueryData`. */
  role: 'query' | 'write'
  place: Place
  keys: Shape[][]
  shown: string
  fn?: Ref
  /** The plugin's plan, where it sees the query. */
  entry?: Entry
  declared?: Declared
  /** The identity of the function whose name starts the generated key, if that was found. */
  namedAfter?: string
  isForeign?: boolean
}

export class Cache {
  readonly all: Cached[] = []
  private readonly index = new KeyIndex<Cached>()

  constructor({ planned, definitions }: Project, model: KeyModel) {
    const byKey = new Map(model.queries.map((query) => [query.key, query]))
    const completed = new Set<Declared | undefined>()
    for (const entry of planned.flatMap(entriesOf)) {
      if (!entry.parts) continue
      const { file, place, origin, written } = entry
      const declared = written && byKey.get(written)
      const definition = origin && origin.kind !== 'local' ? definitions.of(file, origin.path) : undefined
      // The written form counts too: a look-up that only misses the completion has a finding of its own.
      const keys = [...new KeyReader(definitions).ofKey(entry), ...(declared ? keysOf(declared) : [])]
      const fn = refTo(entry.reading.site.fn, file)
      completed.add(declared)
      this.add({
        role: 'query',
        place,
        keys,
        shown: showKey(entry),
        fn,
        entry,
        declared,
        namedAfter: definition?.found && definition.identity,
      })
    }
    for (const declared of model.queries) {
      const { file, place, key, forms, fn } = declared
      if (completed.has(declared) || forms.length === 0) continue
      const shown = forms[0] && !forms[1] ? showShapes(forms[0]) : showNode(key, file)
      this.add({ role: 'query', place, keys: keysOf(declared), shown, fn: refTo(fn, file), declared })
    }
    for (const { role, place, forms, isForeign } of model.uses) {
      if (role === 'query' || role === 'write')
        this.add({ role, place, keys: forms, shown: forms.map(showShapes).join(' or '), isForeign })
    }
  }

  /** Those that a filter with this key may match, and some that it does not. */
  near(key: Shape[]): Cached[] {
    return this.index.near(key)
  }

  private add(cached: Cached): void {
    this.all.push(cached)
    for (const key of cached.keys) this.index.add(key, cached)
  }
}
