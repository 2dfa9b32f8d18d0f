// Finishes an edited file: drops the declarations and imports that only its keys used, and adds the new imports.
import { type Binding, type Node, child, contains, endOf, startOf } from '@query-autokey/core'
import { type Definitions, descendantsOf, parseModule, refTo } from '@query-autokey/project'
import { Printer } from '@query-autokey/text'
import { countNames } from '../eject/unused'
import { changesBetween } from '../output/line-changes'
import type { FileEdit } from '../rewrite/file-edit'
import { ImportEditor } from '../rewrite/imports'
import { quoteOf } from '../rewrite/style'
import { isTypeScript, markupOf } from './components'
import { Effects } from './effects'
import { isEsModule } from './specifiers'

const wordsIn = (code: string): Set<string> =>
  new Set(
    code
      .replace(/(?<!\.\.)\.[\w$]+/g, '')
      .split(/[^\w$]+/)
      .flatMap((word) => [word, word.replace(/^\$/, '')]),
  )

/** The lines of a declaration that has them to itself, with the doc comment above it. */
function linesOf({ source }: Node, code: string): [number, number] | undefined {
  const start = code.lastIndexOf('\n', startOf(source)) + 1
  const rest = /[ \t]*;?[ \t]*\r?\n/y
  rest.lastIndex = endOf(source)
  if (!rest.test(code) || !/^[ \t]*((const|let|var)[ \t]+)?$/.test(code.slice(start, startOf(source))))
    return undefined
  const isDeclarator = !/^(async\s+)?function\b/.test(code.slice(startOf(source), startOf(source) + 20))
  if (isDeclarator && !/\S/.test(code.slice(start, startOf(source)))) return undefined
  const above = code.slice(Math.max(0, start - 2000), start)
  const doc = /[ \t]*\/\*\*(?:(?!\*\/)[^])*\*\/\r?\n$/.exec(above)?.[0] ?? ''
  return [start - (doc.length < above.length ? doc.length : 0), rest.lastIndex]
}

/** Deletes each private constant or function that only removed keys used, and that does nothing else. */
function dropSpareDeclarations(edit: FileEdit, definitions: Definitions): void {
  const { file } = edit
  const effects = new Effects(definitions)
  const types = [...file.code.matchAll(/\btypeof\s+([\w$]+)/g)].map(([, name]) => name)
  const kept = wordsIn([...edit.added, ...types, markupOf(file)].join(' '))
  const live = new Map<Binding, number>()
  const ranges: [number, number][] = []
  const pending = [...edit.removed]
  for (const dead of pending)
    for (const { binding } of descendantsOf(dead)) {
      if (!binding || contains(dead, binding.identifier)) continue
      const { declaration, references, identifier, name, kind, exportedAs } = binding
      if (contains(declaration, dead)) continue
      const count = (live.get(binding) ?? references.filter((it) => !contains(declaration, it)).length) - 1
      live.set(binding, count)
      const value = child(declaration, 1)
      const isSpare =
        count === 0 &&
        (kind === 'variable' || kind === 'function') &&
        !exportedAs &&
        identifier.parent === declaration &&
        !kept.has(name)
      const lines =
        isSpare &&
        !effects.in(refTo(value, file)) &&
        (linesOf(declaration, file.code) ?? (kind === 'function' && linesOf(value, file.code)))
      if (!lines) continue
      ranges.push(lines)
      pending.push(value)
    }
  for (const [start, end] of ranges) edit.text.remove(start, end)
}

const isBlank = (line: string | undefined): boolean => line !== undefined && line.trim() === ''

/** Where whole lines are gone, the blank line that set them apart goes too. */
function withoutLeftoverBlanks(was: string, code: string): string {
  const { after, changes } = changesBetween(was, code)
  const spare = new Set<number>()
  for (const { newStart, newEnd } of changes) {
    if (after.slice(newStart, newEnd).some((line) => !isBlank(line))) continue
    let [start, end] = [newStart, newEnd]
    while (isBlank(after[start - 1])) start--
    while (isBlank(after[end])) end++
    const isEdge =
      /^$|([{([]|<script.*>)\s*$/.test(after[start - 1] ?? '') ||
      /^$|^\s*([})\]]|<\/script)/.test(after[end] ?? '')
    const allowed = isEdge ? 0 : Math.max(newStart - start, end - newEnd, 1)
    for (let index = start + allowed; index < end; index++) spare.add(index)
  }
  return after.filter((_, index) => !spare.has(index)).join('')
}

export function finish(edit: FileEdit, definitions: Definitions): string {
  const { file } = edit
  dropSpareDeclarations(edit, definitions)
  const { code, program, outline } = parseModule({
    path: file.path,
    encoding: file.encoding,
    code: edit.text.toString(),
  })
  const groupOf = (source: string): number =>
    source.startsWith('.') ? 2 : definitions.isDependency(file, source) ? 0 : 1
  const imports = new ImportEditor(code, program, new Printer(quoteOf(file)), groupOf)
  if (!isEsModule(file) && /\brequire\(|\bmodule\.exports\b/.test(code))
    return withoutLeftoverBlanks(file.code, imports.require(edit.imports))

  const [now, markup] = [countNames(program), wordsIn(markupOf(file))]
  let before: Map<string, number> | undefined
  const wasUsed = (name: string): boolean => (before ??= countNames(file.program)).has(name)
  // In JavaScript a module's last name stays, since loading it may have side effects.
  const unused = outline.program.children.flatMap(({ kind, text, children }) => {
    const names = kind === 'import' ? children.map((specifier) => child(specifier, 0).text) : []
    const spare = names.filter(
      (name) => !now.has(name) && !now.has(`$${name}`) && !markup.has(name) && wasUsed(name),
    )
    const isStillLoaded = spare.length < names.length || edit.imports.some(({ source }) => source === text)
    return isTypeScript(file) || isStillLoaded ? spare : spare.slice(1)
  })
  return withoutLeftoverBlanks(file.code, imports.edit(edit.imports, new Set(unused)))
}
