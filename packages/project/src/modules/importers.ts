// Finds where a module's exports are used.
import { basename, dirname } from 'node:path'
import { type Import, type Node, parentOf, pathOf } from '@query-autokey/core'
import { templateWords } from '@query-autokey/text'
import { groupBy } from '../groups'
import { asCall, asMember, memoised } from '../nodes'
import { type Ref, refTo } from '../values/refs'
import type { Definitions } from './definitions'
import type { Module } from './modules'

/** The expressions that read an import, by the name that is exported: `a` and `all.a` alike. `*` is a whole module. */
const importedReadsIn = memoised(({ outline }: Module) => {
  const reads = outline.references.flatMap((root): [string, Node][] => {
    const imported = root.binding?.imported
    if (!imported) return []
    const member = asMember(parentOf(root))
    // `vi.spyOn(all, 'a')` replaces an export, and reads none.
    if (imported.name === '*' && asCall(parentOf(root))?.name === 'spyOn') return []
    const isWhole = imported.name === '*' || imported.name === 'default'
    const picked: [string, Node][] = isWhole && member?.name ? [[member.name, parentOf(root)]] : []
    return imported.name === '*' && picked.length > 0 ? picked : [[imported.name, root], ...picked]
  })
  return groupBy(reads, ([name]) => name)
})

/** The `import('…')` calls whose result the outline does not name. */
const lazySourcesIn = memoised(({ outline }: Module) =>
  outline.calls.flatMap((node) => {
    const call = asCall(node)
    return call?.callee.kind === 'meta' && call.args[0] ? call.args[0].text : []
  }),
)

/** A component's markup may do anything with the names in it. */
export const wordsInMarkup = memoised(({ code, path }: Module) => templateWords(code, path))

function stemOf({ path }: Module): string {
  const stem = basename(path).replace(/\.[^.]+$/, '')
  return stem === 'index' ? basename(dirname(path)) : stem
}

export class Importers {
  constructor(private readonly definitions: Definitions) {}

  /** The references in other files to what `file` exports as `name`. `undefined` when some cannot be seen. */
  of(name: string, file: Module): Ref[] | undefined {
    const { definitions } = this
    const entry = definitions.exportsOf(file).named.get(name)
    const wanted = entry && definitions.ofEntry(file, entry).identity
    const found = new Map<Node, Ref>()
    const pending = new Map([[`${file.path} ${name}`, { name, file }]])
    const searched = new Set<string>()
    for (const { name, file } of pending.values()) {
      const word = name === 'default' ? stemOf(file) : name
      if (this.isUsedWhole(file)) return undefined
      if (searched.has(`${word} ${name}`)) continue
      searched.add(`${word} ${name}`)
      for (const { path } of definitions.modules.mentioning(word)) {
        const other = definitions.modules.moduleAt(path)
        if (!other || (other !== file && wordsInMarkup(other).has(word) && this.imports(other, name, wanted)))
          return undefined
        if (lazySourcesIn(other).some((it) => definitions.targetOf(other, it) === file.path)) return undefined
        for (const [alias, exported] of this.reExportsIn(other).get(name) ?? []) {
          if (definitions.ofEntry(other, exported).identity !== wanted) continue
          pending.set(`${other.path} ${alias}`, { name: alias, file: other })
        }
        for (const [, node] of importedReadsIn(other).get(name) ?? []) {
          const read = pathOf(node)
          const source = read?.root.binding?.imported?.source
          if (!read || !source || definitions.isDependency(other, source)) continue
          if (definitions.of(other, read).identity === wanted) found.set(node, refTo(node, other))
        }
      }
    }
    return [...found.values()]
  }

  private imports(file: Module, name: string, wanted: string | undefined): boolean {
    return [...(file.outline.program.scope?.values() ?? [])].some(
      ({ imported, identifier }) =>
        imported?.name === name &&
        this.definitions.of(file, { root: identifier, steps: [] }).identity === wanted,
    )
  }

  private readonly reExportsIn = memoised((file: Module) =>
    groupBy<[string, Node | Import], string | undefined>(
      [...this.definitions.exportsOf(file).named],
      ([, exported]) => ('kind' in exported ? exported.binding?.imported : exported)?.name,
    ),
  )

  /** As by `all[name]`, after `import * as all`. */
  private readonly isUsedWhole = memoised((file: Module) => {
    const { definitions } = this
    return this.namespaceUsers().some(([user, source]) => definitions.targetOf(user, source) === file.path)
  })

  private users: [Module, string][] | undefined

  private namespaceUsers(): [Module, string][] {
    const { modules } = this.definitions
    // Parsing is spared where each mention of the name is followed by a dot.
    const isSuspect = (code: string): boolean =>
      [...code.matchAll(/import\s*\*\s*as\s+(\w+)/g)].some(
        ([, name]) => (code.match(new RegExp(`(?<![\\w'"/.-])${name}(?![\\w'"/.-])`, 'g'))?.length ?? 0) > 1,
      )
    return (this.users ??= modules.searched.flatMap(({ path, code }) => {
      const user = isSuspect(code) ? modules.moduleAt(path) : undefined
      if (!user) return []
      const reads = importedReadsIn(user).get('*') ?? []
      return reads.map(([, { binding }]): [Module, string] => [user, binding?.imported?.source ?? ''])
    }))
  }
}
