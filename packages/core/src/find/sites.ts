import { type Node, argumentsOf, child, findProperty, isFunction, keyName, parentOf } from '../outline/node'
import { derivedValuesOf } from '../reactive/derived'
import { frameworkNamed } from '../reactive/framework'
import type { SourceFile } from '../source-file'
import { candidatesOf, entriesOf, resultsOf } from './flow'
import { findMentions, runtimeCallName } from './runtime-calls'
import { type Libraries, type Target, findLibraries, fromRule, targetOf } from './targets'

/** One query: where its function and its key are. */
export interface Site {
  /** Where the key is evaluated, and what gains it: an options object, or the key that is written. */
  anchor: Node
  /** What diagnostics about the whole query point at. */
  label: Node
  fn: Node
  key: Node | undefined
  /** The key, when it is a call of `under`. */
  prefix: Node | undefined
  /** The members of the options object, or the expression that stands for all of them. */
  options: Node[]
  /** The spreads that may bring in a key. */
  spreads: KeySpread[]
  /** The options are shared with a plain query, so this infinite one gets its key in an object of its own. */
  isWrapped: boolean
  escapes: boolean
  target: Target
}

export interface KeySpread {
  value: Node
  /** It stands after the `queryFn`, which it can therefore replace. */
  isLast: boolean
}

export interface Found {
  sites: Site[]
  /** Objects like `{ ...feedOptions(), initialPageParam }`, where a generated key would name another first page. */
  repaged: Set<Node>
}

export function findSites(file: SourceFile): Found {
  const libraries = findLibraries(file)
  const uses: [options: Node, target: Target][] = []
  const sites = new Map<Node, Site>()
  const repaged = new Set<Node>()
  for (const call of file.outline.calls) {
    const target = targetOf(call, libraries, file)
    if (!target) continue
    const positional = target.isPositional ? positionalSite(call, target) : undefined
    if (positional) sites.set(positional.anchor, positional)
    else for (const options of optionsOf(call, target)) uses.push([options, target])
  }
  // Plain queries go first, so that options which both kinds use hold the plain key.
  for (const isInfinite of [false, true]) {
    for (const [options, target] of uses)
      if (target.isInfinite === isInfinite) addObjectSites(options, target, sites, repaged)
  }
  for (const mention of findMentions('under', file)) {
    const object = parentOf(parentOf(mention))
    const site = object.kind === 'object' && !sites.has(object) ? markedSite(object, libraries) : undefined
    if (site?.prefix === mention) sites.set(object, site)
  }
  return { sites: [...sites.values()].sort((a, b) => a.anchor.order - b.anchor.order), repaged }
}

const prefixIn = (key: Node | undefined): Node | undefined =>
  key && runtimeCallName(key) === 'under' ? key : undefined

/** `under` marks an object that no call in sight takes, so only its own options can say that it has pages. */
function markedSite(object: Node, { framework }: Libraries): Site | undefined {
  const isInfinite = ['initialPageParam', 'getNextPageParam'].some((name) => findProperty(object, name))
  return objectSite(object, fromRule({ isInfinite }, framework), true)
}

function optionsOf(call: Node, target: Target): Node[] {
  const given = target.isCustom ? argumentsOf(call) : [child(call, target.optionsIndex + 1)]
  const framework = frameworkNamed(target.adapter)
  const derive = (node: Node): Node[] => (framework ? derivedValuesOf(node, framework) : [node])
  const values = given.flatMap(derive)
  if (!target.isList) return values
  return values.flatMap((value) => {
    const lists = objectsOf(value).flatMap(
      (object) => findProperty(object, 'queries')?.children.slice(1) ?? [],
    )
    // Version 3 takes the list itself.
    return [value, ...lists.flatMap(derive)].flatMap(entriesOf).flatMap(derive)
  })
}

function objectsOf(node: Node): Node[] {
  return candidatesOf(node).flatMap((candidate) => (candidate.node.kind === 'object' ? [candidate.node] : []))
}

