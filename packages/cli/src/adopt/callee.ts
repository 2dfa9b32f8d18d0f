// Names a query's function in another file, for a `keyOf`.
import { dirname, extname, relative, resolve, sep } from 'node:path'
import { type Origin, lookUp, showPath } from '@query-autokey/core'
import { type Definitions, type Module, type Ref, packageAround } from '@query-autokey/project'
import type { WantedImport } from '../rewrite/imports'

export interface Callee {
  code: string
  imports: WantedImport[]
}

const sourcesOf = ({ outline }: Module): string[] =>
  outline.program.children.flatMap(({ kind, text }) => (kind === 'import' ? text : []))

export const isEsModule = ({ outline }: Module): boolean =>
  outline.program.children.some(({ kind }) => kind === 'import' || kind === 'export')

function relativeSpecifier(from: Module, path: string): string {
  const specifier = relative(dirname(from.path), path).split(sep).join('/')
  return specifier.startsWith('../') ? specifier : `./${specifier}`
}

/** How `from` would spell an import of `target`, which `home` is, or imports as `source`. */
function specifierOf(from: Module, target: string, home: Module, source: string | undefined): string {
  if (source)
    return source.startsWith('.') ? relativeSpecifier(from, resolve(dirname(home.path), source)) : source
  const extension = extname(target)
  const stem = relativeSpecifier(from, target.slice(0, -extension.length))
  const model = [...sourcesOf(from), ...sourcesOf(home)].find(
    (it) => it.startsWith('.') && !/\.(css|scss|json|svg|png|vue|svelte)$/.test(it),
  )
  if (model ? !/\.[cm]?[jt]sx?$/.test(model) : extension !== '.mjs') return stem
  return stem + (/\.[cm]?tsx?$/.test(model ?? '') ? extension : extension.replace(/tsx?/, 'js'))
}

/** Code that gives the same key name at `at`, with the import that it needs. */
export function calleeAt(
  { path, kind }: Origin,
  home: Module,
  at: Ref,
  definitions: Definitions,
): Callee | undefined {
  const { root, steps } = path
  const { binding } = root
  const { file } = at
  if ((kind !== 'shared' && kind !== 'private') || !steps.every((step) => /^[a-z_$][\w$]*$/i.test(step)))
    return undefined
  if (lookUp(root.text, at.node) === binding) return { code: showPath(path), imports: [] }
  const name = binding?.imported?.name ?? binding?.exportedAs
  const target = binding?.imported ? definitions.targetOf(home, binding.imported.source) : home.path
  if (!name || !target) return undefined

  // A default or a namespace goes by the name of its module, so it must come from the very same one.
  const isNamed = name !== 'default' && name !== '*'
  const local = isNamed ? name : root.text
  const code = [local, ...steps].join('.')
  const leadsTo = (from: Module, to: string) => (source: string) => definitions.targetOf(from, source) === to
  const there = lookUp(local, at.node)
  if (there) {
    const source = there.imported?.source ?? ''
    const isSame = isNamed
      ? definitions.of(file, { root: there.identifier, steps }).identity ===
        definitions.of(home, path).identity
      : source === binding?.imported?.source && leadsTo(file, target)(source)
    return isSame && (there.imported?.name ?? there.exportedAs) === name ? { code, imports: [] } : undefined
  }

  const isTaken = file.code.split(/[^\w$]+/).includes(local)
  const isSamePackage = packageAround(dirname(file.path)) === packageAround(dirname(home.path))
  if (!isNamed || isTaken || !isSamePackage || target === file.path || !isEsModule(file)) return undefined
  const known = sourcesOf(file).find(leadsTo(file, target))
  // A new import that closes a circle could change the order in which modules run.
  if (!known && target === home.path && sourcesOf(home).some(leadsTo(home, file.path))) return undefined
  const source = known ?? specifierOf(file, target, home, binding?.imported?.source)
  return leadsTo(file, target)(source) ? { code, imports: [{ source, name, local }] } : undefined
}
