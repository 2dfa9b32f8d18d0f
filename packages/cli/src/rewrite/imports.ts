import { endOf, startOf } from '@query-autokey/core'
import { groupBy } from '@query-autokey/project'
import type { Of, Printer, Program, Tree } from '@query-autokey/text'
import MagicString from 'magic-string'

export interface WantedImport {
  source: string
  name: string
  local: string
}

type Declaration = Of<'ImportDeclaration'>
type Specifier = Declaration['specifiers'][number]

const isNamed = ({ type }: Specifier): boolean => type === 'ImportSpecifier'
const compareSources = (a: string, b: string): number =>
  a.replace(/^\.\//, 'zz').localeCompare(b.replace(/^\.\//, 'zz'), 'en')
const REST_OF_LINE = /[ \t]*(\/\/.*|\/\*((?!\*\/).)*\*\/[ \t]*)?(\r\n?|\n)/y
const COMMA = /(?:\s|\/\*[^]*?\*\/|\/\/.*)*,/y
/** A comment on the line above that belongs to a statement, and not to the file: its doc, or a waiver for it. */
const OWN_COMMENT =
  /(?:\/\*\*(?:(?!\*\/|@(?:jsx|flow|licen[cs]e|file|module|jest|vitest|ts-))[^])*\*\/|\/\/.*(?:-ignore|-expect-error|-next-line).*)\r?\n[ \t]*$/

/** Adds and removes imported names, in the file's own style and in its own declarations where it has them. */
export class ImportEditor {
  readonly text: MagicString
  private readonly declarations: Declaration[]
  private readonly lineEnd: string

  constructor(
    private readonly code: string,
    private readonly program: Program,
    private readonly printer: Printer,
    /** Packages, aliases and relative paths form groups. With this, a new import goes in order into its own. */
    private readonly groupOf?: (source: string) => number,
  ) {
    this.text = new MagicString(code)
    this.declarations = program.body.filter((statement) => statement.type === 'ImportDeclaration')
    this.lineEnd = /\r\n?|\n/.exec(code)?.[0] ?? '\n'
  }

  edit(wanted: WantedImport[], unused: Set<string>): string {
    const isUnused = ({ local }: Specifier): boolean => unused.has(local.name)
    const additions = new Map<Declaration, string[]>()
    const lines: string[] = []
    for (const [source, imports] of groupBy(this.inOrder(wanted), ({ source }) => source)) {
      const names = imports.map(({ name, local }) => (name === local ? name : `${name} as ${local}`)).sort()
      const home = this.declarations.find(
        (it) => it.source.value === source && it.importKind !== 'type' && it.specifiers.some(isNamed),
      )
      const line = `import { ${names.join(', ')} } from ${this.printer.string(source)}`
      if (home) additions.set(home, names)
      else if (!this.addInOrder(line, source)) lines.push(line)
    }
    for (const declaration of this.declarations)
      this.editDeclaration(
        declaration,
        additions.get(declaration) ?? [],
        declaration.specifiers.filter(isUnused),
      )
    if (lines.length > 0) this.addDeclarations(lines)
    return this.text.toString()
  }

  /** For a CommonJS file, which gets its names from one module. */
  require(wanted: WantedImport[]): string {
    const names = wanted.map(({ name, local }) => (name === local ? name : `${name}: ${local}`)).sort()
    if (wanted[0])
      this.addDeclarations([
        `const { ${names.join(', ')} } = require(${this.printer.string(wanted[0].source)})`,
      ])
    return this.text.toString()
  }

  private matchAt(position: number, pattern: RegExp): string | undefined {
    pattern.lastIndex = position
    return pattern.exec(this.code)?.[0]
  }

  /** The line end and the indentation before a node that starts its line. */
  private breakBefore(node: Tree): string | undefined {
    return /(^\ufeff?|\r\n?|\n)[ \t]*$/.exec(this.code.slice(0, startOf(node)))?.[0]
  }

  /** With its line, when nothing else stands on it. */
  private removeRange(node: Tree, end: number): void {
    const indentation = this.breakBefore(node)?.replace(/[\r\n\ufeff]/g, '')
    const restOfLine = indentation === undefined ? undefined : this.matchAt(end, /[ \t]*(\r\n?|\n)/y)
    const start = startOf(node) - (restOfLine ? (indentation?.length ?? 0) : 0)
    this.text.update(start, end + (restOfLine ?? this.matchAt(end, /[ \t]*/y) ?? '').length, '')
  }

  private inOrder(wanted: WantedImport[]): WantedImport[] {
    const { groupOf } = this
    return groupOf
      ? wanted.toSorted((a, b) => groupOf(a.source) - groupOf(b.source) || compareSources(a.source, b.source))
      : wanted
  }

  /** Each goes after the last name that sorts before it. */
  private addNamesInOrder(kept: Specifier[], added: string[]): boolean {
    const [first] = kept
    if (!first) return false
    const separator = `,${this.breakBefore(first) ?? ' '}`
    for (const name of added) {
      const previous = kept.findLast(({ local }) => local.name.localeCompare(name, 'en') < 0)
      if (previous) this.text.appendLeft(endOf(previous), separator + name)
      else this.text.appendLeft(startOf(first), name + separator)
    }
    return true
  }

  private addInOrder(line: string, source: string): boolean {
    const { groupOf } = this
    const leading = this.declarations.filter(
      (it, index) => this.program.body[index] === it && it.specifiers.length > 0,
    )
    const [first] = leading
    if (!groupOf || !first) return false
    const peers = leading.filter((it) => groupOf(it.source.value) === groupOf(source))
    const earlier = (peers.length > 0 ? peers : leading).findLast((it) =>
      peers.length > 0
        ? compareSources(it.source.value, source) < 0
        : groupOf(it.source.value) < groupOf(source),
    )
    const neighbour = earlier ?? peers[0] ?? first
    const indentation = this.breakBefore(neighbour)?.replace(/[\r\n\ufeff]/g, '')
    const rest = this.matchAt(endOf(neighbour), REST_OF_LINE)
    if (indentation === undefined || rest === undefined) return false
    const added = indentation + line + (this.code[endOf(neighbour) - 1] === ';' ? ';' : '') + this.lineEnd
    const start = OWN_COMMENT.exec(this.code.slice(0, startOf(neighbour)))?.index ?? startOf(neighbour)
    this.text.appendLeft(earlier ? endOf(neighbour) + rest.length : start - indentation.length, added)
    return true
  }

  private editDeclaration(declaration: Declaration, added: string[], unused: Specifier[]): void {
    const { specifiers } = declaration
    if (
      this.groupOf &&
      this.addNamesInOrder(
        specifiers.filter((it) => isNamed(it) && !unused.includes(it)),
        added,
      )
    )
      added = []
    const first = unused.find(isNamed) ?? specifiers.find(isNamed)
    if (first && added.length > 0) {
      const separator = `,${this.breakBefore(first) ?? ' '}`
      if (unused.includes(first)) this.text.update(startOf(first), endOf(first), added.join(separator))
      else this.text.prependRight(startOf(first), added.join(separator) + separator)
    }
    const removed = unused.filter((specifier) => specifier !== first || added.length === 0)
    if (removed.length === 0) return
    const lastKept = specifiers.findLast((specifier) => !removed.includes(specifier))
    if (!lastKept) return this.removeRange(declaration, endOf(declaration))

    // The names after the last kept one go in one way: line by line, or as a single range.
    const tail = removed.filter((specifier) => startOf(specifier) > startOf(lastKept))
    const goesByLine = isNamed(lastKept) && tail.every((specifier) => this.breakBefore(specifier))
    for (const specifier of removed) {
      const comma = this.matchAt(endOf(specifier), COMMA) ?? ''
      if (goesByLine || !tail.includes(specifier))
        this.removeRange(specifier, endOf(specifier) + comma.length)
      else if (specifier === specifiers.at(-1)) this.removeEnd(lastKept, specifier, declaration)
    }
  }

  /** `{ a, b, c }` becomes `{ a }`, and `a, { b }` becomes `a`. Comments between them stay. */
  private removeEnd(lastKept: Specifier, last: Specifier, { source }: Declaration): void {
    const losesBraces = isNamed(last) && !isNamed(lastKept)
    const end = losesBraces ? this.code.lastIndexOf('}', startOf(source)) + 1 : endOf(last)
    const comments = this.code.slice(endOf(lastKept), end).match(/\/\*[^]*?\*\/|\/\/.*\r?\n/g) ?? []
    this.text.update(endOf(lastKept), end, comments.map((comment) => ` ${comment}`).join(''))
  }

  /** After the leading imports, so that directives, pragmas and a shebang stay first. */
  private addDeclarations(lines: string[]): void {
    const { body } = this.program
    const last = this.declarations.findLast((declaration, index) => body[index] === declaration)
    const restOfLine = last && this.matchAt(endOf(last), REST_OF_LINE)
    const semicolon = last && this.code[endOf(last) - 1] !== ';' ? '' : ';'
    const added = lines.map((line) => line + semicolon + this.lineEnd).join('')
    if (last && restOfLine) return void this.text.appendLeft(endOf(last) + restOfLine.length, added)
    const start = startOf(body[0] ?? this.program)
    this.text.appendLeft(OWN_COMMENT.exec(this.code.slice(0, start))?.index ?? start, added)
  }
}
