// Follows the keys of queries forwards, from options and out of the cache, to the code that may do anything with them.
import { type Node, child, isFunction, keyName, parametersOf, parentOf } from '@query-autokey/core'
import { type Callback, api, isTanStack } from '../api'
import { placeOf } from '../findings'
import { showNode } from '../modules/show'
import { ancestorsOf, asBinary, asCall, asMember, asProperty } from '../nodes'
import type { End, Flow } from '../values/flow'
import { handedByCall, isCache } from '../values/handed'
import { KeyReader } from '../values/reader'
import { type Found, type Ref, beside, isMissing, refTo } from '../values/refs'
import { type Key, type Shape, idOfKey, isUnknown, wordOf } from '../values/shapes'
import { boundsOf } from './accesses'
import { apiCallAt } from './calls'
import { type Declared, type Escape, keysOf } from './model'
import { boundsOfPredicate, keyWith } from './predicates'
import type { Uses } from './uses'

/** Whose keys flow. */
type Bound = Pick<Escape, 'within' | 'query'> & { holder: 'query' | 'options' }

const EVERY: Bound = { within: [[]], holder: 'query' }
/** `key.includes('todos')` is taken for one filter for each of this many places. */
const SEARCHED_PLACES = 8

const ofQuery = (query: Declared, holder: Bound['holder']): Bound => ({
  within: keysOf(query),
  query,
  holder,
})

function isLogged(node: Node): boolean {
  const around = ancestorsOf(node)
  const end = around.findIndex(({ kind }) => kind === 'block')
  return around.slice(0, end < 0 ? undefined : end).some((outer) => {
    const call = asCall(outer)
    return /^(console|log|logger)\.(log|trace|debug|info|warn|error)$/i.test(
      `${call?.receiver?.text}.${call?.method}`,
    )
  })
}

/** A query's own function is judged with that query, and a default one serves only queries that have none. */
function isInQueryFunction(node: Node): boolean {
  const isQueryFn = (it: Node): boolean => asProperty(it)?.name === 'queryFn'
  return ancestorsOf(node).some(
    (outer) =>
      isQueryFn(outer) ||
      (outer.kind === 'declare' &&
        isFunction(child(outer, 1)) &&
        child(outer, 0).binding?.references.some((it) => isQueryFn(parentOf(it)))),
  )
}

const NO_TEXT: Shape = {
  kind: 'variable',
  id: 'no text',
  name: '_',
  types: () => ['number', 'boolean', 'null', 'array', 'object'],
}

function isAskedIfText(element: Node): boolean {
  const asked = parentOf(element)
  return (
    asked.text === 'typeof' &&
    parentOf(asked).children.some(({ kind, text }) => kind === 'string' && text === 'string')
  )
}

export class KeyEscapes {
  readonly all: Escape[] = []
  /** The expressions and patterns that some flow has seen to be a key. */
  private readonly visited = new Set<Node>()

  constructor(
    private readonly flow: Flow,
    private readonly uses: Uses,
  ) {}

  private reader = (): KeyReader => new KeyReader(this.flow.definitions)

  /** With `isKeyOnly`, what holds the key may go anywhere, and only a use of the key itself counts. */
  private follow(start: Ref, path: string[], bound: Bound, isKeyOnly = false): void {
    for (const end of this.flow.from(start, path, this.visited))
      if (!(isKeyOnly && end.path.at(-1) === 'queryKey') && !this.isHarmless(end)) this.add(end, bound)
  }

  private isHarmless({ how, at, user }: End): boolean {
    if (isLogged(at.node) || how === 'called') return true
    if (how !== 'passed') return false
    if (asCall(user)?.method === 'isArray') return true
    const call = apiCallAt(beside(at, user), this.flow.definitions)
    if (call) return call.row.role !== 'opaque'
    return user.kind === 'jsx' && isTanStack(child(user, 0).binding?.imported?.source ?? '')
  }

  /** The entries of `useQueries({ queries })` are read as queries, and those that `hydrate` takes are not. */
  private isListed({ at, user }: End): boolean {
    return apiCallAt(beside(at, user), this.flow.definitions)?.row.isList === true
  }

