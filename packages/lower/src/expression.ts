import { type Kind, type Node, limits, lowerNumber, lowerString, makeNode } from '@query-autokey/core'
import { lowerClass } from './class'
import { jsxName, lowerJsx } from './jsx'
import { lowerBigInt, lowerLiteral, lowerRegExp } from './literal'
import { lowerBlock } from './statement'
import type { Of, Tree } from './tree'
import { unwrap } from './wrappers'

type Source = Tree | null | undefined
type FunctionTree = Of<
  | 'FunctionDeclaration'
  | 'FunctionExpression'
  | 'ArrowFunctionExpression'
  | 'ObjectMethod'
  | 'ClassMethod'
  | 'ClassPrivateMethod'
>

// `resolveScopes` makes the exact cut. This looser one only keeps the lowering within the stack.
const MAX_DEPTH = limits.depth + 50

export const isTooDeep = (depth: number): boolean => depth > MAX_DEPTH

/** Lowers an expression or a pattern. */
export function lower(source: Source, depth: number): Node {
  if (!source) return makeNode('none')
  if (source.type === 'JSXExpressionContainer') return lower(source.expression, depth)
  if (isTooDeep(depth)) return makeNode('too-deep')
  // Names are the commonest nodes, and need none of the work below.
  if (source.type === 'Identifier') return makeNode('variable', source.name, [], source)
  const node = lowerBare(unwrap(source), depth + 1)
  node.slot = source
  return node
}

function lowerBare(source: Tree, depth: number): Node {
  const make = (kind: Kind, text: string, parts: Source[]): Node =>
    makeNode(
      kind,
      text,
      parts.map((part) => lower(part, depth)),
      source,
    )

  switch (source.type) {
    case 'Identifier':
      return makeNode('variable', source.name, [], source)
    case 'ThisExpression':
      return makeNode('variable', 'this', [], source)
    case 'Super':
      return make('meta', 'super', [])
    case 'Import':
      return make('meta', 'import', [])
    case 'MetaProperty':
      return make('meta', `${source.meta.name}.${source.property.name}`, [])
    case 'PrivateName':
      return make('private', source.id.name, [])
    case 'PrivateIdentifier':
      return make('private', source.name, [])
    case 'Literal':
      return lowerLiteral(source)
    case 'StringLiteral':
      return lowerString(source.value, source)
    case 'NumericLiteral':
      return lowerNumber(source.value, source)
    case 'BigIntLiteral':
      return lowerBigInt(source.value, source)
    case 'BooleanLiteral':
      return make('keyword', String(source.value), [])
    case 'NullLiteral':
      return make('keyword', 'null', [])
    case 'RegExpLiteral':
      return lowerRegExp(source, source)
    case 'TemplateLiteral':
      if (source.expressions.length === 0) return lowerString(source.quasis[0]?.value.cooked ?? '', source)
      return makeNode('template', '', lowerTemplate(source, false, depth), source)
    case 'TaggedTemplateExpression':
      return makeNode(
        'tagged',
        '',
        [lower(source.tag, depth), ...lowerTemplate(source.quasi, true, depth)],
        source,
      )
    case 'ArrayExpression':
      return make('array', '', source.elements)
    case 'ArrayPattern':
      return make('array-pattern', '', source.elements)
    case 'ObjectExpression':
      return make('object', '', source.properties)
    case 'ObjectPattern':
      return make('object-pattern', '', source.properties)
    case 'Property':
    case 'ObjectProperty':
    case 'ObjectMethod':
      return lowerProperty(source, depth)
    case 'SpreadElement':
    case 'RestElement':
    case 'JSXSpreadAttribute':
      return make('spread', '', [source.argument])
    case 'JSXSpreadChild':
      return make('spread', '', [source.expression])
    case 'AssignmentPattern':
      return make('default', '', [source.left, source.right])
    case 'MemberExpression':
    case 'OptionalMemberExpression': {
      const parts = [lower(source.object, depth), lowerKey(source.property, source.computed, depth)]
      return makeNode('member', source.optional ? '?.' : '', parts, source)
    }
    case 'CallExpression':
    case 'OptionalCallExpression':
      return make('call', source.optional ? '?.' : '', [source.callee, ...source.arguments])
    case 'ImportExpression': {
      const call = make('call', '', source.options ? [source.source, source.options] : [source.source])
      call.children.unshift(makeNode('meta', 'import', [], source))
      return call
    }
    case 'NewExpression':
      return make('new', '', [source.callee, ...source.arguments])
    case 'UnaryExpression':
      return make('unary', source.operator, [source.argument])
    case 'UpdateExpression':
      return make('update', source.prefix ? `${source.operator}x` : `x${source.operator}`, [source.argument])
    case 'BinaryExpression':
      return make('binary', source.operator, [source.left, source.right])
    case 'LogicalExpression':
      return make('logical', source.operator, [source.left, source.right])
    case 'AssignmentExpression':
      return make('assign', source.operator, [source.left, source.right])
    case 'ConditionalExpression':
      return make('conditional', '', [source.test, source.consequent, source.alternate])
    case 'SequenceExpression':
      return make('sequence', '', source.expressions)
    case 'AwaitExpression':
      return make('await', '', [source.argument])
    case 'YieldExpression':
      return make('yield', source.delegate ? '*' : '', [source.argument])
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return lowerFunction(source, depth)
    case 'ClassExpression':
      return lowerClass(source, depth)
    case 'JSXElement':
    case 'JSXFragment':
      return lowerJsx(source, depth)
    case 'JSXAttribute':
      return makeNode('property', '', [lowerString(jsxName(source.name)), lower(source.value, depth)], source)
    case 'BlockStatement':
      return lowerBlock(source, depth)
    default:
      return make('unknown', source.type, childrenOfUnknown(source))
  }
}

