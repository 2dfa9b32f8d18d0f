// Changes a file's text, and keeps its layout and comments.
import { type Node, RUNTIME_PACKAGE, child, endOf, parentOf, startOf } from '@query-autokey/core'
import type { Module } from '@query-autokey/project'
import MagicString from 'magic-string'
import type { WantedImport } from './imports'

const COMMENT_OR_STRING = /\/\*[^]*?\*\/|\/\/.*|'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\[^]|[^`\\])*`/g

export class FileEdit {
  readonly text: MagicString
  private readonly wanted = new Map<string, WantedImport>()
  /** The expressions that are gone, whose variables may now be unused. */
  readonly removed: Node[] = []
  /** The code that takes their place. */
  readonly added: string[] = []
  private readonly helpers = new Map<string, string>()
  private readonly lineEnd: string

  constructor(readonly file: Module) {
    this.text = new MagicString(file.code)
    this.lineEnd = /\r\n?|\n/.exec(file.code)?.[0] ?? '\n'
  }

  /** The local name of one of the runtime's exports. */
  helper(name: string): string {
    const local = this.helpers.get(name) ?? this.importHelper(name)
    this.helpers.set(name, local)
    return local
  }

  private importHelper(name: string): string {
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
    for (const wanted of imports) if (!this.wanted.has(wanted.local)) this.wanted.set(wanted.local, wanted)
  }

  get imports(): WantedImport[] {
    return [...this.wanted.values()]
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
