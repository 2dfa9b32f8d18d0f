// Finishes an edited file: drops the constants and imports that only its keys used, and adds the new imports.
import { type Binding, type Node, child, endOf, isFunction, startOf } from '@query-autokey/core'
import { type Module, descendantsOf, parseModule } from '@query-autokey/project'
import { Printer } from '@query-autokey/text'
import { isTypeScript } from '../eject/adapt'
import { ImportEditor } from '../rewrite/imports'
import { quoteOf } from '../rewrite/style'
import { countNames } from '../eject/unused'
import { isEsModule } from './callee'
import type { FileEdit } from '../rewrite/file-edit'

const KEY_KINDS = ['array', 'string', 'template', 'call', 'conditional', 'member']

const namesIn = (node: Node): string[] =>
  descendantsOf(node).flatMap(({ kind, text }) => (kind === 'variable' ? text : []))

/** `const queryKey = ['todos', id]`, or a call that was followed to such an array. A factory is only reported. */
function isSpareConstant(
  { kind, references, exportedAs, declaration, identifier, name }: Binding,
  code: string,
): boolean {
  const value = child(declaration, 1)
  const isKey = KEY_KINDS.includes(value.kind) && !descendantsOf(value).some(isFunction)
  const isInType = [...code.matchAll(/\btypeof\s+([\w$]+)/g)].some((match) => match[1] === name)
  return (
    kind === 'variable' &&
    references.length === 0 &&
    !exportedAs &&
    identifier.parent === declaration &&
    isKey &&
    !isInType
  )
}

/** The lines of a declaration that has them to itself, with no comment. */
function linesOf({ source }: Node, code: string): [number, number] | undefined {
  const start = code.lastIndexOf('\n', startOf(source)) + 1
  const rest = /[ \t]*;?[ \t]*\r?\n(\r?\n)?/y
  rest.lastIndex = endOf(source)
  const match = rest.exec(code)
  const hasComment = /\/[/*]/.test(code.slice(startOf(source), endOf(source)).replace(/(['"`]).*?\1/g, ''))
  if (!match || hasComment || !/^[ \t]*(const|let|var)[ \t]+$/.test(code.slice(start, startOf(source))))
    return undefined
  // One blank line is enough where there was one on each side.
  const followsGap = /(^|\{\r?\n|\n\r?\n)$/.test(code.slice(Math.max(start - 4, 0), start))
  return [start, rest.lastIndex - (followsGap ? 0 : (match[1]?.length ?? 0))]
}

function withoutSpareConstants(edited: Module, original: Module, suspects: Set<string>): Module {
  const wasUnused = (name: string): boolean =>
    original.outline.variables.some(({ text, binding }) => text === name && binding?.references.length === 0)
  const { code, outline } = edited
  const spare = outline.variables.flatMap((node) => {
    const { binding, text } = node
    const isSuspect = binding?.identifier === node && suspects.has(text) && !wasUnused(text)
    const lines = isSuspect && isSpareConstant(binding, code) && linesOf(binding.declaration, code)
    return lines ? { lines, value: child(binding.declaration, 1) } : []
  })
  if (spare.length === 0) return edited
  for (const { value } of spare) for (const name of namesIn(value)) suspects.add(name)
  const shorter = spare.reduceRight(
    (text, { lines: [start, end] }) => text.slice(0, start) + text.slice(end),
    code,
  )
  return withoutSpareConstants(parseModule({ ...original, code: shorter }), original, suspects)
}

export function finish(edit: FileEdit): string {
  const { file } = edit
  const suspects = new Set(edit.removed.flatMap(namesIn))
  const module = withoutSpareConstants(parseModule({ ...file, code: edit.text.toString() }), file, suspects)
  const { code, program, outline } = module
  const imports = new ImportEditor(code, program, new Printer(quoteOf(file)))
  if (!isEsModule(module) && /\brequire\(|\bmodule\.exports\b/.test(code))
    return imports.require(edit.imports)

  const counts = countNames(program)
  // In JavaScript a module's last name stays, since loading it may have side effects.
  const unused = outline.program.children.flatMap(({ kind, text, children }) => {
    const names = kind === 'import' ? children.map((specifier) => child(specifier, 0).text) : []
    const spare = names.filter((name) => suspects.has(name) && !counts.has(name))
    const isStillLoaded = spare.length < names.length || edit.imports.some(({ source }) => source === text)
    return isTypeScript(file) || isStillLoaded ? spare : spare.slice(1)
  })
  return imports.edit(edit.imports, new Set(unused))
}
