// Finds the queries of one file that have a written key.
import {
  type Node,
  type Site,
  calledName,
  child,
  findProperty,
  isFunction,
  isGlobal,
  parentOf,
  runtimeCallName,
} from '@query-autokey/core'
import { placeOf } from '../findings'
import type { Definitions } from '../modules/definitions'
import type { Module } from '../modules/modules'
import type { Planned } from '../modules/scan'
import { asCall, memoised } from '../nodes'
import { keyInStore } from '../values/key-store'
import { KeyReader } from '../values/reader'
import { isA, refTo } from '../values/refs'
import { apiCallAt, isClient } from './calls'
import { isVersion5 } from './dependencies'
import type { Declared, Maker } from './model'

const GENERATED = /@generated|generated (by|using|with)|auto-?generated|do not (edit|modify)/i

/** The keys of a generated client, such as orval's or hey-api's, are read like any others. */
export const makerOf = memoised(({ code }: Module): Maker => {
  const [header = ''] = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*/.exec(code.slice(0, 5000)) ?? []
  return GENERATED.test(header) ? 'generated-client' : 'own'
})

/** `[]`, `''` and `['']` ask for a generated key. */
export function isPlaceholder(key: Node): boolean {
  const isEmpty = ({ kind, text }: Node): boolean => kind === 'string' && text === ''
  const isEmptyList = key.kind === 'array' && key.children.length <= 1 && key.children.every(isEmpty)
  return isEmptyList || isEmpty(key) || isGlobal(key, 'undefined')
}

export function declaredIn(file: Planned, nodes: Node[], definitions: Definitions): Declared[] {
  const sites = new Map(file.plan.readings.map(({ site }) => [site.key, site]))
  const usesStore = file.code.includes('query-key-factory')
  const declare = (anchor: Node, key: Node, fn: Node, property?: Node): Declared[] => {
    if (isPlaceholder(key) || runtimeCallName(key) === 'under') return []
    const reader = new KeyReader(definitions)
    const inStore = usesStore ? keyInStore(refTo(anchor, file)) : undefined
    const forms = inStore
      ? reader.formsOf([inStore])
      : reader.formsOf(reader.deep.unwrapped(reader.deep.follow(refTo(key, file))))
    const maker = inStore ? 'key-store' : makerOf(file)
    const site = sites.get(key)
    const place = placeOf(site?.label ?? (property ? parentOf(fn) : key), file)
    const { tests } = reader.deep.trail
    const unset = {
      wrapped: [],
      tail: [],
      isTakenAsWritten: false,
      takers: [],
      isWrapper: false,
      obstacle: undefined,
    }
    return [{ file, place, anchor, key, property, fn, site, maker, forms, tests, ...unset }]
  }

  const candidates = nodes.filter(({ kind }) => kind === 'object' || kind === 'call')
  return candidates.flatMap((node) => {
    if (node.kind === 'object') {
      const [key, fn] = [findProperty(node, 'queryKey'), findProperty(node, 'queryFn')]
      return key && fn && parentOf(node).kind !== 'jsx' ? declare(node, child(key, 1), child(fn, 1), key) : []
    }
    const [key, second] = asCall(node)?.args ?? []
    if (!key || !second) return []
    const site = sites.get(key)
    if (site) return declare(node, key, site.fn)
    if (
      !apiCallAt(refTo(node, file), definitions)?.row.isPositional ||
      isClient(refTo(second, file), definitions)
    )
      return []
    const { deep } = new KeyReader(definitions)
    const isOptions = (argument: Node): boolean =>
      deep.follow(refTo(argument, file)).some((found) => isA('object', found))
    const property = second.kind === 'object' ? findProperty(second, 'queryFn') : undefined
    // Solid takes its options and its client as two functions, and version 5 takes no key by position.
    const isGetter = deep
      .follow(refTo(key, file))
      .some((found) => isA('arrow', found) || isA('function', found))
    if (isGetter || isOptions(key) || (!isFunction(second) && !property && isVersion5(file))) return []
    if (!property && isOptions(second)) return []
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