  private add(end: End, { holder, ...bound }: Bound): void {
    const { how, at, user, path } = end
    const place = placeOf(
      how === 'passed' ? user : at.node.source ? at.node : (at.node.binding?.identifier ?? at.node),
      at.file,
    )
    const tests = how === 'read' ? this.testsAt(end) : undefined
    if (tests) {
      const words = {
        reason: 'This is a test of keys by position.',
        fix: 'Replace the test with a filter that has a queryKey.',
      }
      for (const test of tests) this.all.push({ what: 'key', place, ...words, ...bound, test })
      return
    }
    const what = path.length === 0 ? 'key' : path.at(-1) === 'queryKey' ? holder : 'key'
    const subject = { key: 'A key goes', query: 'A query goes', options: 'Options go' }[what]
    const callee = `\`${showNode(asCall(user)?.callee ?? child(user, 0), at.file).slice(0, 60)}\``
    const reason = {
      passed: `${subject} to ${callee}, which cannot be followed.`,
      read: 'This is a test of keys, or takes one apart.',
      compared: 'A key is compared here, or made into text.',
      called: '',
      lost: `${subject} where it cannot be followed.`,
    }[how]
    const fix =
      what === 'options'
        ? 'If that hands them to TanStack Query as they are, name it in the `targets` option.'
        : 'Use a filter that has a queryKey, or the variables that the key is made from.'
    this.all.push({ what, place, reason, fix, ...bound, ...this.narrowed(end, bound.within) })
  }

  /** `key.includes('todos')` tells apart only the keys that have that word. */
  private narrowed({ at, user }: End, within: Key[]): { within: Key[] } {
    const call = asMember(user)?.name === 'includes' ? asCall(parentOf(user)) : undefined
    const isHash = keyName(at.node) === 'queryHash' || at.node.text === 'queryHash'
    const sought = call?.args[0] && !isHash ? this.reader().ofValue(beside(at, call.args[0])) : undefined
    if (!sought || wordOf(sought) === undefined || within.some(({ length }) => length > 0)) return { within }
    return { within: Array.from({ length: SEARCHED_PLACES }, (_, index) => keyWith(index, sought)) }
  }

  /** For `key[0] === 'todos'`, also by way of variables, the starts that are asked for. */
  private testsAt({ at, user }: End): Key[] | undefined {
    if (keyName(at.node) === 'queryHash') return undefined
    const elements =
      user.kind === 'array-pattern'
        ? [...user.children.entries()]
        : [[Number(asMember(user)?.name), user] as const]
    const tests = elements.flatMap(([index, element]) => {
      if (!(index < SEARCHED_PLACES) || element.kind === 'spread') return [undefined]
      if (index === 0 && isAskedIfText(element)) return [[NO_TEXT]]
      return this.flow
        .from(beside(at, element), [])
        .flatMap((end) => this.listedAt(end) ?? [this.soughtAt(end)])
        .map((sought) => sought && keyWith(index, sought))
    })
    return tests.length > 0 && tests.every((test) => test !== undefined) ? tests : undefined
  }

  /** The words in `['todos', 'tags'].includes(element)`. */
  private listedAt({ how, at, user }: End): Shape[] | undefined {
    const call = how === 'passed' ? asCall(user) : undefined
    const list =
      call?.method === 'includes' && call.receiver && this.reader().ofValue(beside(at, call.receiver))
    return list && list.kind === 'array' && list.items.every((it) => wordOf(it) !== undefined)
      ? list.items
      : undefined
  }

  /** The word in `element === 'todos'`, or any that `element.startsWith('/api')` accepts. */
  private soughtAt({ how, at, user }: End): Shape | undefined {
    const binary = how === 'compared' ? asBinary(user) : undefined
    const call = how === 'read' && asMember(user)?.name === 'startsWith' ? asCall(parentOf(user)) : undefined
    const isEquality = binary && /^[=!]=/.test(binary.operator)
    const other = isEquality
      ? binary.left === at.node
        ? binary.right
        : binary.left
      : call?.args.length === 1
        ? call.args[0]
        : undefined
    const value = other && this.reader().ofValue(beside(at, other))
    if (value?.kind !== 'literal' || wordOf(value) === undefined) return undefined
    return call
      ? {
          kind: 'variable',
          id: `starts ${value.text}`,
          name: '_',
          start: value.text.slice(0, -1),
          types: () => ['string'],
        }
      : value
  }

  fromOptions(query: Declared): void {
    if (query.property && query.maker === 'own')
      this.follow(refTo(query.anchor, query.file), ['queryKey'], ofQuery(query, 'options'))
  }

  fromCall(call: Ref): void {
    const handed = handedByCall(call)
    const { name = '', args = [], receiver } = asCall(call.node) ?? {}
    // What `dehydrate` gives is made to be sent away.
    if (handed)
      this.follow(
        call,
        handed.path,
        { within: boundsOf(handed, this.reader()), holder: 'query' },
        name === 'dehydrate',
      )
    const passes = api.cacheMethods.get(name)?.passes
    if (passes && args[0] && isCache(receiver))
      for (const fn of this.reader().deep.follow(beside(call, args[0])))
        this.intoCallback(fn, 0, passes.split('.'), EVERY)
  }

