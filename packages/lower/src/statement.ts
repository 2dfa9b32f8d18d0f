import { type Kind, type Node, makeNode } from '@query-autokey/core'
import { isTooDeep, lower, lowerFunction } from './expression'
import { lowerClass } from './class'
import { lowerModuleItem } from './module'
import { type Tree, isDirective } from './tree'

export function lowerStatements(statements: Tree[], depth: number): Node[] {
  const lowered: Node[] = []
  for (const statement of statements) for (const node of lowerStatement(statement, depth)) lowered.push(node)
  return lowered
}

/** A body is a block whether or not it has braces. */
export function lowerBlock(source: Tree | null | undefined, depth: number): Node {
  if (!source) return makeNode('none')
  if (source.type !== 'BlockStatement') return makeNode('block', '', lowerStatement(source, depth))
  const body: Tree[] = source.body
  const statements = body[0] && isDirective(body[0]) ? body.filter((part) => !isDirective(part)) : body
  return makeNode('block', '', lowerStatements(statements, depth), source)
}

/** Gives no node for a type, and one for each variable of a declaration. */
export function lowerStatement(source: Tree, outerDepth: number): Node[] {
  if (isTooDeep(outerDepth)) return [makeNode('too-deep')]
  const depth = outerDepth + 1
  const make = (kind: Kind, text: string, ...parts: Node[]): Node[] => [makeNode(kind, text, parts, source)]
  const expression = (part: Tree | null | undefined): Node => lower(part, depth)
  const block = (part: Tree | null | undefined): Node => lowerBlock(part, depth)
  const head = (part: Tree | null | undefined): Node[] =>
    part?.type === 'VariableDeclaration' ? lowerStatement(part, depth) : [expression(part)]

  switch (source.type) {
    case 'ExpressionStatement':
      return [lower(source.expression, outerDepth)]
    case 'VariableDeclaration':
      if (source.declare) return []
      return source.declarations.map((declarator) => {
        const parts = [expression(declarator.id), expression(declarator.init)]
        const declared = makeNode('declare', source.kind === 'var' ? 'var' : '', parts, declarator)
        declared.isLet = source.kind === 'let'
        return declared
      })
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
    case 'SvelteReactiveStatement':
      return make('label', source.label.name, block(source.body))
    case 'WithStatement':
      return make('unknown', 'with', expression(source.object), block(source.body))
    default:
      return lowerModuleItem(source, depth)
  }
}
