import { type Kind, type Node, makeNode } from '@query-autokey/core'
import { functionOf, lower, lowerKey, lowerMethodFunction } from './expression'
import { lowerStatements } from './statement'
import type { Of, Tree } from './tree'

// SWC may move fields into the constructor before a plugin runs, so the order between kinds cannot count.
const MEMBER_ORDER: Kind[] = ['method', 'parameter-field', 'field', 'static', 'decorator']

export function lowerClass(source: Of<'ClassDeclaration' | 'ClassExpression'>, depth: number): Node {
  const members = [source, ...source.body.body].flatMap((member) => lowerDecorators(member, depth))
  for (const member of source.body.body) members.push(...lowerMember(member, depth))
  const name = source.type === 'ClassExpression' ? source.id : undefined
  const ordered = MEMBER_ORDER.flatMap((kind) => members.filter((member) => member.kind === kind))
  return makeNode('class', '', [lower(name, depth), lower(source.superClass, depth), ...ordered], source)
}

function lowerDecorators(source: Tree, depth: number): Node[] {
  const decorators = ('decorators' in source && source.decorators) || []
  return decorators.map(({ expression }) => makeNode('decorator', '', [lower(expression, depth)]))
}

function lowerMember(member: Tree, depth: number): Node[] {
  switch (member.type) {
    case 'MethodDefinition':
    case 'ClassMethod':
    case 'ClassPrivateMethod': {
      const { params, body } = functionOf(member)
      // ESTree has an overload as a method with no body.
      if (!body) return []
      const text = `${member.static ? 'static ' : ''}${member.kind}`
      const parts = [lowerKey(member.key, member.computed, depth), lowerMethodFunction(member, depth)]
      return [makeNode('method', text, parts, member), ...params.flatMap(lowerParameterField)]
    }
    case 'PropertyDefinition':
    case 'AccessorProperty':
    case 'ClassProperty':
    case 'ClassPrivateProperty':
    case 'ClassAccessorProperty': {
      if (!member.value) return []
      const key = lowerKey(member.key, 'computed' in member && member.computed, depth)
      const field = makeNode('field', '', [key, lower(member.value, depth)], member)
      return [member.static ? makeNode('static', '', [field]) : field]
    }
    case 'StaticBlock':
      return [makeNode('static', '', [makeNode('block', '', lowerStatements(member.body, depth), member)])]
    default:
      return []
  }
}

function lowerParameterField(parameter: Tree): Node[] {
  if (parameter.type !== 'TSParameterProperty') return []
  const name =
    parameter.parameter.type === 'AssignmentPattern' ? parameter.parameter.left : parameter.parameter
  return name.type === 'Identifier' ? [makeNode('parameter-field', name.name)] : []
}
