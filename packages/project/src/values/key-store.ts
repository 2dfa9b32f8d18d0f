// @lukemorales/query-key-factory puts the names on the way to a member before that member's own key.
import { type Node, makeNode, parentOf } from '@query-autokey/core'
import { ancestorsOf, asCall, asProperty, valueOf } from '../nodes'
import { type Found, type Ref, type StorePlace, beside, isA, isMissing, lost, reached } from './refs'

const PACKAGE = '@lukemorales/query-key-factory'

interface Search {
  follow(ref: Ref): Found[]
  field(all: Found[], name: string): Found[]
}

function storeCallOf(node: Node): ReturnType<typeof asCall> {
  const call = asCall(node)
  return call && (call.receiver ?? call.callee).binding?.imported?.source === PACKAGE ? call : undefined
}

const placed = (all: Found[], store: StorePlace): Found[] =>
  all.map((it) => (it.isLost ? it : { ...it, store }))
const word = (at: Ref, name: string): Ref => beside(at, makeNode('string', name))
const keyOf = (at: Ref, pieces: Ref[]): Found => ({ ...reached(beside(at, makeNode('array'))), pieces })

/** What a call of the package gives. */
export function storeMadeBy(ref: Ref, search: Search): Found[] | undefined {
  const call = storeCallOf(ref.node)
  const [first, second = makeNode('object')] = call?.args ?? []
  if (!call || !first) return undefined
  if (call.name === 'mergeQueryKeys') return placed([reached(ref)], { level: 'merged', path: [] })
  if (call.name === 'createQueryKeyStore')
    return placed(search.follow(beside(ref, first)), { level: 'store', path: [] })
  if (call.name !== 'createQueryKeys') return undefined
  return placed(search.follow(beside(ref, second)), { level: 'group', path: [beside(ref, first)] })
}

/** Reads a property of a part of a store. */
export function fieldInStore(
  found: Found,
  { level, path }: StorePlace,
  name: string,
  search: Search,
): Found[] {
  const plain = { ...found, store: undefined }
  if (level === 'merged') {
    const groups = (asCall(found.node)?.args ?? []).flatMap((it) => search.follow(beside(found, it)))
    const isNamed = ({ store }: Found): boolean =>
      store?.path.some((it) => search.follow(it)[0]?.node.text === name) ?? false
    const named = groups.filter(isNamed)
    return named.length > 0 ? named : [{ ...lost(found), steps: [name] }]
  }
  if (name === '_def') return [keyOf(found, path)]
  if (level !== 'member')
    return placed(search.field([plain], name), {
      level: level === 'store' ? 'group' : 'member',
      path: [...path, word(found, name)],
    })
  if (name !== 'queryKey' && name !== '_ctx') return search.field([plain], name)
  const own = isA('object', plain) ? search.field([plain], 'queryKey') : [plain]
  return own.flatMap((end) => {
    const whole = isMissing(end) || isA('keyword', end) ? path : [...path, end]
    if (name === 'queryKey') return keyOf(found, whole)
    return placed(search.field([plain], 'contextQueries'), { level: 'group', path: whole })
  })
}

/** For options that are written inside a store, their whole key. */
export function keyInStore(options: Ref): Found | undefined {
  const ancestors = ancestorsOf(options.node)
  const end = ancestors.findIndex(storeCallOf)
  const call = ancestors[end] && storeCallOf(ancestors[end])
  if (!call) return undefined
  const ownKeyOf = (object: Node): Node[] =>
    [valueOf(object, 'queryKey') ?? []].flat().filter(({ kind }) => kind !== 'keyword')
  const names = ancestors
    .slice(0, end)
    .reverse()
    .flatMap((node) => {
      const name = asProperty(node)?.name
      if (name === undefined) return []
      return name === 'contextQueries' ? ownKeyOf(parentOf(node)) : makeNode('string', name)
    })
  const start = call.name === 'createQueryKeys' ? call.args.slice(0, 1) : []
  return keyOf(
    options,
    [...start, ...names, ...ownKeyOf(options.node)].map((node) => beside(options, node)),
  )
}
