// What the project's dependencies may do with its cache.
import { readFileSync, readdirSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { isTanStack } from '../api'
import { dependenciesOf, installedManifest, packageAround, readManifest } from '../files/workspace'

const QUERY_PACKAGE = /^(@tanstack\/(query-core|[a-z]+-query(-experimental)?)|react-query|vue-query)$/
/** For a package that is not installed, only its name can tell. tRPC's keys start with a list, so never with a word. */
const NAMED_AFTER_QUERIES =
  /(react|vue|svelte|solid|connect|tanstack)-query|(^|[@/])(wagmi|refinedev|react-admin|ra-core)(\/|$)/
const WITHOUT_KEYS = /^query-autokey$|eslint|devtools|query-key-factory/

export const packageNameOf = (specifier: string): string =>
  specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/')

const versions = new Map<string, boolean>()

/** By the installed copy, else by the range that the nearest manifest asks for. */
export function isVersion5({ path }: { path: string }): boolean {
  const ask = (home: string | undefined): boolean => {
    if (!home) return false
    const [name, range] =
      [...dependenciesOf(join(home, 'package.json'))].find(([it]) => QUERY_PACKAGE.test(it)) ?? []
    if (!name) return dirname(home) !== home && ask(packageAround(dirname(home)))
    const installed = installedManifest(name, home)
    const major = /^[\^~>= ]*(\d+)\b[^|]*$/.exec(
      installed ? String(readManifest(installed).version) : (range ?? ''),
    )?.[1]
    return Number(major) >= 5
  }
  const home = packageAround(dirname(path)) ?? ''
  if (!versions.has(home)) versions.set(home, ask(home))
  return versions.get(home) === true
}

const words = new Map<string, Set<string> | undefined>()

function stringsUnder(folder: string): Set<string> | undefined {
  const found = new Set<string>()
  let hasCode = false
  const folders = [folder]
  for (const inner of folders) {
    for (const entry of readdirSync(inner, { withFileTypes: true })) {
      if (entry.isDirectory() && entry.name !== 'node_modules') folders.push(join(inner, entry.name))
      if (!entry.isFile() || !/\.[cm]?js$/.test(entry.name)) continue
      hasCode = true
      for (const [, word = ''] of readFileSync(join(inner, entry.name), 'utf8').matchAll(
        /["'`]([^"'`\n]{1,100})(?=["'`])/g,
      ))
        found.add(word)
    }
  }
  return hasCode ? found : undefined
}

export interface Dependency {
  name: string
  /** The `package.json` that asks for it. */
  manifest: string
  /** The strings in its installed code, if it has any. */
  words: () => Set<string> | undefined
}

export function dependencyAt(name: string, folder: string): Dependency {
  const read = (): Set<string> | undefined => {
    const manifest = installedManifest(name, folder)
    const home = manifest && realpathSync(dirname(manifest))
    if (home && !words.has(home)) words.set(home, stringsUnder(home))
    return home ? words.get(home) : undefined
  }
  return { name, manifest: join(packageAround(folder) ?? folder, 'package.json'), words: read }
}

/** The dependencies that use TanStack Query themselves, and so find the client without being given it. */
export function queryingDependenciesOf(files: { path: string }[]): Dependency[] {
  const homes = new Set(files.flatMap(({ path }) => packageAround(dirname(path)) ?? []))
  return [...homes].flatMap((home) =>
    [...dependenciesOf(join(home, 'package.json'))].flatMap(([name, range]) => {
      if (isTanStack(name) || WITHOUT_KEYS.test(name) || range.startsWith('workspace:')) return []
      const manifest = installedManifest(name, home)
      const runsQueries = manifest
        ? [...dependenciesOf(manifest).keys()].some((needed) => QUERY_PACKAGE.test(needed))
        : NAMED_AFTER_QUERIES.test(name)
      return runsQueries ? dependencyAt(name, home) : []
    }),
  )
}
