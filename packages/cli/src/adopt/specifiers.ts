// How a file would spell an import.
import { dirname, extname, relative, resolve, sep } from 'node:path'
import type { Definitions, Module } from '@query-autokey/project'

const sourcesOf = ({ outline }: Module): string[] =>
  outline.program.children.flatMap(({ kind, text }) => (kind === 'import' ? text : []))

export const isEsModule = ({ outline, path }: Module): boolean =>
  /\.(vue|svelte|astro)$/.test(path) ||
  outline.program.children.some(({ kind }) => kind === 'import' || kind === 'export')

const withSlashes = (path: string): string => path.split(sep).join('/')

function relativeSpecifier(from: Module, path: string): string {
  const specifier = withSlashes(relative(dirname(from.path), path))
  return specifier.startsWith('../') || specifier === '..' ? specifier : `./${specifier}`
}

/** If `@/lib/a` is `/app/src/lib/a.ts`, then `/app/src/b` is `@/b`. */
function aliasesFor(path: string, file: Module, definitions: Definitions): string[] {
  return sourcesOf(file).flatMap((source) => {
    const target =
      source.startsWith('.') || definitions.isDependency(file, source)
        ? undefined
        : definitions.targetOf(file, source)
    if (!target) return []
    const words = source.replace(/\.[cm]?[jt]sx?$|\.(vue|svelte)$/, '').split('/')
    const folders = withSlashes(target)
      .replace(/(\/index)?\.\w+$/, '')
      .split('/')
    while (words.length > 0 && words.at(-1) === folders.at(-1)) {
      words.pop()
      folders.pop()
    }
    const base = `${folders.join('/')}/`
    return withSlashes(path).startsWith(base)
      ? [...words, withSlashes(path).slice(base.length)].join('/')
      : []
  })
}

/** How `from` would spell an import of `target`, which `home` is, or imports as `source`. */
export function specifierOf(
  from: Module,
  target: string,
  home: Module,
  source: string | undefined,
  definitions: Definitions,
): string | undefined {
  const leadsThere = (specifier: string): boolean => definitions.targetOf(from, specifier) === target
  const own = sourcesOf(from)
  const hasAliases = own.some((it) => !it.startsWith('.') && !definitions.isDependency(from, it))
  const climbs = own.some((it) => it.startsWith('../'))
  const isAlias = source !== undefined && !source.startsWith('.')
  if (isAlias && (hasAliases || !climbs) && leadsThere(source)) return source

  const extension = extname(target)
  const model = [...own, ...sourcesOf(home)].find(
    (it) => it.startsWith('.') && !/\.(css|scss|json|svg|png|vue|svelte)$/.test(it),
  )
  const isSpelled = model ? /\.[cm]?[jt]sx?$/.test(model) : extension === '.mjs'
  const stem = target.slice(0, -extension.length)
  const path =
    source !== undefined && !isAlias
      ? resolve(dirname(home.path), source)
      : isSpelled
        ? stem + (/\.[cm]?tsx?$/.test(model ?? '') ? extension : extension.replace(/tsx?/, 'js'))
        : stem.replace(/[\\/]index$/, '')
  const near = relativeSpecifier(from, path)
  const aliases =
    near.startsWith('./') && own.some((it) => it.startsWith('./')) ? [] : aliasesFor(path, from, definitions)
  return [...aliases.sort((a, b) => a.length - b.length), near].find(leadsThere)
}
