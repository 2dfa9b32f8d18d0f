// One written key for queries whose data differs.
import { dirname, join, resolve } from 'node:path'
import { isHookName } from '@query-autokey/core'
import {
  type CacheModel,
  type Entry,
  type Key,
  type Shape,
  asCall,
  dependenciesOf,
  distinctBy,
  groupBy,
  idOf,
  isTestFile,
  isUndefined,
  isVariable,
  keysOf,
  leavesOf,
  packageAround,
  readManifest,
  mayMatch,
  rowNamed,
  showShapes,
  variablesOf,
} from '@query-autokey/project'
import { type Finding, comparePlaces, showPlace, warningAt } from '../findings'
import { type Fetcher, differenceOf, fetcherOf } from './fetchers'
import { isAnchored } from './judge'

/** Of the queries under one key, this many unlike ones are compared. */
const MAX_KINDS = 20

interface Sharer {
  entry: Entry
  key: Key
  fetcher: Fetcher | undefined
  isInfinite: boolean | undefined
}

/** Equal for keys that differ only in their variables. */
function outlineOf(shape: Shape): string {
  if (shape.kind === 'array') return `[${shape.items.map(outlineOf).join()}]`
  if (shape.kind === 'object') {
    const fields = [...shape.fields]
      .filter(([, value]) => !isUndefined(value))
      .map(([name, value]) => `${name}:${outlineOf(value)}`)
    return `{${fields.sort().join()}${shape.spreads.length > 0 ? '...' : ''}}`
  }
  if (!isVariable(shape) || shape.kind === 'constant') return idOf(shape)
  // What a function made, as from a set of options, is not taken for what another query has as a plain value.
  const { node } = shape.origin ?? {}
  const made = node && asCall(node)?.name
  if (made && !shape.origin?.steps.length && !isHookName(made)) return `${made}()`
  return shape.start === undefined ? '_' : `\`${shape.inputs?.map(outlineOf).join()}\``
}

export function isInfinite({ takers, declared, planned }: Entry): boolean | undefined {
  const site = declared?.site ?? planned?.reading.site
  const kinds = new Set(takers.flatMap((name) => rowNamed(name)?.isInfinite ?? []))
  return kinds.size > 1 ? undefined : kinds.size > 0 ? kinds.has(true) : site?.target.isInfinite
}

const HARMS = {
  pages: [
    "a plain and an infinite query, so one gets data of the other's shape",
    "Give one a key of its own, as by adding 'infinite' to its end.",
  ],
  function: [
    "different functions, so their queries can show each other's data",
    'Give each its own key, or delete the keys and leave them to the plugin.',
  ],
  shape: [
    'two shapes of data, so one query can get what the other stored',
    'Return the same data from both and reshape it in `select`, or give each its own key.',
  ],
} as const

/** Two applications of a monorepo have a cache each. A library has an entry for others to import. */
function mayShareCache(a: Entry, b: Entry): boolean {
  const homes = [a, b].flatMap(({ place }) => packageAround(dirname(resolve(place.file))) ?? [])
  if (new Set(homes).size < 2) return true
  const manifests = homes.map((home) => join(home, 'package.json'))
  return manifests
    .map(readManifest)
    .some(
      ({ name, main, exports }) =>
        main ?? exports ?? manifests.some((it) => dependenciesOf(it).has(String(name))),
    )
}

function harmOf(a: Sharer, b: Sharer): keyof typeof HARMS | undefined {
  const isWritten = [a, b].some(
    ({ entry }) => (entry.declared ?? entry.use) && entry.planned?.origin === undefined,
  )
  if (!isWritten || a.entry === b.entry || !mayMatch(a.key, b.key, { isExact: true, isStrict: true }))
    return undefined
  if (a.isInfinite !== undefined && b.isInfinite !== undefined && a.isInfinite !== b.isInfinite)
    return 'pages'
  return a.fetcher && b.fetcher && differenceOf(a.fetcher, b.fetcher)
}

const noteOf = ({ fetcher, isInfinite }: Sharer, harm: string): string =>
  harm === 'pages'
    ? `is ${isInfinite ? 'infinite' : 'plain'}`
    : `fetches with ${fetcher?.shown}${harm === 'shape' ? `, and stores ${fetcher?.steps?.join('.') || 'its answer'}` : ''}`

export function checkSharedKeys({ entries, project }: CacheModel): Finding[] {
  const keyed = entries.flatMap((entry) => {
    if (entry.kind !== 'query' || entry.maker === 'generated-client' || isTestFile(entry.place)) return []
    const isReadable = (key: Key): boolean =>
      (isAnchored(key) || leavesOf(key).some((leaf) => leaf.kind !== 'variable' && leaf.kind !== 'many')) &&
      variablesOf(key).every(({ kind }) => kind !== 'many')
    return (entry.declared ? keysOf(entry.declared) : entry.keys)
      .filter(isReadable)
      .map((key) => ({ entry, key }))
  })
  const groups = [...groupBy(keyed, ({ key }) => key.map(outlineOf).join()).values()].filter(
    ({ length }) => length > 1,
  )
  const findings = groups.flatMap((group) => {
    const kinds: Sharer[] = []
    return group
      .sort((a, b) => comparePlaces(a.entry.place, b.entry.place))
      .flatMap(({ entry, key }) => {
        const sharer = {
          entry,
          key,
          fetcher: fetcherOf(entry, project),
          isInfinite: isInfinite(entry),
        }
        const other = kinds.find((it) => harmOf(it, sharer) && mayShareCache(it.entry, entry))
        const harm = other && harmOf(other, sharer)
        const isCopy = kinds.some(
          (it) =>
            it.fetcher &&
            sharer.fetcher &&
            it.isInfinite === sharer.isInfinite &&
            !differenceOf(it.fetcher, sharer.fetcher) &&
            mayMatch(it.key, key, { isExact: true, isStrict: true }),
        )
        if (!isCopy && kinds.length < MAX_KINDS) kinds.push(sharer)
        if (isCopy || !other || !harm) return []
        const [what, fix] = HARMS[harm]
        return warningAt('shared-written-key', entry.place, {
          reason: `The key ${showShapes(key)} serves ${what}.`,
          fix,
          related: [other, sharer].map((it) => ({ ...it.entry.place, note: noteOf(it, harm) })),
        })
      })
  })
  return distinctBy(findings, showPlace)
}
