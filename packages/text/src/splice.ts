import {
  type Edit,
  type Node,
  type Plan,
  RUNTIME_PACKAGE,
  child,
  endOf,
  hoistedCallAround,
  methodOf,
  startOf,
} from '@query-autokey/core'
import { type Of, type Tree, isDirective } from '@query-autokey/lower'
import MagicString from 'magic-string'
import { ARGUMENTS, ORIGINAL, Printer } from './print'
import type { Program } from './program'

const SPACE = String.raw`(?:\s|/\*(?:(?!\*/)[^])*\*/|//.*(?!.))`
/** ESTree keeps no trace of parentheses or of a list's last comma, so they are looked for in the text. */
const CLOSING_PARENTHESES = new RegExp(String.raw`(?:${SPACE}*\))*`, 'y')
const COMMA = new RegExp(`${SPACE}*,`, 'y')

/**
 * Applies a plan to the text that it was made from. All else stays byte for byte. With `keepsLines` no line moves:
 * Vue's Vite plugin drops an earlier source map, and Svelte's applies it twice.
 */
export function splicePlan(
  code: string,
  program: Program,
  plan: Plan,
  printer = new Printer(),
  runtime = RUNTIME_PACKAGE,
  keepsLines = false,
): MagicString {
  const splicer = new Splicer(code, program, printer, keepsLines)
  splicer.importHelpers(plan, runtime)
  splicer.removeSpecifiers(
    plan.edits.list.filter(({ action }) => action === 'remove').map(({ node }) => node.source),
  )
  for (const edit of plan.edits.list) if (edit.action !== 'remove') splicer.apply(edit)
  return splicer.text
}

const lastDirectiveOf = (block: Of<'BlockStatement'>): Tree | undefined =>
  'directives' in block ? block.directives.at(-1) : block.body.findLast(isDirective)

class Splicer {
  readonly text: MagicString
  private readonly lineEnd: string
  private readonly imports: Of<'ImportDeclaration'>[]

  constructor(
    private readonly code: string,
    private readonly program: Program,
    private readonly printer: Printer,
    private readonly keepsLines: boolean,
  ) {
    this.text = new MagicString(code)
    this.lineEnd = keepsLines ? '' : (/\r?\n/.exec(code)?.[0] ?? '\n')
    this.imports = program.body.filter((statement) => statement.type === 'ImportDeclaration')
  }

