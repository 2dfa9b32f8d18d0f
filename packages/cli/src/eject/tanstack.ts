import { dirname } from 'node:path'
import { type Planned, installedManifest, readManifest } from '@query-autokey/project'

export const REACT_QUERY = '@tanstack/react-query'
export const QUERY_CORE = '@tanstack/query-core'

export function installedVersion(name: string, folder: string): string | undefined {
  const manifest = installedManifest(name, folder)
  return manifest && String(readManifest(manifest).version)
}

/** The package that can give a key its data's type in this file. Before version 5, keys had none. */
export function typingPackageOf({ path, program }: Planned): string | undefined {
  return [REACT_QUERY, QUERY_CORE].find((name) => {
    const version = installedVersion(name, dirname(path))
    if (version) return parseInt(version) >= 5
    return program.body.some((it) => it.type === 'ImportDeclaration' && it.source.value === name)
  })
}
