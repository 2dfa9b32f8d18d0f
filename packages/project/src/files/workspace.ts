import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { findManifests } from './files'

export function readManifest(file: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(readFileSync(file, 'utf8').replace(/^\ufeff/, ''))) as Record<string, unknown>
  } catch {
    // A template's manifest need not be JSON, and names no package.
    return {}
  }
}

const homes = new Map<string, string | undefined>()

/** The folder of the nearest `package.json`. */
export function packageAround(folder: string): string | undefined {
  if (!homes.has(folder)) {
    const above = dirname(folder)
    const isHome = existsSync(join(folder, 'package.json'))
    homes.set(folder, isHome ? folder : above === folder ? undefined : packageAround(above))
  }
  return homes.get(folder)
}

function workspaceAround(folder: string): string | undefined {
  const isTop =
    existsSync(join(folder, 'pnpm-workspace.yaml')) || readManifest(join(folder, 'package.json')).workspaces
  if (isTop) return folder
  return dirname(folder) === folder ? undefined : workspaceAround(dirname(folder))
}

/** The folder of each package by its name: those that were passed on the way, and the rest of their workspace. */
export function packagesOf(manifests: string[]): Map<unknown, string> {
  const top = workspaceAround(process.cwd())
  const isCovered = top === undefined || manifests.includes(join(top, 'package.json'))
  const all = isCovered ? manifests : [...findManifests(top), ...manifests]
  return new Map(all.map((file) => [readManifest(file).name, dirname(file)]))
}

/** The range of each package that a manifest asks for, in any way. */
export function dependenciesOf(file: string): Map<string, string> {
  const manifest = readManifest(file)
  const lists = ['peerDependencies', 'devDependencies', 'dependencies'].map(
    (field) => Object(manifest[field]) as object,
  )
  return new Map(lists.flatMap((list) => Object.entries(list).map(([name, range]) => [name, String(range)])))
}

/** The `package.json` of the copy that a file in `folder` would load. */
export function installedManifest(name: string, folder: string): string | undefined {
  const manifest = join(folder, 'node_modules', name, 'package.json')
  if (existsSync(manifest)) return manifest
  return dirname(folder) === folder ? undefined : installedManifest(name, dirname(folder))
}
