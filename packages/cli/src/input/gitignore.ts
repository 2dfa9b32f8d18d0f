import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import ignore, { type Ignore } from 'ignore'

/** The rules of one ignore file. */
export interface Rules {
  /** Its folder, ending in a separator. */
  prefix: string
  patterns: Ignore
}

export function readRules(folder: string, name = '.gitignore'): Rules[] {
  try {
    const patterns = ignore({ ignorecase: false, allowRelativePaths: true })
    return [{ prefix: join(folder, sep), patterns: patterns.add(readFileSync(join(folder, name), 'utf8')) }]
  } catch {
    // Git, too, goes on without an ignore file that it cannot read.
    return []
  }
}

/** `rules` has the outermost file first, and the innermost one that speaks of a path decides. */
export function isIgnored(path: string, isFolder: boolean, rules: Rules[]): boolean {
  for (const { prefix, patterns } of rules.toReversed()) {
    if (!path.startsWith(prefix)) continue
    const inner = path.slice(prefix.length).replaceAll(sep, '/')
    const { ignored, unignored } = patterns.test(isFolder ? `${inner}/` : inner)
    if (ignored || unignored) return ignored
  }
  return false
}

/** The rules that reach `folder` from above: from the top of its repository, else from the working directory. */
export function inheritedRules(folder: string): Rules[] {
  const folders = [folder]
  for (const inner of folders) {
    if (!existsSync(join(inner, '.git')) && dirname(inner) !== inner) folders.push(dirname(inner))
  }
  const top = folders.at(-1) ?? folder
  const isRepository = existsSync(join(top, '.git'))
  const above = folders.slice(1, isRepository ? undefined : folders.indexOf(process.cwd()) + 1).reverse()
  const rules = [...readRules(top, '.git/info/exclude'), ...above.flatMap((outer) => readRules(outer))]
  // A folder that was asked for by name is read, whatever ignores it.
  return rules.filter((rule) => !isIgnored(folder, true, [rule]) || rule.prefix === join(folder, sep))
}

/** An ignore rule does not hold for a file that git tracks. Without git or a repository, there are none. */
export function trackedDespiteRules(folder: string): string[] {
  const list = ['ls-files', '-z', '--cached', '--ignored', '--exclude-standard']
  const { status, stdout } = spawnSync('git', ['-c', 'core.fsmonitor=false', ...list], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  const names = status === 0 ? stdout.split('\0').slice(0, -1) : []
  return names.map((name) => join(folder, name))
}
