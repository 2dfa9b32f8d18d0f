// Only development builds refer to this module, so production bundles drop it.
import type { Report } from './compiled'
import { fingerprint, fingerprintOf, tryEncode } from './development/fingerprint'
import { checkInstances } from './development/instances'
import { checkMovement } from './development/movement'
import { $register } from './development/names'
import { attempt, printOnce } from './development/print'
import { checkSize } from './development/size'
import { type Store, checkStore } from './development/stores'
import { drops } from './encode'
import { isComparing } from './reactive/values'

let reportedDrops = 0

/** The source text of one of `count` values. A spread has one label, however many values it gave. */
function labelAt(labels: string[], count: number, index: number): string {
  const isSpread = labels.map((label) => label.startsWith('...'))
  const [first, last] = [isSpread.indexOf(true), isSpread.lastIndexOf(true)]
  const fromEnd = labels.length - (count - index)
  if (first < 0 || index < first) return labels[index] ?? `element ${index}`
  return (fromEnd > last && labels[fromEnd]) || labels.slice(first, last + 1).join(', ')
}

/** Whatever was dropped since the last report was dropped while this key's values were read. */
function checkDrops(site: string, tooLarge: string | undefined): void {
  if (drops === reportedDrops) return
  reportedDrops = drops
  const subject = tooLarge ? `\`${tooLarge}\`` : 'an input of a local variable'
  printOnce(
    `size ${site}`,
    `The key of the query at ${site} leaves out ${subject}, which is too large, so a change to it does not refetch. Put an id or a version of it in the key.`,
  )
}

/**
 * Makes the development reports of one query. Compiled code evaluates it at the query's site, with each key.
 * `labels` has the source text of each value, and `shared` the functions behind the key's shared names.
 */
export function $inspect(
  site: string,
  labels: string[],
  stores: Store[] = [],
  shared: Parameters<typeof $register> = [],
): Report {
  $register(...shared)
  return (front, captures, end) => {
    // A guard builds a key again, from old values, and no query gets that one.
    if (isComparing()) return
    const values = [...front, ...(captures ?? [])]
    const elements = values.map((value) => tryEncode(() => value))
    const label = (index: number): string => labelAt(labels, values.length, index)
    checkDrops(site, elements.includes(undefined) ? label(elements.indexOf(undefined)) : undefined)
    attempt(() => checkSize(site, elements, label))
    attempt(() => checkMovement(site, elements, label))
    // The rest compares what stands under one key, and the written part of a key is not seen here.
    if (!captures) return
    const key = fingerprintOf(elements) + fingerprint(end)
    const name = typeof front[0] === 'string' ? front[0] : site
    attempt(() => checkInstances(name, key, values))
    for (const store of stores) attempt(() => checkStore(site, key, store))
  }
}