  fromPredicate(fn: Found, within: Key[]): void {
    const before = this.all.length
    this.intoCallback(fn, 0, ['queryKey'], { within, holder: 'query' })
    // After `key[0] === 'todos' &&`, the rest only tells such keys apart.
    const accepted = within.some(({ length }) => length === 0)
      ? boundsOfPredicate([fn], this.reader())
      : undefined
    const added = this.all.slice(before)
    if (accepted?.every((key) => added.some(({ test }) => test && idOfKey(test) === idOfKey(key))))
      for (const escape of added) if (!escape.test) escape.within = accepted
  }

  /** An option whose function TanStack Query gives a query. */
  fromOption(property: Ref, { of, at, alsoAt, isKey }: Callback): void {
    const options = parentOf(property.node)
    const query = this.uses.byAnchor.get(options) ?? this.uses.byAnchor.get(parentOf(options))
    if (of === 'cache' && !isCache(parentOf(options))) return
    const isDefault = ancestorsOf(options).some((it) =>
      /^(QueryClient|set(Query)?Default(s|Options))$/.test(asCall(it)?.name ?? ''),
    )
    const isSure =
      of === 'cache' || of === 'client' || isKey || (of === 'query' && (query !== undefined || isDefault))
    const reader = this.reader()
    const bound = query
      ? ofQuery(query, 'query')
      : { ...EVERY, within: boundsOf({ path: [], filter: beside(property, options) }, reader) }
    for (const fn of reader.deep.follow(beside(property, child(property.node, 1)))) {
      // Most of a query's options may as well be plain values.
      if (!isFunction(fn.node) && (!isSure || (of === 'query' && !isKey))) continue
      for (const index of [at, alsoAt])
        if (index !== undefined) this.intoCallback(fn, index, isKey ? [] : ['queryKey'], bound, !isSure)
    }
  }

  private intoCallback(fn: Found, index: number, path: string[], bound: Bound, isKeyOnly = false): void {
    if (!fn.isLost && isFunction(fn.node)) {
      const parameter = parametersOf(fn.node).find((it, at) => at === index || it.kind === 'spread')
      const isRest = parameter?.kind === 'spread'
      if (parameter)
        this.follow(
          beside(fn, isRest ? child(parameter, 0) : parameter),
          isRest ? ['*', ...path] : path,
          bound,
          isKeyOnly,
        )
    } else if (!isMissing(fn) && !isTanStack(fn.node.binding?.imported?.source ?? '')) {
      const { holder, ...reach } = bound
      const reason = `\`${showNode(fn.node, fn.file).slice(0, 60)}\` is given queries, and cannot be followed.`
      this.all.push({
        what: holder,
        place: placeOf(fn.node, fn.file),
        reason,
        fix: 'Write the function in place.',
        ...reach,
      })
    }
  }

  /** A `queryKey` or `queryHash` that is read from something which no flow has reached. It may be any query's. */
  fromRead(read: Ref): void {
    const { node } = read
    const start = beside(read, asProperty(node)?.value ?? node)
    const isCalled = asCall(parentOf(node))?.callee === node
    if (this.visited.has(start.node) || isCalled || isInQueryFunction(node)) return
    const name = start.node.kind === 'default' ? child(start.node, 0) : start.node
    const isPattern = name.kind.endsWith('pattern')
    const readings = isPattern
      ? []
      : this.uses.expander.read(({ deep }) => [{ ends: deep.follow(beside(read, name)) }])
    const isKnown =
      !isPattern &&
      readings.every(({ forms, ends }) => !forms.some(isUnknown) && !ends.some(({ handed }) => handed))
    if (!isKnown) return this.follow(start, [], EVERY)
    for (const query of new Set(readings.map((reading) => this.uses.sourceOf(reading)?.query)))
      if (query?.maker === 'own') this.follow(start, [], ofQuery(query, 'options'))
  }

  /** `{ queryKey }` that is no query and no filter. Where it goes out of sight, it may serve as either. */
  fromStray(property: Ref): void {
    const object = beside(property, parentOf(property.node))
    const end = this.flow
      .from(object, ['queryKey'])
      .find(
        (it) =>
          it.path.length > 0 &&
          (!this.isHarmless(it) || it.path[0] === 'queries' || it.path[1] === 'queries') &&
          !this.isListed(it),
      )
    if (!end) return
    const key = beside(property, child(property.node, 1))
    const readings = this.uses.expander.read(({ deep }) => [{ ends: deep.follow(key) }])
    const within = readings
      .flatMap(({ forms }) => forms)
      .filter((form) => form.length > 0 && !isUnknown(form))
    if (within.length > 0) this.add({ ...end, path: [] }, { within, holder: 'options' })
  }
}
