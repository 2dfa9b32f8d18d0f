// Which files load which. It reads their text, so that none need be parsed.
import { sep } from 'node:path'
import type { Module, Project } from '@query-autokey/project'

const IMPORT = /^\s*(?:import|export)\s+(?!type\b)(?:[^'"`;]*?\bfrom\s*)?["']([^"'\n]+)["']/gm
const SIDE =
  /^\s*(?:\/\/.*\s*|\/\*[^]*?\*\/\s*)*["']use (client|server)["']|import\s*["']((?:server|client))-only["']/
const LATE_IMPORT =
  /\b(?:import|require|requireActual|importActual)\s*(?:<[^(]*>)?\(\s*(?:\/\*.*?\*\/\s*)?(?:["']([^"'\n]+)["'])?|import\.meta\.glob/g

export class ImportGraph {
  private readonly targets = new Map<string, string[]>()
  private readonly loaded = new Map<string, Set<string>>()

  constructor(private readonly project: Project) {}

  valueSourcesOf = ({ code }: { code: string }): string[] =>
    [...code.matchAll(IMPORT)].flatMap(([, source]) => source ?? [])

  /** A new import that closes a circle could change the order in which modules run. Nor may it leave server or browser. */
  mayImport(file: Module, target: string, isRun: boolean): boolean {
    const sideOf = (code: string): string | undefined => SIDE.exec(code)?.slice(1).join('')
    const code = this.project.modules.textAt(target)?.code ?? ''
    const isApart =
      sideOf(code) !== undefined && sideOf(code) !== sideOf(file.code) && (isRun || code.includes('-only'))
    return !isApart && !/\.(vue|svelte|astro)$/.test(target) && !this.loadedBy(target).has(file.path)
  }

  /** All that a test loads, also by `import()` or `require` of its own. `undefined` when one cannot be read. */
  runBy(test: string): Set<string> | undefined {
    const { definitions, modules } = this.project
    const late = [...(modules.textAt(test)?.code.matchAll(LATE_IMPORT) ?? [])].map(([, source]) => source)
    if (late.includes(undefined)) return undefined
    const starts = [
      test,
      ...late.flatMap((source) => definitions.targetOf({ path: test }, source ?? '') ?? []),
    ]
    return new Set(starts.flatMap((start) => [...this.loadedBy(start)]))
  }

  private loadedBy(start: string): Set<string> {
    const known = this.loaded.get(start)
    if (known) return known
    const found = new Set([start])
    for (const path of found) for (const target of this.targetsOf(path)) found.add(target)
    this.loaded.set(start, found)
    return found
  }

  private targetsOf(path: string): string[] {
    const { definitions, modules } = this.project
    const text =
      this.targets.has(path) || path.includes(`${sep}node_modules${sep}`) ? undefined : modules.textAt(path)
    if (text)
      this.targets.set(
        path,
        this.valueSourcesOf(text).flatMap((source) => definitions.targetOf(text, source) ?? []),
      )
    return this.targets.get(path) ?? []
  }
}
