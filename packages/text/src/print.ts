import {
  type Term,
  escapeLineSeparators,
  escapeTemplate,
  isIdentifierName,
  isIndex,
} from '@query-autokey/core'

/** Stands in printed code where the replaced expression goes. No literal is printed with it unescaped. */
export const ORIGINAL = '\0'

/** Stands where the arguments of the replaced call go. */
export const ARGUMENTS = '\x01'

/** Turns terms into source text. */
export class Printer {
  constructor(readonly quote: '"' | "'" = '"') {}

  string(text: string): string {
    const json = escapeLineSeparators(JSON.stringify(text))
    if (this.quote === '"') return json
    return `'${json.slice(1, -1).replace(/\\.|'/g, (match) => (match === "'" ? "\\'" : match === '\\"' ? '"' : match))}'`
  }

  list(terms: Term[]): string {
    return terms.map((part) => this.print(part)).join(', ')
  }

  print(code: Term): string {
    const { kind, text, parts } = code
    const part = (index: number): string => this.print(parts[index] as Term)
    const operand = (index: number): string => this.operand(parts[index] as Term)
    switch (kind) {
      case 'string':
        return this.string(text)
      case 'bigint':
        return `${text}n`
      case 'keyword':
        return text === 'undefined' ? 'void 0' : text
      case 'template': {
        const pieces = parts.map((piece, index) =>
          index % 2 ? `\${${part(index)}}` : escapeTemplate(piece.text),
        )
        return `\`${pieces.join('')}\``
      }
      case 'array':
        return `[${this.list(parts)}]`
      case 'object':
        return parts.length > 0 ? `{ ${this.list(parts)} }` : '{}'
      case 'field':
        return this.field(parts[0] as Term, parts[1] as Term)
      case 'spread':
        return `...${operand(0)}`
      case 'unary':
        return `${text}${text.length > 1 ? ' ' : ''}${text === '!' && parts[0]?.kind === 'unary' ? part(0) : operand(0)}`
      case 'binary':
        return `${operand(0)} ${text} ${operand(1)}`
      case 'conditional':
        return `${operand(0)} ? ${part(1)} : ${part(2)}`
      case 'index':
        return `${operand(0)}?.[${part(1)}]`
      case 'member':
        return `${operand(0)}.${text}`
      case 'optional':
        return `${operand(0)}?.${isIdentifierName(text) || text.startsWith('#') ? text : `[${isIndex(text) ? text : this.string(text)}]`}`
      case 'call':
        return `${part(0)}(${this.list(parts.slice(1))})`
      case 'thunk': {
        const body = part(0)
        return body.startsWith('{') ? `(${text}) => (${body})` : `(${text}) => ${body}`
      }
      case 'constant':
        return `const ${text} = ${part(0)}`
      case 'arguments':
        return ARGUMENTS
      case 'original':
        return ORIGINAL
      default:
        return text
    }
  }

  private operand(code: Term): string {
    const isLoose = ['unary', 'binary', 'conditional', 'thunk'].includes(code.kind)
    const isVoid = code.kind === 'keyword' && code.text === 'undefined'
    return isLoose || isVoid ? `(${this.print(code)})` : this.print(code)
  }

  private field(key: Term, value: Term): string {
    const printed = this.print(value)
    if (key.kind !== 'string') return `[${this.print(key)}]: ${printed}`
    if (!isIdentifierName(key.text)) return `${this.string(key.text)}: ${printed}`
    return value.kind === 'variable' && printed === key.text && printed !== 'this'
      ? printed
      : `${key.text}: ${printed}`
  }
}
