// Builds the key model of a project.
import {
  type Node,
  calledName,
  calleeOf,
  child,
  findProperty,
  isFunction,
  parentOf,
  pathOf,
  readsKey,
  returnsOf,
  showPath,
} from '@query-autokey/core'
import { placeOf } from '../findings'
import { distinctBy } from '../groups'
import type { Project } from '../project/project'
import { type Planned, isPlanned } from '../project/scan'
import { kindOfCall, takesPositions } from './calls'
import { declaredIn, descendantsOf, isPlaceholder } from './declared'
import { Expander, type Reading } from './expand'
import type { Follower } from './follow'
import { inspectionsIn, keysInText, markupOf } from './guesses'
import { type Declared, type KeyModel, type Unkeyed, type Use, isUnknown } from './model'
import { type Found, type Ref, beside, isA, isMissing, refTo } from './refs'
import { hasSpread, idOfKey } from './shapes'

/** `trpc.post.list.queryKey()`, and others that give the key of a dependency's own query. */
const KEY_MAKER = /\.(query|infiniteQuery|path)(Key|Filter|Options)$|^getQueryKey$/

export const surveyKeys = (project: Project): KeyModel => new Survey(project).run()

class Survey {
  private readonly uses: Use[] = []
  private readonly unkeyed: Unkeyed[] = []
  private readonly expander: Expander
  /** Each query by its `queryKey` property, or by its positional key. */
  private readonly byKey = new Map<Node, Declared>()
  private readonly byAnchor = new Map<Node, Declared>()
  /** The `queryKey` properties whose destination is known. */
  private readonly followed = new Set<Node>()

  constructor(private readonly project: Project) {
    this.expander = new Expander(project)
  }

  run(): KeyModel {
    const { planned, broken, definitions } = this.project
    const files = planned.map((file) => ({ file, nodes: descendantsOf(file.outline.program) }))
    const queries = files.flatMap(({ file, nodes }) => declaredIn(file, nodes, definitions))
    for (const query of queries) {
      this.byKey.set(query.property ?? query.key, query)
      this.byAnchor.set(query.anchor, query)
    }
    for (const query of queries) this.readOrigin(query)
    for (const { file, nodes } of files) {
      for (const node of nodes)
        if (node.kind === 'call' || node.kind === 'new') this.readCall(refTo(node, file))
      this.uses.push(...inspectionsIn(file, nodes, definitions), ...keysInText(file, markupOf(file)))
    }
    for (const { file, nodes } of files) this.readStrays(file, nodes)
    for (const file of broken) this.uses.push(...keysInText(file, file.code))
    return { queries, uses: this.uses, unkeyed: distinctBy(this.unkeyed, ({ object }) => object.node) }
  }

  private sourceOf({ whole, passed, forms }: Reading, self?: Declared): Use['source'] {
    const node = [...passed].find((it) => this.byKey.has(it) && this.byKey.get(it) !== self)
    const query = node && this.byKey.get(node)
    return query && { query, isWhole: whole.has(node) && forms.length > 0 }
  }

  /** `isShared`: `key` stands for more than this use's key, and so cannot be rewritten. */
  private add(
    role: Use['role'],
    method: string,
    key: Ref,
    reading: Reading & { isShared?: boolean; hasFunction?: boolean },
    self?: Declared,
  ): void {
    const { forms, caller, passed, ends } = reading
    for (const node of passed) this.followed.add(node)
    if (forms.length === 0) return
    const { node, file } = caller ?? key
    this.uses.push({
      role,
      method,
      place: placeOf(node, file),
      forms,
      key: caller || reading.isShared || ends.some(({ isGenerated }) => isGenerated) ? undefined : key,
      source: this.sourceOf(reading, self),
      hasFunction: reading.hasFunction,
      isForeign: forms.every(isUnknown) && ends.every((end) => this.isMadeByDependency(end)),
    })
  }

  private isMadeByDependency(end: Found): boolean {
    const { node } = end.cause ?? end
    const path = node.kind === 'call' ? pathOf(calleeOf(node)) : undefined
    return path !== undefined && KEY_MAKER.test(showPath(path))
  }

  /** A query's key may come from its function's callers, or from another query's options. */
  private readOrigin(query: Declared): void {
    const key = refTo(query.key, query.file)
    const readings = this.expander.read(({ deep }) => [{ ends: deep.follow(key) }])
    const [first] = readings
    if (first && !first.caller && !this.sourceOf(first, query)) {
      for (const node of first.passed) this.followed.add(node)
      query.forms = first.forms.length > 0 ? first.forms : query.forms
      return
    }
    query.obstacle = {
      reason: first?.caller ? 'Its key comes from its callers.' : "Its key is made from another query's key.",
      fix: 'Write the key beside the function that fetches.',
    }
    query.forms = []
    query.isWrapper = readings.every((reading) => reading.caller && this.sourceOf(reading, query))
    for (const reading of readings) {
      const inner = reading.caller && this.sourceOf(reading, query)?.query
      if (inner) this.wrap(inner, reading, query)
      else this.add('query', 'a query', key, { ...reading, hasFunction: true }, query)
    }
  }

  /** A wrapper may add to the end of the key that it is given. Anything else would hide a generated one. */
  private wrap(query: Declared, { forms }: Reading, wrapper: Declared): void {
    query.isCalledByWrapper = isFunction(wrapper.fn) && !readsKey(wrapper.fn)
    query.takers.push('useQuery')
    const [[own], [wrapped, other]] = [query.forms, forms]
    if (own && wrapped && !other && idOfKey(wrapped.slice(0, own.length)) === idOfKey(own)) {
      if (wrapped.length - own.length >= query.tail.length) query.tail = wrapped.slice(own.length)
    } else if (forms.map(idOfKey).join() !== query.forms.map(idOfKey).join()) {
      query.obstacle = {
        reason: 'The wrapper that takes it changes its key.',
        fix: 'Let the wrapper add only to the end of the key.',
      }
      query.forms = forms
    }
  }

