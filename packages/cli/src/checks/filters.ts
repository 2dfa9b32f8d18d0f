// Invalidations and look-ups with a written key that can reach no query.
import { join, dirname } from 'node:path'
import { distance } from 'fastest-levenshtein'
import { type Finding, showPlace, warningAt } from '../findings'
import { distinctBy } from '../groups'
import type { Cache, Cached } from '../keys/entries'
import { UNPARSED } from '../keys/guesses'
import { type KeyModel, type Use, isUnknown } from '../keys/model'
import { type Shape, headOf, leavesOf, mayMatch, showShapes } from '../keys/shapes'
import { type Project, packageAround } from '../project/project'
import { dependenciesOf, installedManifest } from '../project/workspace'
import { MAX_NOTES } from './uses'

const TANSTACK = /^(@tanstack\/[\w-]*query[\w-]*|react-query|vue-query)$/
/** For a package that is not installed, only its name can tell. */
const NAMED_AFTER_QUERIES = /(^|[/-])(query|trpc|orpc|wagmi|refinedev|react-admin|ra-core)([/-]|$)/

/** Whether a dependency runs queries of its own, under keys that cannot be seen. */
function hasForeignQueries({ planned }: Project): boolean {
  const homes = new Set(planned.map(({ path }) => packageAround(dirname(path))))
  return [...homes].some(
    (home) =>
      home &&
      [...dependenciesOf(join(home, 'package.json')).keys()].some((name) => {
        if (/^@tanstack\/|^(react|vue)-query$|^query-(autokey|string)$|eslint|devtools/.test(name))
          return false
        const manifest = installedManifest(name, home)
        if (!manifest) return NAMED_AFTER_QUERIES.test(name)
        return [...dependenciesOf(manifest).keys()].some((needed) => TANSTACK.test(needed))
      }),
  )
}

/** How many elements at the start agree. */
function agreement(filter: Shape[], { keys }: Cached): number {
  let length = 0
  const agrees = (key: Shape[]): boolean =>
    !isUnknown(key) && key.length > length && mayMatch(filter.slice(0, length + 1), key, { isExact: false })
  while (length < filter.length && keys.some(agrees)) length++
  return length
}

function findingFor(use: Use, filter: Shape[], cache: Cache): Finding {
  const queries = cache.all.filter(({ role }) => role === 'query')
  const relatives = cache
    .near(filter.slice(0, 1))
    .filter((query) => query.role === 'query' && agreement(filter, query) > 0)
  const head = headOf(filter)?.toLowerCase() ?? ''
  const isAlike = ({ keys: [key = []] }: Cached): boolean =>
    distance(head, headOf(key)?.toLowerCase() ?? '') <= Math.min(3, head.length / 4)
  const nearest =
    relatives.length > 0
      ? relatives.sort((a, b) => agreement(filter, b) - agreement(filter, a))
      : queries.filter(isAlike)
  const [best] = nearest
  const isExact = use.role === 'exact'
  const isStart = best && isExact && agreement(filter, best) === filter.length
  const [key = []] = best?.keys ?? []
  const meant =
    best?.entry?.kind === 'generated'
      ? `a keyOf of its function, or its options' .queryKey`
      : isExact
        ? best?.shown
        : showShapes(key.slice(0, filter.length))
  return warningAt('unmatched-filter', use.place, {
    reason: `${use.method} uses ${showShapes(filter)}, which ${isExact ? 'is the exact key of' : 'matches'} no query${isStart ? ', only the start of one' : ''}.`,
    fix: best
      ? `If it is meant for the query at ${showPlace(best.place)}, write ${meant}. Otherwise delete it.`
      : 'No query has a key like it. Delete it, or write the key of the query that it is meant for.',
    related: nearest
      .slice(0, MAX_NOTES)
      .map(({ place, shown }) => ({ ...place, note: `has the key ${shown}` })),
  })
}

export function checkFilters(project: Project, model: KeyModel, cache: Cache): Finding[] {
  const unseen = cache.all.filter(({ keys }) => keys.some(isUnknown))
  // A query whose key cannot be read, like a dependency's, is taken not to start as the readable ones do.
  const hasUnseen = unseen.length > 0 || hasForeignQueries(project)
  const unparsed = model.uses.filter(({ method }) => method === UNPARSED)
  const isDead = (use: Use, filter: Shape[]): boolean => {
    const rule = { isExact: use.role === 'exact', isStrict: true }
    const near = cache.near(filter.slice(0, 1)).filter((query) => !unseen.includes(query))
    const isWritten = !leavesOf(filter).some((leaf) => leaf.kind === 'literal' && leaf.isMade)
    if (!isWritten || filter.length === 0 || isUnknown(filter)) return false
    if (unparsed.some(({ forms }) => forms.some((form) => mayMatch(filter, form, rule)))) return false
    if (
      cache
        .near(filter)
        .some((query) => query.keys.some((key) => !isUnknown(key) && mayMatch(filter, key, rule)))
    )
      return false
    return (
      !hasUnseen ||
      near.some((query) =>
        query.keys.some((key) => headOf(key) !== undefined && headOf(key) === headOf(filter)),
      )
    )
  }
  const findings = model.uses.flatMap((use) => {
    const [filter] = use.forms
    const isChecked = (use.role === 'filter' || use.role === 'exact') && !use.isGuess && !use.source?.isWhole
    return isChecked && filter && use.forms.every((form) => isDead(use, form))
      ? findingFor(use, filter, cache)
      : []
  })
  return distinctBy(findings, (finding) => showPlace(finding) + finding.reason)
}
