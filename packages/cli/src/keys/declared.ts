// Finds the queries of one file that have a written key.
import {
  type Node,
  type Site,
  argumentsOf,
  calledName,
  child,
  findProperty,
  isFunction,
  isGlobal,
  parentOf,
  runtimeCallName,
} from '@query-autokey/core'
import { placeOf } from '../findings'
import type { Definitions } from '../project/definitions'
import type { Planned } from '../project/scan'
import { kindOfCall, takesPositions } from './calls'
import { KeyReader } from './reader'
import type { Declared } from './model'
import { isA, refTo } from './refs'

export function descendantsOf(root: Node): Node[] {
  const all = [root]
  for (const { children } of all) for (const part of children) all.push(part)
  return all
}

/** `[]`, `''` and `['']` ask for a generated key. */
export function isPlaceholder(key: Node): boolean {
  const isEmpty = ({ kind, text }: Node): boolean => kind === 'string' && text === ''
  const isEmptyList = key.kind === 'array' && key.children.length <= 1 && key.children.every(isEmpty)
  return isEmptyList || isEmpty(key) || isGlobal(key, 'undefined')
}

export function declaredIn(file: Planned, nodes: Node[], definitions: Definitions): Declared[] {
  const sites = new Map(file.plan.readings.map(({ site }) => [site.key, site]))
  const declare = (anchor: Node, key: Node, fn: Node, property?: Node): Declared[] => {
    if (isPlaceholder(key) || runtimeCallName(key) === 'under') return []
    const reader = new KeyReader(definitions)
    const forms = reader.ofWritten(refTo(key, file))
    const site = sites.get(key)
    const place = placeOf(site?.label ?? (property ? parentOf(fn) : key), file)
    const { tests } = reader.deep.trail
    const unset = { tail: [], takers: [], isWrapper: false, obstacle: undefined }
    return [{ file, place, anchor, key, property, fn, site, forms, tests, ...unset }]
  }

  const candidates = nodes.filter(({ kind }) => kind === 'object' || kind === 'call')
  return candidates.flatMap((node) => {
    if (node.kind === 'object') {
      const [key, fn] = [findProperty(node, 'queryKey'), findProperty(node, 'queryFn')]
      return key && fn && parentOf(node).kind !== 'jsx' ? declare(node, child(key, 1), child(fn, 1), key) : []
    }
    const [key, second] = argumentsOf(node)
    if (!key || !second) return []
    const site = sites.get(key)
    if (site) return declare(node, key, site.fn)
    if (kindOfCall(node) !== 'query' || !takesPositions(node) || /client$/i.test(second.text)) return []
    const { deep } = new KeyReader(definitions)
    const isOptions = (argument: Node): boolean =>
      !isFunction(argument) && deep.follow(refTo(argument, file)).some((found) => isA('object', found))
    const property = second.kind === 'object' ? findProperty(second, 'queryFn') : undefined
    if (isOptions(key) || (!property && isOptions(second))) return []
    return declare(node, key, property ? child(property, 1) : second)
  })
}

/** The plugin's site, or the one that it would see once the key is a call of `under`. */
export function siteOf({ site, anchor, key, property, fn }: Declared): Site {
  if (site) return site
  const isInfinite = property
    ? ['initialPageParam', 'getNextPageParam'].some((name) => findProperty(anchor, name))
    : calledName(anchor).includes('Infinite')
  const options = property ? anchor : child(anchor, 3)
  return {
    anchor: property ? anchor : key,
    label: key,
    fn,
    key,
    prefix: undefined,
    options: options.kind === 'object' ? options.children : [],
    spreads: [],
    isWrapped: false,
    escapes: true,
    target: {
      isInfinite,
      isList: false,
      isPositional: !property,
      isCustom: false,
      returnsOptions: false,
      isClientMethod: false,
      optionsIndex: 0,
      adapter: undefined,
    },
  }
}