  private readCall(call: Ref): void {
    const kind = kindOfCall(call.node)
    const name = calledName(call.node)
    const argument = beside(call, child(call.node, call.node.kind === 'new' ? 2 : 1))
    if (!kind || argument.node.kind === 'none') return
    if (kind === 'filter') return this.readFilter(name, argument, child(call.node, 2))
    if (kind !== 'lookup') return this.readQuery(call, argument, kind === 'list')
    for (const reading of this.expander.read(({ deep }) => [{ ends: deep.follow(argument) }]))
      this.add(name === 'setQueryData' ? 'write' : 'exact', name, argument, reading)
  }

  private readFilter(name: string, argument: Ref, second: Node): void {
    const property = argument.node.kind === 'object' ? findProperty(argument.node, 'queryKey') : undefined
    const readings = this.expander.read(({ deep }) =>
      deep.follow(argument).map((found) => {
        const isOptions = isA('object', found)
        const options = isOptions
          ? [found]
          : second.kind === 'object'
            ? deep.follow(beside(argument, second))
            : []
        const exact = deep
          .shallow()
          .field(options, 'exact')
          .filter((it) => !isMissing(it) && it.node.text !== 'false')
        const role = exact.length === 0 ? 'filter' : exact[0]?.node.text === 'true' ? 'exact' : 'opaque'
        const ends = isOptions ? deep.field([found], 'queryKey') : [found]
        return { ends: ends.filter((end) => !isMissing(end)), role, isOptions } as const
      }),
    )
    for (const reading of readings) {
      const key = property ? beside(argument, child(property, 1)) : argument
      const isShared = readings.length > 1 || (reading.isOptions && !property)
      this.add(reading.role, name, key, { ...reading, isShared })
    }
  }

  private readQuery(call: Ref, argument: Ref, isList: boolean): void {
    const name = calledName(call.node)
    const own = this.byAnchor.get(call.node)
    if (own) return void own.takers.push(name)
    const isPositionalSite =
      isPlanned(call.file) &&
      call.file.plan.readings.some(({ site }) => site.anchor === argument.node && site.key === site.anchor)
    if (isPositionalSite) return

    const readings = this.expander.read(({ deep }) =>
      optionsAt(argument, isList, deep).map((options) => {
        const declared = options.isLost ? undefined : this.byAnchor.get(options.node)
        const isKey = !isA('object', options) && takesPositions(call.node)
        const fn = isKey ? undefined : deep.functionOf(options)
        const all = declared ? [] : isKey ? [options] : deep.field([options], 'queryKey')
        const ends = all.filter((end) => !isMissing(end) && (end.isLost || !isPlaceholder(end.node)))
        return { ends, options, declared, fn, isBare: all.length > 0 && ends.length === 0 }
      }),
    )
    for (const reading of readings) {
      const { options, fn } = reading
      const owner = reading.declared ?? (fn && this.byAnchor.get(parentOf(fn.node)))
      if (owner && (reading.declared || reading.passed.has(owner.property ?? owner.key)))
        owner.takers.push(name)
      else if (reading.isBare && fn) this.addUnkeyed(refTo(parentOf(fn.node), fn.file), options, call)
      else {
        const isReader = !fn && this.sourceOf(reading)?.isWhole
        this.add(isReader ? 'exact' : 'query', name, argument, {
          ...reading,
          isShared: true,
          hasFunction: fn !== undefined || options.isLost,
        })
      }
    }
  }

  /** Where the plugin sees a query, it gives it a key or says why not. */
  private addUnkeyed(object: Ref, options: Ref, call: Ref): void {
    const isSite = ({ node, file }: Ref): boolean =>
      isPlanned(file) && file.plan.readings.some(({ site }) => site.anchor === node)
    if (isSite(object) || isSite(options) || !isPlanned(object.file)) return
    const key = findProperty(object.node, 'queryKey')
    this.unkeyed.push({
      place: placeOf(findProperty(object.node, 'queryFn'), object.file),
      object,
      placeholder: key && child(key, 1),
      taker: { place: placeOf(call.node, call.file), name: calledName(call.node) },
    })
  }

  /** A `queryKey` that goes somewhere unknown, such as into a dependency, may be used in any way there. */
  private readStrays(file: Planned, nodes: Node[]): void {
    for (const node of nodes) {
      const property = node.kind === 'object' ? findProperty(node, 'queryKey') : undefined
      if (!property || this.followed.has(property) || this.byKey.has(property)) continue
      const key = refTo(child(property, 1), file)
      for (const reading of this.expander.read(({ deep }) => [{ ends: deep.follow(key) }])) {
        const forms = reading.forms.filter((form) => form.length > 0 && !hasSpread(form.slice(0, 1)))
        this.add('opaque', 'code that cannot be followed', key, { ...reading, forms })
      }
    }
  }
}

function optionsAt(argument: Ref, isList: boolean, search: Follower): Found[] {
  // The other frameworks take a function that returns the options.
  const given = search
    .follow(argument)
    .flatMap((found) =>
      isFunction(found.node) && !found.isLost
        ? returnsOf(found.node).flatMap((result) => search.follow(beside(found, result)))
        : found,
    )
  if (!isList) return given
  return given.flatMap((found) => {
    const list = isA('object', found) ? findProperty(found.node, 'queries') : undefined
    return search.items(list ? beside(found, child(list, 1)) : found)
  })
}