  importHelpers({ edits, isCommonJs }: Plan, runtime: string): void {
    if (edits.helpers.size === 0) return
    const isScript = isCommonJs || this.program.sourceType === 'script'
    // Vitest runs the function of `vi.hoisted` before any import, but after an earlier one of its kind.
    const hoisted = edits.list
      .flatMap(({ node }) => hoistedCallAround(node) ?? [])
      .find((call) => methodOf(call) === 'hoisted')
    const runner = hoisted && child(child(hoisted, 0), 0).text
    const isAwaited = runner === 'vi' || runner === 'vitest'
    const names = [...edits.helpers]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, local]) =>
        name === local ? name : `${name}${isScript || isAwaited ? ':' : ' as'} ${local}`,
      )
      .join(', ')
    const source = this.printer.string(runtime)
    let statement = `import { ${names} } from ${source};`
    if (isAwaited) statement = `const { ${names} } = await ${runner}.hoisted(() => import(${source}));`
    else if (isScript) statement = `var { ${names} } = require(${source});`
    // Any other import may run a mock's factory, and so a query of this file.
    this.addAtStart(statement)
    for (const [module, local] of edits.modules) {
      const from = this.printer.string(module)
      this.addAtStart(isScript ? `var ${local} = require(${from});` : `import * as ${local} from ${from};`)
    }
  }

  apply({ action, node, terms }: Edit): void {
    const [source, slot] = [node.source, node.slot] as (Tree | undefined)[]
    if (!source || !slot)
      throw new Error('query-autokey planned to change code that is not in the source. Please report this.')
    const statements = (): string[] => terms.map((code) => `${this.printer.print(code)};`)
    if (action === 'replace') this.replace(node, slot, this.keptApart(node, this.printer.list(terms)))
    else if (source.type === 'ArrayExpression' && action === 'append')
      this.appendElements(source, this.printer.list(terms))
    else if (source.type === 'ArrayExpression' || source.type === 'ObjectExpression')
      this.addFirst(startOf(source) + 1, `${this.printer.list(terms)},`)
    else if (action === 'append')
      this.text.appendRight(endOf(source), [this.lineEnd, ';', ...statements(), this.lineEnd].join(''))
    else if (source.type === 'Program') for (const statement of statements()) this.addToTop(statement)
    else this.addToBlock(source, statements().join(' '))
  }

  /** A bracket at the start of a statement would continue the one before it, if that has no semicolon. */
  private keptApart(node: Node, printed: string): string {
    if (!/^[[(]/.test(printed)) return printed
    const start = startOf(node.slot)
    const isList = ({ kind }: Node): boolean => kind === 'block' || kind === 'program' || kind === 'case'
    let statement = node
    while (statement.parent && !isList(statement.parent)) statement = statement.parent
    const isFirst = statement.parent?.children[0]?.order === statement.order
    if (isFirst || !statement.slot || startOf(statement.slot) !== start) return printed
    const isInParentheses = this.matchAt(endOf(statement.slot), CLOSING_PARENTHESES)
    if (isInParentheses) return printed
    const before = this.code.slice(0, start).trimEnd()
    const isEnded = before.endsWith(';') && !before.includes('//', before.lastIndexOf('\n'))
    return isEnded ? printed : `;${printed}`
  }

  /** Changes what stands around a call's arguments, which keep their layout, comments and own edits. */
  private replaceAround(call: Node, slot: Tree, [before = '', after = '']: string[]): void {
    const calleeEnd = call.children[0]?.slot?.end ?? 0
    const opening = this.matchAt(calleeEnd, /(\/\*[^]*?\*\/|\/\/.*|[^(])*\(/y) ?? ''
    const closing = (call.source?.end ?? 0) - 1
    const rest = this.code.slice(call.children.at(-1)?.slot?.end ?? closing, closing)
    const hasComma = rest.replace(/\/\*[^]*?\*\/|\/\/.*/g, '').includes(',')
    this.text.update(startOf(slot), calleeEnd + opening.length, before)
    this.text.update(closing, endOf(slot), hasComma ? after.replace(/^, /, '') : after)
  }

  private replace(target: Node, node: Tree, printed: string): void {
    if (printed.includes(ARGUMENTS)) return this.replaceAround(target, node, printed.split(ARGUMENTS))
    const [before = '', after] = printed.split(ORIGINAL)
    if (after === undefined)
      return void this.text.update(
        startOf(node),
        endOf(node),
        before + this.lineEndsIn(startOf(node), endOf(node)),
      )
    const [open, close] = node.type === 'SequenceExpression' ? ['(', ')'] : ['', '']
    this.text.prependRight(startOf(node), before + open).appendLeft(endOf(node), close + after)
  }

  private matchAt(position: number, pattern: RegExp): string | undefined {
    pattern.lastIndex = position
    return pattern.exec(this.code)?.[0]
  }

  private lineEndsIn(start: number, end: number): string {
    return this.keepsLines ? this.code.slice(start, end).replace(/[^\r\n]/g, '') : ''
  }

  /** Puts `member` first after an opening bracket, on a line of its own if the next one is. */
  private addFirst(position: number, member: string): void {
    const space = this.keepsLines ? '' : (this.matchAt(position, /[ \t]*(\r\n?|\n)?[ \t]*/y) ?? '')
    this.text.appendLeft(position, space ? space.replace(/^[ \t]+(?=[\r\n])/, '') + member : `${member} `)
  }

  private appendElements(array: Of<'ArrayExpression'>, elements: string): void {
    const last = array.elements.at(-1)
    if (!last) return void this.text.appendRight(endOf(array) - 1, ` ${elements}`)
    const end = endOf(last) + (this.matchAt(endOf(last), CLOSING_PARENTHESES) ?? '').length
    const comma = this.matchAt(end, COMMA)
    if (comma) this.text.appendLeft(end + comma.length, ` ${elements},`)
    else this.text.appendRight(end, `, ${elements}`)
  }

  private addToBlock(block: Tree, statements: string): void {
    const directive = block.type === 'BlockStatement' ? lastDirectiveOf(block) : undefined
    if (directive) this.text.appendLeft(endOf(directive), `; ${statements}`)
    else this.addFirst(this.code.indexOf('{', startOf(block)) + 1, statements)
  }

  /** After the leading imports. */
  private addToTop(statement: string): void {
    const { body } = this.program
    const last = this.imports.findLast((declaration, index) => body[index] === declaration)
    const restOfLine = last && this.matchAt(endOf(last), /[ \t]*(\/\/.*)?\r?\n/y)
    if (last && this.keepsLines) this.text.appendRight(endOf(last), `;${statement};`)
    else if (last && restOfLine)
      this.text.appendLeft(endOf(last) + restOfLine.length, statement + this.lineEnd)
    else this.addAtStart(statement)
  }

  /** Directives, pragmas and a shebang stay first. */
  private addAtStart(statement: string): void {
    this.text.appendLeft(startOf(this.program.body[0] ?? this.program), statement + this.lineEnd)
  }

  removeSpecifiers(removed: unknown[]): void {
    for (const declaration of removed.length > 0 ? this.imports : []) {
      const { specifiers } = declaration
      const lastKept = specifiers.findLastIndex((specifier) => !removed.includes(specifier))
      if (lastKept < 0 && specifiers.length > 0) {
        const lineEnd = this.keepsLines ? '' : (this.matchAt(endOf(declaration), /\r?\n/y) ?? '')
        this.erase(startOf(declaration), endOf(declaration) + lineEnd.length)
        continue
      }
      for (const [index, specifier] of specifiers.entries()) {
        if (!removed.includes(specifier)) continue
        // Each takes the comma after it, or at the end of the list the one before.
        const isAtEnd = index > lastKept && specifiers[lastKept]?.type === 'ImportSpecifier'
        const comma = this.matchAt(endOf(specifier), /(\s|\/\*[^]*?\*\/|\/\/.*)*,\s*/y) ?? ''
        if (isAtEnd) this.erase(endOf(specifiers[index - 1] ?? specifier), endOf(specifier))
        else this.erase(startOf(specifier), endOf(specifier) + comma.length)
      }
    }
  }

  /** Unlike `remove`, this keeps what was inserted at either end. */
  private erase(start: number, end: number): void {
    this.text.update(start, end, this.lineEndsIn(start, end))
  }
}
