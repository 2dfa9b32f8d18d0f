// Follows each query's options to the calls that take them, through wrappers that may change the key.
import { type Node, findProperty, isFunction, parentOf, readsKey } from '@query-autokey/core'
import { placeOf } from '../findings'
import { readingByAnchor } from '../modules/planned'
import { isPlanned } from '../modules/scan'
import { asProperty, valueOf } from '../nodes'
import type { Evaluator } from '../values/evaluator'
import type { Reading } from '../values/expand'
import { type Found, type Ref, beside, isA, isMissing, refTo } from '../values/refs'
import { idOfKey, isUnknown, showShapes } from '../values/shapes'
import type { ApiCall } from './calls'
import { isPlaceholder } from './declared'
import { matchAny } from './match'
import type { Declared, Entry, KeyUse, Unkeyed } from './model'
import type { Uses } from './uses'

const isSite = ({ node, file }: Ref): boolean => isPlanned(file) && readingByAnchor(file).has(node)

function optionsAt(argument: Ref, isList: boolean, search: Evaluator): Found[] {
  const given = search.unwrapped(search.follow(argument))
  if (!isList) return given
  return given.flatMap((found) => {
    const list = isA('object', found) ? valueOf(found.node, 'queries') : undefined
    const lists = list ? search.unwrapped(search.follow(beside(found, list))) : [found]
    return search.unwrapped(lists.flatMap((it) => search.itemsOf(it)))
  })
}

export class Queries {
  /** Those whose key does not stand beside their function. */
  readonly entries: Entry[] = []
  readonly unkeyed = new Map<Node, Unkeyed>()
  /** The calls that take each options object whose key the plugin makes. */
  readonly takers = new Map<Node, string[]>()
  /** The queries that only read another's entry, by its `.queryKey`. */
  readonly followers: KeyUse[] = []

  constructor(private readonly uses: Uses) {}

  private add(kind: Entry['kind'], use: KeyUse, takers: string[], more: Partial<Entry> = {}): void {
    const { place, keys, maker } = use
    if (keys.length > 0)
      this.entries.push({
        kind,
        place,
        keys,
        shown: keys.map(showShapes).join(' or '),
        maker,
        takers,
        use,
        ...more,
      })
  }

  /** A query's key may come from its function's callers, or from another query's options. */
  readOrigin(query: Declared): void {
    const { uses } = this
    const key = refTo(query.key, query.file)
    if (query.maker === 'key-store') return
    const readings = uses.expander.read(({ deep }) => [{ ends: deep.unwrapped(deep.follow(key)) }])
    // A generated hook lets its caller give a key, and has one of its own. A key that no caller is seen to give is a stray.
    const own = query.maker === 'generated-client' ? query.forms.filter((form) => !isUnknown(form)) : []
    if (own.length > 0)
      for (const reading of readings) reading.forms = reading.forms.filter((form) => !isUnknown(form))
    const [first] = readings
    if (first && !first.caller && !uses.sourceOf(first, query)) {
      for (const node of first.passed) uses.followed.add(node)
      query.forms = first.forms.length > 0 ? first.forms : query.forms
      return
    }
    query.obstacle = {
      reason: first?.caller ? 'Its key comes from its callers.' : "Its key is made from another query's key.",
      fix: 'Write the key beside the function that fetches.',
    }
    query.forms = own
    query.isWrapper = readings.every((reading) => reading.caller && uses.sourceOf(reading, query))
    for (const reading of readings) {
      const inner = reading.caller && uses.sourceOf(reading, query)?.query
      // Where a caller only gives values, the generated query's own entry stands for it.
      if (
        !inner &&
        own.length > 0 &&
        reading.forms.every((form) => matchAny(own, [form], { isExact: true }) !== 'no')
      ) {
        for (const node of reading.passed) uses.followed.add(node)
        continue
      }
      const use = uses.of('a query', refTo(query.anchor, query.file), key, reading, true, query)
      if (inner) {
        inner.isCalledByWrapper = isFunction(query.fn) && !readsKey(query.fn)
        this.take(inner, reading, query.site?.target.isInfinite ? 'useInfiniteQuery' : 'useQuery')
      } else {
        // Its caller may give the function too.
        const [fn, other] = isFunction(query.fn)
          ? []
          : reading.reader.deep.follow(refTo(query.fn, query.file))
        const given = fn && !other && !fn.isLost && { fn: refTo(fn.node, fn.file) }
        this.add('query', use, query.takers, {
          ...given,
          ...(query.maker !== 'own' && { maker: query.maker }),
        })
      }
    }
  }

