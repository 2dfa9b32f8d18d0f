import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join, resolve, sep } from 'node:path'
import ignore, { type Ignore } from 'ignore'

/** The rules of one ignore file. */
export interface Rules {
  /** Its folder, ending in a separator. */
  prefix: string
  patterns: Ignore
}

function git(folder: string, args: string[]): string | undefined {
  const options = { cwd: folder, encoding: 'utf8', maxBuffer: Infinity } as const
  const { status, stdout } = spawnSync('git', ['-c', 'core.fsmonitor=false', ...args], options)
  return status === 0 ? stdout : undefined
}

function repositoryAround(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder
  return dirname(folder) === folder ? undefined : repositoryAround(dirname(folder))
}

const settings = new Map<string, Map<string, string>>()

/** One of git's `core` settings, in lower case. Outside a repository there are none. */
function settingOf(folder: string, name: 'excludesfile' | 'ignorecase'): string | undefined {
  const top = repositoryAround(folder)
  if (!top) return undefined
  if (!settings.has(top)) {
    const lines = git(top, ['config', '-z', '--get-regexp', '^core\\.(excludesfile|ignorecase)$']) ?? ''
    const pairs = lines.split('\0').map((line) => line.split('\n'))
    settings.set(top, new Map(pairs.map(([key = '', value = 'true']) => [key, value])))
  }
  return settings.get(top)?.get(`core.${name}`)
}

function userRules(top: string): Rules[] {
  const usual = join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'git/ignore')
  return readRules(top, settingOf(top, 'excludesfile')?.replace(/^~(?=\/)/, homedir) ?? usual)
}

export function readRules(folder: string, name = '.gitignore'): Rules[] {
  try {
    const text = readFileSync(resolve(folder, name), 'utf8')
    const ignorecase = /^(true|yes|on|1)$/i.test(settingOf(folder, 'ignorecase') ?? '')
    return [
      { prefix: join(folder, sep), patterns: ignore({ ignorecase, allowRelativePaths: true }).add(text) },
    ]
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
  const rules = [
    ...(isRepository ? userRules(top) : []),
    ...readRules(top, '.git/info/exclude'),
    ...above.flatMap((outer) => readRules(outer)),
  ]
  // A folder that was asked for by name is read, whatever ignores it.
  return rules.filter((rule) => !isIgnored(folder, true, [rule]) || rule.prefix === join(folder, sep))
}

/** An ignore rule does not hold for a file that git tracks. Without git or a repository, there are none. */
export function trackedDespiteRules(folder: string): string[] {
  const list = ['ls-files', '-z', '--cached', '--ignored', '--exclude-standard']
  const names = git(folder, list)?.split('\0').slice(0, -1) ?? []
  return names.map((name) => join(folder, name))
}