function positionalSite(call: Node, target: Target): Site | undefined {
  const [key, second, third] = argumentsOf(call)
  if (!key || !second || key.kind === 'spread' || second.kind === 'spread' || objectsOf(key).length > 0)
    return undefined
  const [object] = objectsOf(second)
  const property = object && findProperty(object, 'queryFn')
  if (object && !property) return undefined
  // `useQuery(options, client)` has two arguments too, and Solid's are both functions.
  if (target.adapter && resultsOf(key)) return undefined
  const isKey = prefixIn(key) || key.kind === 'array' || key.kind === 'string' || key.kind === 'template'
  if (!isKey && (target.isCustom || !(third || property || resultsOf(second)))) return undefined
  const options = property ? second : third
  return {
    anchor: key,
    label: key,
    fn: property ? child(property, 1) : second,
    key,
    prefix: prefixIn(key),
    options: options ? (options.kind === 'object' ? options.children : [options]) : [],
    spreads: [],
    isWrapped: false,
    escapes: false,
    target,
  }
}

function addObjectSites(options: Node, target: Target, sites: Map<Node, Site>, repaged: Set<Node>): void {
  const seen = new Set<Node>()
  const pending = [options]
  for (const expression of pending) {
    for (const { node, escapes } of candidatesOf(expression)) {
      if (node.kind !== 'object' || seen.has(node)) continue
      seen.add(node)
      const site = objectSite(node, target, escapes || target.returnsOptions || expression !== options)
      const earlier = sites.get(node)
      if (!site) {
        if (findProperty(node, 'queryKey')) continue
        const spreads = node.children
          .filter(({ kind }) => kind === 'spread')
          .map((member) => child(member, 0))
        const setsFirstPage = target.isInfinite && findProperty(node, 'initialPageParam') !== undefined
        if (setsFirstPage && spreads.some((value) => mayBring(value, 'queryKey'))) repaged.add(node)
        pending.push(...spreads)
      } else if (!earlier) {
        sites.set(node, site)
      } else if (
        target.isInfinite &&
        !earlier.target.isInfinite &&
        !site.key &&
        isConstantFor(options, node)
      ) {
        const spreads = [{ value: options, isLast: false }]
        sites.set(options, { ...site, anchor: options, spreads, isWrapped: true })
      } else {
        earlier.escapes ||= site.escapes
      }
    }
  }
}

function objectSite(object: Node, target: Target, escapes: boolean): Site | undefined {
  const key = findProperty(object, 'queryKey')
  const own = findProperty(object, 'queryFn')
  const holder = own ?? (key ? undefined : object.children.findLast(inheritedFunction))
  const property = own ?? (holder && inheritedFunction(holder))
  const spellsKey = (member: Node): boolean =>
    member.kind === 'spread' && findProperty(child(member, 0), 'queryKey') !== undefined
  if (!holder || !property || (!key && object.children.some(spellsKey))) return undefined

  const spreads = object.children
    .filter(
      (member) =>
        member.kind === 'spread' &&
        member.order > (key?.order ?? 0) &&
        mayBring(child(member, 0), 'queryKey'),
    )
    .map((member) => ({ value: child(member, 0), isLast: member.order > holder.order }))
  return {
    anchor: object,
    label: child(property, 0),
    fn: child(property, 1),
    key: key && child(key, 1),
    prefix: prefixIn(key && child(key, 1)),
    options: object.children,
    spreads,
    isWrapped: false,
    escapes,
    target,
  }
}

/** In `{ ...base, initialPageParam }`, the `queryFn` of a keyless constant `base`. */
function inheritedFunction(member: Node): Node | undefined {
  const value = child(member, 0)
  if (member.kind !== 'spread') return undefined
  const [first, second] = candidatesOf(value)
  if (first?.node.kind !== 'object' || second || findProperty(first.node, 'queryKey')) return undefined
  return isConstantFor(value, first.node) ? findProperty(first.node, 'queryFn') : undefined
}

/** Whether the object is written in this variable's declaration, so that its variables are in reach wherever that is. */
function isConstantFor({ binding }: Node, object: Node): boolean {
  let node: Node | undefined = object
  while (node && node !== binding?.declaration && !isFunction(node)) node = node.parent
  return binding !== undefined && node === binding.declaration
}

/** Whether spreading `value` can set the option `name`. */
export function mayBring(value: Node, name: string): boolean {
  return candidatesOf(value).some(({ node }) => {
    if (node.kind !== 'object') return node.kind !== 'keyword' && node.text !== 'undefined'
    // Options with a function may be a query of their own, and have a generated key by then.
    const givesKey = name === 'queryKey' && findProperty(node, 'queryFn') !== undefined
    return (
      givesKey ||
      node.children.some((member) => member.kind === 'spread' || (keyName(member) ?? name) === name)
    )
  })
}
