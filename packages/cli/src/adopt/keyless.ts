// Whether a query can do without the `queryKey` property. Where it cannot, `under()` says the same.
import { dirname, join } from 'node:path'
import { type Node, calledName, calleeOf, isFunction, ownerOf, parentOf } from '@query-autokey/core'
import {
  type Declared,
  type Definitions,
  type Module,
  dependenciesOf,
  packageAround,
} from '@query-autokey/project'
import { isTypeScript } from './components'
import { installedVersion } from '../eject/tanstack'
import { frameworkOf } from './reactivity'

type Version = [major: number, minor: number]

/** Each adapter, and its oldest version whose types ours can extend. Before version 5, `queryKey` was optional. */
const ADAPTERS: Record<string, [name: string, oldest: Version]> = {
  react: ['@tanstack/react-query', [5, 25]],
  preact: ['@tanstack/preact-query', [5, 0]],
  vue: ['@tanstack/vue-query', [5, 62]],
  solid: ['@tanstack/solid-query', [5, 90]],
  svelte: ['@tanstack/svelte-query', [5, 90]],
  angular: ['@tanstack/angular-query-experimental', [5, 90]],
  lit: ['@tanstack/lit-query', [0, 2]],
}

const versions = new Map<string, Version | undefined>()

function adapterOf(file: Module): {
  types: string
  name: string
  oldest: Version
  version: Version | undefined
} {
  const types = frameworkOf(file)?.name.toLowerCase() ?? 'react'
  const [name, oldest] = ADAPTERS[types] ?? ['', [5, 0]]
  const home = packageAround(dirname(file.path))
  const id = `${name} ${home}`
  if (!versions.has(id)) {
    const declared = home ? dependenciesOf(join(home, 'package.json')) : undefined
    const range = declared?.get(name) ?? declared?.get(name.replace('@tanstack/', ''))
    const parts = /(\d+)(?:\.(\d+))?/.exec(installedVersion(name, dirname(file.path)) ?? range ?? '')
    versions.set(id, parts ? [Number(parts[1]), Number(parts[2] ?? 0)] : undefined)
  }
  return { types, name, oldest, version: versions.get(id) }
}

/** Outside React, the options may stand in a function or a `computed`. */
function takerOf(options: Node, file: Module): Node {
  const framework = frameworkOf(file)
  const owner = ownerOf(options)
  if (!framework || parentOf(options).kind !== 'return' || !isFunction(owner)) return parentOf(options)
  return calledName(parentOf(owner)) === 'computed' ? parentOf(parentOf(owner)) : parentOf(owner)
}

/** The project's own module hands the hook on as it is, and so with our types. */
function isReExported(callee: Node, file: Module, adapter: string, definitions: Definitions): boolean {
  const imported = callee.binding?.imported
  const target = imported && definitions.targetOf(file, imported.source)
  const module =
    target && !definitions.isDependency(file, imported.source)
      ? definitions.modules.moduleAt(target)
      : undefined
  if (!imported || !module) return false
  const { named, stars } = definitions.exportsOf(module)
  const entry = named.get(imported.name)
  const from = entry && ('kind' in entry ? entry.binding?.imported : entry)
  return entry ? from?.source === adapter : stars.length === 1 && stars[0] === adapter
}

export function canLoseKey({ site, anchor, property, file }: Declared, definitions: Definitions): boolean {
  // A written key in an earlier spread would win over a generated one.
  const hasEarlierSpread = anchor.children.some(
    ({ kind, order }) => kind === 'spread' && order < (property?.order ?? 0),
  )
  if (!site || hasEarlierSpread) return false
  if (!isTypeScript(file)) return true
  const call = property ? takerOf(anchor, file) : anchor
  const { name, oldest, version } = adapterOf(file)
  const callee = calleeOf(call)
  const source = callee.binding?.imported?.source
  const [major, minor] = version ?? oldest
  const isMethod = callee.kind === 'member' && (version !== undefined || file.code.includes(name))
  const isAutoImported = callee.kind === 'variable' && !callee.binding && version !== undefined
  const isTanStacks =
    call.kind === 'call' &&
    (isMethod ||
      isAutoImported ||
      source === name ||
      source === 'react-query' ||
      isReExported(callee, file, name, definitions))
  return (
    isTanStacks &&
    !site.target.isCustom &&
    anchor.slot === anchor.source &&
    (major !== oldest[0] || minor >= oldest[1])
  )
}

/** The module whose types make `queryKey` optional in this file, if it needs one. */
export function typesFor(file: Module): string | undefined {
  const { types, oldest, version } = adapterOf(file)
  const isNeeded =
    isTypeScript(file) && (version ?? oldest)[0] >= oldest[0] && !/from ["']react-query["']/.test(file.code)
  return isNeeded ? `query-autokey/${types}` : undefined
}
