import { type Dirent, type Stats, readdirSync, realpathSync, statSync } from 'node:fs'
import { basename, join, relative, resolve, sep } from 'node:path'
import picomatch from 'picomatch'
import { type Finding, UsageError, showFile } from '../findings'
import { type Rules, inheritedRules, isIgnored, readRules, trackedDespiteRules } from './gitignore'
import { unreadable } from './text'

const SOURCE_FILE = /\.([cm]?[jt]s|[jt]sx|vue|svelte|astro)$/
const EXTENSIONS = '.js, .jsx, .mjs, .cjs, .ts, .tsx, .mts, .cts, .vue, .svelte or .astro'
const NEVER_ENTERED = new Set(['node_modules', '.git'])

export interface Found {
  /** Real paths, sorted, each once. */
  files: string[]
  /** Those that were asked for by name. */
  named: Set<string>
  /** The `package.json` files on the way. */
  manifests: string[]
  problems: Finding[]
}

type Filter = (path: string) => boolean

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path)
  } catch {
    // It is missing, or a link to nothing or to itself.
    return undefined
  }
}

/** Lists the source files under one folder. */
class Walk {
  readonly files: string[] = []
  private readonly visited = new Set<string>()
  private readonly links: [path: string, rules: Rules[]][] = []
  private readonly repositories = new Set<string>()

  constructor(
    private readonly found: Found,
    private readonly isExcluded: Filter,
    private readonly isWanted: Filter = () => true,
  ) {}

  from(folder: string): string[] {
    this.repositories.add(folder)
    this.enter(folder, inheritedRules(folder))
    // Links come last, so that a folder is entered by its own name, under its own ignore files.
    for (const [link, rules] of this.links) {
      const target = statOf(link)
      if (target) this.visit(link, target, rules, realpathSync(link))
    }
    for (const repository of this.repositories) this.addTracked(repository)
    return this.files
  }

  private addTracked(repository: string): void {
    for (const path of trackedDespiteRules(repository)) {
      if (relative(repository, path).split(sep).includes('node_modules')) continue
      const target = statOf(path)
      if (!target) continue
      if (basename(path) === 'package.json') this.found.manifests.push(path)
      else this.visit(path, target, [], realpathSync(path))
    }
  }

  private enter(folder: string, inherited: Rules[]): void {
    if (this.visited.has(folder)) return
    this.visited.add(folder)
    let entries: Dirent[]
    try {
      entries = readdirSync(folder, { withFileTypes: true })
    } catch (error) {
      return void this.found.problems.push(unreadable(folder, error))
    }
    const hasRules = entries.some(({ name }) => name === '.gitignore')
    const rules = hasRules ? [...inherited, ...readRules(folder)] : inherited
    const prefix = join(folder, sep)
    for (const entry of entries) {
      if (entry.name === '.git') this.repositories.add(folder)
      if (NEVER_ENTERED.has(entry.name)) continue
      const path = prefix + entry.name
      if (entry.name === 'package.json') this.found.manifests.push(path)
      else if (entry.isSymbolicLink()) this.links.push([path, rules])
      else this.visit(path, entry, rules, path)
    }
  }

  private visit(path: string, kind: Dirent | Stats, rules: Rules[], realPath: string): void {
    const isFolder = kind.isDirectory()
    if (!isFolder && !(kind.isFile() && SOURCE_FILE.test(path))) return
    if (isIgnored(path, isFolder, rules) || this.isExcluded(path)) return
    if (realPath !== path && realPath.split(sep).includes('node_modules')) return
    if (isFolder) this.enter(realPath, rules)
    else if (this.isWanted(path)) this.files.push(realPath)
  }
}

const withSlashes = (path: string): string => path.replaceAll(sep, '/')

function exclusionOf(patterns: string[]): Filter {
  if (patterns.length === 0) return () => false
  // As in an ignore file, a pattern with no slash holds at any depth.
  const globs = patterns
    .map((pattern) => withSlashes(pattern).replace(/\/$/, ''))
    .map((glob) => (glob.includes('/') ? glob : `**/${glob}`))
  const isMatch = picomatch([...globs, ...globs.map((glob) => `${glob}/**`)], { dot: true })
  return (path) => isMatch(showFile(path))
}

function filesAt(given: string, found: Found, isExcluded: Filter): string[] {
  // What exists is taken literally: `app/[id]` is a folder in Next.js, not a pattern.
  const stats = statOf(given)
  if (stats?.isDirectory()) return new Walk(found, isExcluded).from(realpathSync(given))
  if (stats) {
    if (!stats.isFile() || !SOURCE_FILE.test(given))
      throw new UsageError(`${resolve(given)} is not a source file. Name a folder, or a ${EXTENSIONS} file.`)
    found.named.add(realpathSync(given))
    return [realpathSync(given)]
  }
  const { base, glob, isGlob } = picomatch.scan(withSlashes(given), { unescape: true })
  if (!isGlob) throw new UsageError(`No file matches \`${given}\`: ${resolve(given)} does not exist.`)
  if (!statOf(resolve(base))?.isDirectory()) return []
  const folder = realpathSync(resolve(base))
  const isMatch = picomatch([glob, `${glob}/**`], { dot: true })
  return new Walk(found, isExcluded, (path) => isMatch(withSlashes(relative(folder, path)))).from(folder)
}

function noFile(given: string): UsageError {
  const where = statOf(given) ? resolve(given) : `${process.cwd()} for \`${given}\``
  return new UsageError(
    `No source file found. Looked in ${where}, for ${EXTENSIONS} files outside node_modules, .gitignore and --exclude.`,
  )
}

const nothingFound = (): Found => ({ files: [], named: new Set(), manifests: [], problems: [] })

export function findManifests(folder: string): string[] {
  const found = nothingFound()
  new Walk(found, () => false).from(folder)
  return found.manifests
}

export function findFiles(paths: string[], exclude: string[]): Found {
  const found = nothingFound()
  const isExcluded = exclusionOf(exclude)
  const files = (paths.length > 0 ? paths : ['.']).flatMap((given) => {
    const matches = filesAt(given, found, isExcluded)
    if (matches.length === 0 && found.problems.length === 0) throw noFile(given)
    return matches
  })
  const kept = [...new Set(files)].filter((path) => !(found.named.has(path) && isExcluded(path)))
  if (kept.length === 0 && found.problems.length === 0) throw noFile(paths[0] ?? '.')
  return { ...found, files: kept.sort() }
}
