// The model's accesses, escapes and other entries, as the one list that a move is planned against.
import {
  ANYTHING,
  type CacheModel,
  type Declared,
  type KeyUse,
  type Place,
  type Ref,
  type Shape,
  isVariable,
} from '@query-autokey/project'

export interface Use {
  role: 'filter' | 'exact' | 'write' | 'query' | 'opaque'
  method: string
  place: Place
  forms: Shape[][]
  key: Ref | undefined
  source?: KeyUse['source']
  isForeign?: boolean
  hasFunction?: boolean
  fix?: string
}

export interface KeyModel {
  cache: CacheModel
  queries: Declared[]
  uses: Use[]
}

export const isNamedLikeId = (shape: Shape): boolean =>
  isVariable(shape) && /(^|\.|_)id$|(Id|ID)$/.test(shape.name)

const useOf = (role: Use['role'], use: KeyUse): Use => ({
  ...use,
  role,
  forms: use.keys,
  isForeign: use.maker === 'dependency',
})

export function keyModelOf(cache: CacheModel): KeyModel {
  const accesses = cache.accesses
    .filter(({ by, keys }) => by === 'key' && keys.some(({ length }) => length > 0))
    .map((it) =>
      useOf(
        it.kind === 'write' ? 'write' : it.isExact === undefined ? 'opaque' : it.isExact ? 'exact' : 'filter',
        it,
      ),
    )
  const entries = cache.entries.flatMap(({ kind, use }) =>
    use && kind !== 'write' ? { ...useOf('query', use), hasFunction: kind === 'query' } : [],
  )
  const escapes = cache.escapes.map(({ place, reason, fix, within, test }): Use => ({
    role: test ? 'filter' : 'opaque',
    method: `other code. ${reason.slice(0, -1)}`,
    place,
    forms: test ? [test] : within.map((key) => [...key, ANYTHING]),
    key: undefined,
    fix,
  }))
  return { cache, queries: cache.declared, uses: [...accesses, ...entries, ...escapes] }
}