  /** A wrapper may add to the end of the key that it is given. Anything else would hide a generated one. */
  private take(query: Declared, { forms, whole }: Reading, taker: string): void {
    query.takers.push(taker)
    if (whole.has(query.property ?? query.key) || query.maker === 'key-store') {
      query.isTakenAsWritten = true
      return
    }
    const [[own], [wrapped, other]] = [query.forms, forms]
    query.wrapped.push(...forms)
    if (own && wrapped && !other && idOfKey(wrapped.slice(0, own.length)) === idOfKey(own)) {
      if (wrapped.length - own.length >= query.tail.length) query.tail = wrapped.slice(own.length)
    } else {
      query.obstacle = {
        reason: 'The wrapper that takes it changes its key.',
        fix: 'Let the wrapper add only to the end of the key.',
      }
    }
  }

  readCall({ ref: call, name, row, args }: ApiCall): void {
    const { uses } = this
    const given = args[row.at]
    const own = uses.byAnchor.get(call.node)
    if (own) own.takers.push(name)
    if (own || !given) return
    const argument = beside(call, given)
    if (isPlanned(call.file) && readingByAnchor(call.file).get(given)?.site.key === given)
      return void this.takers.set(given, [name])

    const readings = uses.expander.read(({ deep }) =>
      optionsAt(argument, row.isList, deep).map((options) => {
        const declared = options.isLost ? undefined : uses.byAnchor.get(options.node)
        const isKey = !isA('object', options) && row.isPositional
        const fn = isKey ? undefined : deep.functionOf(options)
        const all = declared ? [] : isKey ? [options] : deep.field([options], 'queryKey')
        const ends = all.filter(
          (end) => !isMissing(end) && (end.isLost || end.pieces || !isPlaceholder(end.node)),
        )
        return { ends, options, declared, fn, isBare: all.length > 0 && ends.length === 0 }
      }),
    )
    for (const reading of readings) {
      const { options, fn, declared, ends } = reading
      const owner = fn && uses.byAnchor.get(parentOf(fn.node))
      for (const { node, isGenerated } of ends)
        if (isGenerated) this.takers.set(node, [...(this.takers.get(node) ?? []), name])
      if (declared) {
        declared.takers.push(name)
        declared.isTakenAsWritten ||= row.role !== 'options'
      } else if (owner && reading.passed.has(owner.property ?? owner.key)) {
        for (const node of reading.passed) uses.followed.add(node)
        this.take(owner, reading, name)
      } else if (reading.isBare && fn) this.addUnkeyed(refTo(parentOf(fn.node), fn.file), options, call, name)
      else {
        const use = uses.of(name, call, argument, reading, true)
        const hasFunction = fn !== undefined || options.isLost
        if (!hasFunction && use.source?.isWhole) this.followers.push(use)
        else this.add(hasFunction ? 'query' : 'reader', use, [name])
      }
    }
  }

  /** Where the plugin sees a query, it gives it a key or says why not. */
  private addUnkeyed(object: Ref, options: Ref, call: Ref, name: string): void {
    if (isSite(object) || isSite(options) || !isPlanned(object.file) || this.unkeyed.has(object.node)) return
    this.unkeyed.set(object.node, {
      place: placeOf(findProperty(object.node, 'queryFn'), object.file),
      object,
      placeholder: asProperty(findProperty(object.node, 'queryKey'))?.value,
      taker: { place: placeOf(call.node, call.file), name },
    })
  }
}
