import type * as BabelTypes from '@babel/types'
import {
  COVERAGE_HINT,
  type Term,
  escapeTemplate,
  isIdentifierName,
  isIndex,
  needsCoverageHint,
} from '@query-autokey/core'

/** The host's own copy, so that the nodes suit Babel 7 and 8 alike. */
export type Types = typeof BabelTypes
type Expression = BabelTypes.Expression

/** istanbul reads a hint only on a node that it counts. */
const COUNTED = ['thunk', 'conditional', 'binary']

/** Turns terms into Babel nodes. `original` is the expression that the edit replaces. */
export class CodeBuilder {
  private isInThunk = false

  constructor(
    private readonly t: Types,
    private readonly original?: Expression,
  ) {}

  statement(code: Term): BabelTypes.Statement {
    const { t } = this
    if (code.kind !== 'constant') return t.expressionStatement(this.expression(code))
    return t.variableDeclaration('const', [t.variableDeclarator(t.identifier(code.text), this.part(code, 0))])
  }

  element(code: Term): Expression | BabelTypes.SpreadElement {
    return code.kind === 'spread' ? this.t.spreadElement(this.part(code, 0)) : this.expression(code)
  }

  member(code: Term): BabelTypes.ObjectProperty | BabelTypes.SpreadElement {
    const { t } = this
    const [key, value] = code.parts
    if (code.kind === 'spread') return t.spreadElement(this.part(code, 0))
    if (key?.kind !== 'string') return t.objectProperty(this.part(code, 0), this.part(code, 1), true)
    const name = isIdentifierName(key.text) ? t.identifier(key.text) : t.stringLiteral(key.text)
    const isShorthand =
      value?.kind === 'variable' &&
      value.text === key.text &&
      key.text !== 'this' &&
      name.type === 'Identifier'
    return t.objectProperty(name, this.part(code, 1), false, isShorthand)
  }

  private part({ parts }: Term, index: number): Expression {
    return this.expression(parts[index] as Term)
  }

  expression(code: Term): Expression {
    const node = this.build(code)
    // istanbul reads the comment in this same run, and `ignore` keeps it out of the output.
    if (COUNTED.includes(code.kind) && needsCoverageHint(code))
      node.leadingComments = [{ type: 'CommentBlock', value: COVERAGE_HINT, ignore: true }]
    return node
  }

  private build(code: Term): Expression {
    const { t } = this
    const { kind, text, parts } = code
    switch (kind) {
      case 'string':
        return t.stringLiteral(text)
      case 'number':
        return t.numericLiteral(Number(text))
      case 'bigint':
        return this.bigint(text)
      case 'regexp':
        return t.regExpLiteral(text.slice(1, text.lastIndexOf('/')), text.slice(text.lastIndexOf('/') + 1))
      case 'keyword':
        return this.keyword(text)
      case 'template':
        return this.template(parts)
      case 'array':
        return t.arrayExpression(
          parts.flatMap((part) =>
            part.kind === 'arguments' ? this.originalArguments() : this.element(part),
          ),
        )
      case 'object':
        return t.objectExpression(parts.map((part) => this.member(part)))
      case 'unary':
        return t.unaryExpression(text as BabelTypes.UnaryExpression['operator'], this.part(code, 0))
      case 'binary':
        if (text === '&&' || text === '||' || text === '??')
          return t.logicalExpression(text, this.part(code, 0), this.part(code, 1))
        return t.binaryExpression(
          text as BabelTypes.BinaryExpression['operator'],
          this.part(code, 0),
          this.part(code, 1),
        )
      case 'conditional':
        return t.conditionalExpression(this.part(code, 0), this.part(code, 1), this.part(code, 2))
      case 'index':
        return t.optionalMemberExpression(this.part(code, 0), this.part(code, 1), true, true)
      case 'member':
        return t.memberExpression(this.part(code, 0), t.identifier(text))
      case 'optional':
        return this.optional(this.part(code, 0), text)
      case 'call':
        return t.callExpression(
          this.part(code, 0),
          parts.slice(1).map((part) => this.expression(part)),
        )
      case 'thunk':
        return this.thunk(code)
      case 'original':
        return this.original as Expression
      default: {
        const name = text === 'this' ? t.thisExpression() : t.identifier(text)
        // A source map then leads from the key back to the variable.
        return Object.assign(name, { loc: this.isInThunk ? undefined : code.node?.source?.loc })
      }
    }
  }

  /**
   * Metro maps each function to its place, and throws on one that has none. The place is one point, since V8's
   * coverage marks every line that a function spans when it never runs.
   */
  private thunk(code: Term): Expression {
    const { t, isInThunk } = this
    this.isInThunk = true
    const thunk = t.arrowFunctionExpression(code.text ? [t.identifier(code.text)] : [], this.part(code, 0))
    this.isInThunk = isInThunk
    const loc = this.original?.loc
    return Object.assign(thunk, { loc: loc && { ...loc, end: loc.start } })
  }

  private originalArguments(): (Expression | BabelTypes.SpreadElement)[] {
    let call = this.original
    // Type assertions stand around the call.
    while (call && 'expression' in call) call = call.expression as Expression
    return (call as BabelTypes.CallExpression).arguments as Expression[]
  }

  /** Babel 8's node holds a BigInt and Babel 7's a string, and `valueToNode` throws on one in Babel 7.22. */
  private bigint(text: string): Expression {
    try {
      return this.t.valueToNode(BigInt(text))
    } catch {
      return { type: 'BigIntLiteral', value: text }
    }
  }

  private keyword(text: string): Expression {
    const { t } = this
    if (text === 'null') return t.nullLiteral()
    if (text === 'undefined') return t.unaryExpression('void', t.numericLiteral(0))
    return text === 'true' || text === 'false' ? t.booleanLiteral(text === 'true') : t.identifier(text)
  }

  /** The parts alternate: text, expression, text. */
  private template(parts: Term[]): Expression {
    const { t } = this
    const texts = parts.filter((_, index) => index % 2 === 0)
    return t.templateLiteral(
      texts.map(({ text }, index) =>
        t.templateElement({ raw: escapeTemplate(text), cooked: text }, index === texts.length - 1),
      ),
      parts.filter((_, index) => index % 2 === 1).map((part) => this.expression(part)),
    )
  }

  private optional(object: Expression, step: string): Expression {
    const { t } = this
    if (step.startsWith('#')) {
      // The builder rejects a private name here, though the parser makes this very node.
      const member = t.optionalMemberExpression(object, t.identifier('placeholder'), false, true)
      return Object.assign(member, { property: t.privateName(t.identifier(step.slice(1))) })
    }
    if (isIdentifierName(step)) return t.optionalMemberExpression(object, t.identifier(step), false, true)
    return t.optionalMemberExpression(
      object,
      isIndex(step) ? t.numericLiteral(Number(step)) : t.stringLiteral(step),
      true,
      true,
    )
  }
}