function lowerProperty(source: Of<'Property' | 'ObjectProperty' | 'ObjectMethod'>, depth: number): Node {
  const key = lowerKey(source.key, source.computed, depth)
  const accessor = 'kind' in source && (source.kind === 'get' || source.kind === 'set') ? source.kind : ''
  const isMethod =
    source.type === 'ObjectMethod' || (source.type === 'Property' && (source.method || accessor))
  const value = isMethod ? lowerMethodFunction(source, depth) : lower(source.value, depth)
  return makeNode('property', accessor, [key, value], source)
}

type Method = Of<
  'Property' | 'ObjectProperty' | 'ObjectMethod' | 'MethodDefinition' | 'ClassMethod' | 'ClassPrivateMethod'
>

/** In Babel's tree a method is its own function. ESTree puts one inside it, which starts only at the parameters. */
export const functionOf = (method: Method): FunctionTree =>
  ('value' in method ? method.value : method) as FunctionTree

export function lowerMethodFunction(method: Method, depth: number): Node {
  const node = lowerFunction(functionOf(method), depth)
  node.source = node.slot = method
  return node
}

/** Syntax proposals still show their variables, so a key falls back to captures and an id. */
function childrenOfUnknown(source: Tree): Tree[] {
  return Object.entries(source)
    .filter(([field]) => !/Comments$|^type|^parent$/.test(field))
    .flatMap(([, value]: [string, unknown]) => value)
    .filter((value): value is Tree => typeof value === 'object' && value !== null && 'type' in value)
}

/** `a.b`, `a['b']` and `a[1]` all get a string for their key. */
export function lowerKey(key: Tree, isComputed: boolean | undefined, depth: number): Node {
  if (!isComputed && key.type === 'Identifier') return makeNode('string', key.name, [], key)
  const node = lower(key, depth)
  if (node.kind === 'number' || node.kind === 'bigint') node.kind = 'string'
  return node
}

function lowerTemplate(template: Of<'TemplateLiteral'>, isRaw: boolean, depth: number): Node[] {
  return template.quasis.flatMap(({ value }, index) => {
    const text = lowerString(isRaw ? value.raw.replace(/\r\n?/g, '\n') : (value.cooked ?? ''))
    const expression = template.expressions[index]
    return expression ? [text, lower(expression, depth)] : [text]
  })
}

export function lowerFunction(source: FunctionTree, depth: number): Node {
  const name = source.type === 'FunctionExpression' ? source.id : undefined
  const parameters: Node[] = []
  for (const parameter of source.params)
    if (parameter.type !== 'Identifier' || parameter.name !== 'this') parameters.push(lower(parameter, depth))
  const body =
    source.body?.type === 'BlockStatement'
      ? lowerBlock(source.body, depth)
      : makeNode('block', '', [makeNode('return', '', [lower(source.body, depth)])])
  return makeNode(
    source.type === 'ArrowFunctionExpression' ? 'arrow' : 'function',
    `${source.async ? 'async' : ''}${source.generator ? '*' : ''}`,
    [lower(name, depth), makeNode('parameters', '', parameters), body],
    source,
  )
}
