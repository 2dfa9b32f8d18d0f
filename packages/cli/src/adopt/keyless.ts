// Whether a query can do without the `queryKey` property. Where it cannot, `under()` says the same.
import { dirname, join } from 'node:path'
import { calleeOf, parentOf } from '@query-autokey/core'
import { type Declared, type Module, dependenciesOf, packageAround } from '@query-autokey/project'
import { isTypeScript } from '../eject/adapt'
import { REACT_QUERY, installedVersion } from '../eject/tanstack'

/** The first minor of version 5 whose types `query-autokey/react` can extend. */
const FIRST_TYPED_MINOR = 25

const versions = new Map<string | undefined, number[] | undefined>()

/** The major and minor version of React Query that a file is built with, as far as that shows. */
function versionAt({ path }: Module): number[] | undefined {
  const home = packageAround(dirname(path))
  if (!versions.has(home)) {
    const range = home && dependenciesOf(join(home, 'package.json')).get(REACT_QUERY)
    const parts = /(\d+)(?:\.(\d+))?/.exec(installedVersion(REACT_QUERY, dirname(path)) ?? range ?? '')
    versions.set(home, parts ? [Number(parts[1]), Number(parts[2] ?? 0)] : undefined)
  }
  return versions.get(home)
}

export function canLoseKey({ site, anchor, property, file }: Declared): boolean {
  // A written key in an earlier spread would win over a generated one.
  const hasEarlierSpread = anchor.children.some(
    ({ kind, order }) => kind === 'spread' && order < (property?.order ?? 0),
  )
  if (!site || hasEarlierSpread) return false
  if (!isTypeScript(file)) return true
  const call = property ? parentOf(anchor) : anchor
  const source = calleeOf(call).binding?.imported?.source
  const [major = 5, minor = FIRST_TYPED_MINOR] = versionAt(file) ?? []
  const isMethod =
    calleeOf(call).kind === 'member' && (versionAt(file) !== undefined || file.code.includes(REACT_QUERY))
  const isTanStacks = call.kind === 'call' && (isMethod || source === REACT_QUERY || source === 'react-query')
  return (
    isTanStacks &&
    !site.target.isCustom &&
    anchor.slot === anchor.source &&
    (major !== 5 || minor >= FIRST_TYPED_MINOR)
  )
}

/** Before version 5, `queryKey` was optional. */
export const needsTypes = (file: Module): boolean =>
  isTypeScript(file) && (versionAt(file)?.[0] ?? 5) >= 5 && !/from ["']react-query["']/.test(file.code)
