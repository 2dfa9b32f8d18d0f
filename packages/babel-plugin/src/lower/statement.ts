import type * as t from '@babel/types'
import { type Kind, type Node, makeNode } from '@query-autokey/core'
import { isTooDeep, lower, lowerFunction } from './expression'
import { lowerClass } from './class'
import { lowerModuleItem } from './module'

export function lowerProgram(program: t.Program): Node {
  return makeNode('program', '', lowerStatements(program.body, 0), program)
}

export function lowerStatements(statements: t.Statement[], depth: number): Node[] {
  const lowered: Node[] = []
  for (const statement of statements) for (const node of lowerStatement(statement, depth)) lowered.push(node)
  return lowered
}

/** A body is a block whether or not it has braces. */
export function lowerBlock(source: t.Statement | null | undefined, depth: number): Node {
  if (!source) return makeNode('none')
  if (source.type === 'BlockStatement')
    return makeNode('block', '', lowerStatements(source.body, depth), source)
  return makeNode('block', '', lowerStatement(source, depth))
}

/** Gives no node for a type, and one for each variable of a declaration. */
export function lowerStatement(source: t.Statement, outerDepth: number): Node[] {
  if (isTooDeep(outerDepth)) return [makeNode('too-deep')]
  const depth = outerDepth + 1
  const make = (kind: Kind, text: string, ...parts: Node[]): Node[] => [makeNode(kind, text, parts, source)]
  const expression = (part: t.Node | null | undefined): Node => lower(part, depth)
  const block = (part: t.Statement | null | undefined): Node => lowerBlock(part, depth)
  const head = (part: t.Node | null | undefined): Node[] =>
    part?.type === 'VariableDeclaration' ? lowerStatement(part, depth) : [expression(part)]

  switch (source.type) {
    case 'ExpressionStatement':
      return [lower(source.expression, outerDepth)]
    case 'VariableDeclaration':
      if (source.declare) return []
      return source.declarations.map((declarator) =>
        makeNode(
          'declare',
          source.kind === 'var' ? 'var' : '',
          [expression(declarator.id), expression(declarator.init)],
          declarator,
        ),
      )
    case 'FunctionDeclaration':
      return make('declare', 'function', expression(source.id), lowerFunction(source, depth))
    case 'ClassDeclaration':
      return source.declare ? [] : make('declare', 'class', expression(source.id), lowerClass(source, depth))
    case 'BlockStatement':
      return [block(source)]
    case 'ReturnStatement':
      return make('return', '', expression(source.argument))
    case 'ThrowStatement':
      return make('throw', '', expression(source.argument))
    case 'IfStatement':
      return make('if', '', expression(source.test), block(source.consequent), block(source.alternate))
    case 'WhileStatement':
      return make('while', '', expression(source.test), block(source.body))
    case 'DoWhileStatement':
      return make('while', 'do', expression(source.test), block(source.body))
    case 'ForStatement':
      return make(
        'for',
        '',
        ...head(source.init),
        expression(source.test),
        expression(source.update),
        block(source.body),
      )
    case 'ForInStatement':
      return make('for-each', 'in', ...head(source.left), expression(source.right), block(source.body))
    case 'ForOfStatement':
      return make(
        'for-each',
        source.await ? 'await' : 'of',
        ...head(source.left),
        expression(source.right),
        block(source.body),
      )
    case 'SwitchStatement': {
      const cases = source.cases.map(({ test, consequent }) =>
        makeNode('case', '', [expression(test), ...lowerStatements(consequent, depth)]),
      )
      return [makeNode('switch', '', [expression(source.discriminant), ...cases], source)]
    }
    case 'TryStatement': {
      const { handler } = source
      const caught = handler
        ? makeNode('catch', '', [expression(handler.param), block(handler.body)])
        : makeNode('none')
      return make('try', '', block(source.block), caught, block(source.finalizer))
    }
    case 'BreakStatement':
      return make('jump', `break ${source.label?.name ?? ''}`.trim())
    case 'ContinueStatement':
      return make('jump', `continue ${source.label?.name ?? ''}`.trim())
    case 'LabeledStatement':
      return make('label', source.label.name, block(source.body))
    case 'WithStatement':
      return make('unknown', 'with', expression(source.object), block(source.body))
    default:
      return lowerModuleItem(source, depth)
  }
}
