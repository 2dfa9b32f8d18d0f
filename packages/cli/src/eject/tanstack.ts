import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Planned } from '../project/scan'
import { readManifest } from '../project/workspace'

export const REACT_QUERY = '@tanstack/react-query'
export const QUERY_CORE = '@tanstack/query-core'

function installedVersion(name: string, folder: string): string | undefined {
  const manifest = join(folder, 'node_modules', name, 'package.json')
  if (existsSync(manifest)) return String(readManifest(manifest).version)
  return dirname(folder) === folder ? undefined : installedVersion(name, dirname(folder))
}

/** The package that can give a key its data's type in this file. Before version 5, keys had none. */
export function typingPackageOf({ path, program }: Planned): string | undefined {
  return [REACT_QUERY, QUERY_CORE].find((name) => {
    const version = installedVersion(name, dirname(path))
    if (version) return parseInt(version) >= 5
    return program.body.some((it) => it.type === 'ImportDeclaration' && it.source.value === name)
  })
}
