// A prefetch that fills an entry which no hook reads, though a hook makes the same request.
import { calledName, findFetch, isFunction, parentOf, resolveFunction } from '@query-autokey/core'
import { type Finding, warningAt } from '../findings'
import { groupBy } from '../groups'
import { isPrefetch } from '../keys/calls'
import type { Cache, Cached } from '../keys/entries'
import { KeyReader } from '../keys/reader'
import { refTo } from '../keys/refs'
import { type Shape, mayMatch, variablesOf } from '../keys/shapes'
import type { Definitions } from '../project/definitions'
import { isPlanned } from '../project/scan'

interface Request {
  query: Cached
  callee: string
  name: string
  args: Shape[]
  takers: string[]
}

function takersOf({ declared, entry }: Cached): string[] {
  if (declared) return declared.takers
  const call = entry && parentOf(entry.reading.site.anchor)
  return call ? [calledName(call)] : []
}

function requestOf(query: Cached, definitions: Definitions): Request[] {
  const { fn } = query
  if (!fn || !isPlanned(fn.file)) return []
  const { file } = fn
  const fetch = findFetch(resolveFunction(fn.node), file.plan.file)
  if (!fetch?.origin?.name || fetch.origin.kind === 'local') return []
  const context = isFunction(fetch.unit) ? fetch.unit : undefined
  const reader = new KeyReader(definitions)
  // A `signal` is no part of the request.
  const args = fetch.arguments
    .map((argument) => reader.ofValue(refTo(argument, file)))
    .filter(
      (argument) =>
        !variablesOf([argument]).some(
          ({ name, origin }) => name.endsWith('signal') && origin?.node.binding?.scope === context,
        ),
    )
  const callee = definitions.of(file, fetch.origin.path).identity
  return [{ query, callee, name: fetch.origin.name, args, takers: takersOf(query) }]
}

const isHook = (name: string): boolean => /^(use|create|inject)/.test(name) && !isPrefetch(name)
const isInfinite = ({ takers }: Request): boolean => takers.some((name) => name.includes('Infinite'))

export function checkPrefetches(cache: Cache, definitions: Definitions): Finding[] {
  if (!cache.all.some((query) => takersOf(query).some(isPrefetch))) return []
  const requests = cache.all.flatMap((query) => requestOf(query, definitions))
  return [...groupBy(requests, ({ callee }) => callee).values()].flatMap((group) =>
    group.flatMap((prefetch) => {
      const { query, takers, args } = prefetch
      if (!takers.some(isPrefetch) || takers.some(isHook)) return []
      const isRead = query.keys.some((key) =>
        cache
          .near(key)
          .some(
            (other) =>
              other !== query &&
              !takersOf(other).some(isPrefetch) &&
              other.keys.some((it) => mayMatch(key, it, { isExact: true })),
          ),
      )
      const hook = group.find(
        (other) =>
          other.takers.some((name) => isHook(name) || name.endsWith('ueryOptions')) &&
          other !== prefetch &&
          isInfinite(other) === isInfinite(prefetch) &&
          mayMatch(args, other.args, { isExact: true, isStrict: true }),
      )
      if (isRead || !hook) return []
      return warningAt('split-key', query.place, {
        reason: `This prefetch and a hook both call \`${hook.name}\`, under different keys. The hook fetches again.`,
        fix: "Export one queryOptions(...) with the hook's key and function, and pass it to both.",
        related: [
          { ...query.place, note: `has the key ${query.shown}` },
          { ...hook.query.place, note: `has the key ${hook.query.shown}` },
        ],
      })
    }),
  )
}
