// Applies the moves to the text of each file.
import { type Node, RUNTIME_PACKAGE, child, endOf, parentOf, startOf } from '@query-autokey/core'
import MagicString from 'magic-string'
import type { WantedImport } from '../eject/imports'
import type { Module } from '../project/modules'
import { canLoseKey, needsTypes } from './keyless'
import type { Move } from './move'

const COMMENT_OR_STRING = /\/\*[^]*?\*\/|\/\/.*|'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\[^]|[^`\\])*`/g

export class FileEdit {
  readonly text: MagicString
  readonly imports: WantedImport[] = []
  /** The expressions that are gone, whose variables may now be unused. */
  readonly removed: Node[] = []
  /** The code that takes their place. */
  readonly added: string[] = []
  /** It has a query that only type-checks with `query-autokey/react`. */
  needsTypes = false
  private readonly lineEnd: string

  constructor(readonly file: Module) {
    this.text = new MagicString(file.code)
    this.lineEnd = /\r\n?|\n/.exec(file.code)?.[0] ?? '\n'
  }

  /** The local name of one of the runtime's exports. */
  helper(name: string): string {
    const earlier = this.imports.find((wanted) => wanted.source === RUNTIME_PACKAGE && wanted.name === name)
    if (earlier) return earlier.local
    const { variables } = this.file.outline
    const { binding } =
      variables.find(
        (it) => it.binding?.imported?.source === RUNTIME_PACKAGE && it.binding.imported.name === name,
      ) ?? {}
    if (binding && variables.every((it) => it.text !== binding.name || it.binding === binding))
      return binding.name
    let local = name
    for (let suffix = 2; variables.some(({ text }) => text === local); suffix++) local = `${name}${suffix}`
    this.want([{ source: RUNTIME_PACKAGE, name, local }])
    return local
  }

  want(imports: WantedImport[]): void {
    for (const wanted of imports)
      if (!this.imports.some(({ local }) => local === wanted.local)) this.imports.push(wanted)
  }

  replace(node: Node, code: string): void {
    const [start, end] = [startOf(node.slot), endOf(node.slot)]
    const comments = this.commentsIn(start, end).filter((comment) => !code.includes(comment))
    this.text.update(start, end, this.labelOf(node) + this.joined([...comments, code], start))
    this.removed.push(node)
    this.added.push(code)
  }

  wrap(node: Node, helper: string): void {
    this.text
      .prependRight(startOf(node.slot), `${this.labelOf(node)}${helper}(`)
      .appendLeft(endOf(node.slot), ')')
  }

  /** With its comma, and with its line if nothing else is on it. */
  removeProperty(property: Node): void {
    let [start, end] = [startOf(property.source), endOf(property.source)]
    const comma = this.matchAt(end, /(?:\s|\/\*[^]*?\*\/|\/\/.*)*,/y)
    const comments = this.commentsIn(start, end + comma.length)
    const before = this.lineBefore(start)
    const space = this.matchAt(end + comma.length, /[ \t]*/y)
    const lineEnd = this.matchAt(end + comma.length + space.length, /\r\n?|\n/y)
    if (comma || lineEnd || comments.length > 0) end += comma.length + space.length
    if (comments.length === 0 && lineEnd) {
      start -= before.length - before.trimEnd().length
      if (before.trim() === '') end += lineEnd.length
    } else if (!comma && comments.length === 0) start -= /,[ \t]*$/.exec(before)?.[0].length ?? 0
    this.text.update(
      start,
      end,
      this.joined(lineEnd || comments.length === 0 ? comments : [...comments, ''], start),
    )
    this.removed.push(child(property, 1))
  }

  /** Comments and code in a row, with a new line after each comment that needs one. */
  private joined(parts: string[], at: number): string {
    const newLine = this.lineEnd + this.lineBefore(at).replace(/\S[^]*/, '')
    return parts
      .map((part, index) =>
        index === parts.length - 1 ? part : part + (part.startsWith('//') ? newLine : ' '),
      )
      .join('')
  }

  /** `{ queryKey }` needs its name once its value is no longer that variable. */
  private labelOf(node: Node): string {
    const parent = parentOf(node)
    return parent.kind === 'property' && startOf(parent.source) === startOf(node.slot) ? `${node.text}: ` : ''
  }

  private matchAt(position: number, pattern: RegExp): string {
    pattern.lastIndex = position
    return pattern.exec(this.file.code)?.[0] ?? ''
  }

  private lineBefore(offset: number): string {
    const { code } = this.file
    let start = offset
    while (start > 0 && code[start - 1] !== '\n' && code[start - 1] !== '\r') start--
    return code.slice(start, offset)
  }

  private commentsIn(start: number, end: number): string[] {
    return (this.file.code.slice(start, end).match(COMMENT_OR_STRING) ?? []).filter((token) =>
      token.startsWith('/'),
    )
  }
}

export function editsOf(moves: Move[]): FileEdit[] {
  const edits = new Map<Module, FileEdit>()
  const editOf = (file: Module): FileEdit => {
    const edit = edits.get(file) ?? new FileEdit(file)
    edits.set(file, edit)
    return edit
  }
  const wrapped = new Set<Node>()
  for (const { queries, rewrites } of moves) {
    for (const { key, write, imports } of rewrites) {
      const edit = editOf(key.file)
      edit.replace(
        key.node,
        write(() => edit.helper('keyOf')),
      )
      edit.want(imports)
    }
    for (const { trial, prefix } of queries) {
      const { file, key, property } = trial.declared
      const edit = editOf(file)
      if (prefix.elements.length > 0 || !canLoseKey(trial.declared))
        edit.replace(key, `${edit.helper('under')}(${prefix.elements.join(', ')})`)
      else if (property) {
        edit.removeProperty(property)
        edit.needsTypes ||= needsTypes(file)
      } else edit.replace(key, '[]')
      for (const node of trial.hidden.filter((it) => !wrapped.has(it))) {
        edit.wrap(node, edit.helper('unkeyed'))
        wrapped.add(node)
      }
    }
  }
  return [...edits.values()].sort((a, b) => (a.file.path < b.file.path ? -1 : 1))
}
