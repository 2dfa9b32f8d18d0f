// A manifest names built files. The command reads their sources, whether or not they have been built.
import { isAbsolute, join, relative, resolve } from 'node:path'
import { parseTsconfig } from 'get-tsconfig'
import { type PathConditionsMap, resolveExports, resolveImports } from 'resolve-pkg-maps'
import { readManifest } from './workspace'

const USUAL_OUTPUT = /^(?:dist|build|lib|out)[\\/](?:(?:esm?|cjs|src)[\\/])?(.+)$/
const BUILT_EXTENSION = /\.([cm]?jsx?|d\.[cm]?ts)$/

interface Layout {
  outDir: string
  /** Without `rootDir`, TypeScript takes the folder that holds all the sources. */
  rootDirs: string[]
}

function layoutsOf(home: string): Layout[] {
  return ['tsconfig.json', 'tsconfig.build.json'].flatMap((name) => {
    try {
      const { outDir, rootDir } = parseTsconfig(join(home, name)).compilerOptions ?? {}
      if (!outDir) return []
      const rootDirs = (rootDir ? [rootDir] : ['src', '.']).map((folder) => resolve(home, folder))
      return [{ outDir: resolve(home, outDir), rootDirs }]
    } catch {
      // It is missing, or extends what is not installed.
      return []
    }
  })
}

const layouts = new Map<string, Layout[]>()

/** Where the source of a built file may be, without its extension: `dist/api.js` gives `src/api`. */
export function sourceStemsOf(built: string, home: string): string[] {
  if (!BUILT_EXTENSION.test(built)) return []
  const stem = built.replace(BUILT_EXTENSION, '')
  if (!layouts.has(home)) layouts.set(home, layoutsOf(home))
  const stated = (layouts.get(home) ?? []).flatMap(({ outDir, rootDirs }) => {
    const inner = relative(outDir, stem)
    return inner.startsWith('..') || isAbsolute(inner) ? [] : rootDirs.map((folder) => join(folder, inner))
  })
  const usual = USUAL_OUTPUT.exec(relative(home, stem))?.[1]
  return usual ? [...stated, join(home, 'src', usual)] : stated
}

/** The files that a package's `imports` give for `#api`, or its `exports` for `api`. They need not exist. */
export function targetsIn(home: string, request: string, conditions: string[]): string[] {
  const manifest = readManifest(join(home, 'package.json')) as Record<
    'imports' | 'exports',
    PathConditionsMap
  >
  try {
    const targets = request.startsWith('#')
      ? resolveImports(manifest.imports, request, conditions)
      : resolveExports(manifest.exports, request, conditions)
    return targets.filter((target) => target.startsWith('./')).map((target) => join(home, target))
  } catch {
    // The manifest has no such entry.
    return []
  }
}
