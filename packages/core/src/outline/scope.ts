// Babel's scopes and SWC's resolver disagree about enums, namespaces, `declare` and `this`. Resolving
// names on the outline gives both plugins one answer, and lets the adapters work from a parser alone.
import { limits } from '../rules'
import { type Binding, type Node, child, isFunction, makeNode, parentOf, targetsOf } from './node'

export interface Outline {
  program: Node
  /** Every variable, declared ones too. */
  variables: Node[]
  /** Every variable that is read or assigned. */
  references: Node[]
  calls: Node[]
  enums: Node[]
  namespaces: Node[]
  /** Where the outline was cut off at the depth limit. */
  tooDeep: Node | undefined
}

const BLOCK_SCOPES = new Set(['program', 'block', 'for', 'for-each', 'switch'])

export function resolveScopes(program: Node): Outline {
  const outline: Outline = {
    program,
    variables: [],
    references: [],
    calls: [],
    enums: [],
    namespaces: [],
    tooDeep: undefined,
  }
  const { variables } = outline
  const writes: Node[] = []
  const declarations: Node[] = []
  let count = 0

  const link = (node: Node, depth: number): void => {
    node.order = count++
    if (node.kind === 'too-deep' || (depth >= limits.depth && node.children.length > 0)) {
      node.kind = 'too-deep'
      node.children = []
      outline.tooDeep ??= node
    }
    switch (node.kind) {
      case 'variable':
        variables.push(node)
        break
      case 'call':
        outline.calls.push(node)
        break
      case 'assign':
      case 'update':
      case 'for-each':
        writes.push(node)
        break
      case 'declare':
      case 'specifier':
      case 'function':
      case 'arrow':
      case 'class':
      case 'catch':
      case 'enum':
      case 'namespace':
        declarations.push(node)
    }
    for (const part of node.children) {
      part.parent = node
      link(part, depth + 1)
    }
    node.last = count - 1
  }
  link(program, 0)

  for (const declaration of declarations) declareNames(declaration)
  outline.enums = declarations.filter(({ kind }) => kind === 'enum')
  outline.namespaces = declarations.filter(({ kind }) => kind === 'namespace')
  for (const variable of variables) {
    if (variable.binding) continue
    variable.binding = lookUp(variable.text, variable)
    if (parentOf(variable).kind === 'export') continue
    variable.binding?.references.push(variable)
    outline.references.push(variable)
  }
  for (const write of writes) {
    for (const target of targetsOf(child(write, 0))) target.binding?.assignments.push(write)
  }
  return outline
}

export function lookUp(name: string, from: Node): Binding | undefined {
  for (let inner = from, scope: Node | undefined = from; scope; inner = scope, scope = scope.parent) {
    // The value that a `switch` tests stands outside the scope of its cases.
    if (scope.kind === 'switch' && inner.kind !== 'case') continue
    const binding = scope.scope?.get(name)
    if (binding) return binding
    if (providesImplicitly(scope, name)) return addBinding(makeNode('variable', name), 'this', scope, scope)
  }
  return undefined
}

/** All members of a class share one `this`, so a method can be followed like a local helper. */
function providesImplicitly(scope: Node, name: string): boolean {
  if (name === 'arguments') return scope.kind === 'function'
  if (name !== 'this') return false
  return scope.kind === 'class' || (scope.kind === 'function' && parentOf(scope).kind !== 'method')
}

function isTopLevel(scope: Node): boolean {
  return scope.kind === 'program' || parentOf(scope).kind === 'namespace'
}

function blockAround(node: Node): Node {
  let scope = parentOf(node)
  while (!BLOCK_SCOPES.has(scope.kind) && scope.parent) scope = scope.parent
  return scope
}

function hoistingScopeOf(node: Node): Node {
  let scope = parentOf(node)
  while (!isTopLevel(scope) && !isFunction(scope) && scope.kind !== 'static' && scope.parent)
    scope = scope.parent
  return scope
}

function declareNames(node: Node): void {
  const first = child(node, 0)
  switch (node.kind) {
    case 'declare': {
      const scope = node.text === 'var' ? hoistingScopeOf(node) : blockAround(node)
      const isLoopVariable = parentOf(node).kind === 'for-each'
      const kind = node.text === 'function' || node.text === 'class' ? node.text : 'variable'
      return declare(first, isLoopVariable ? 'parameter' : kind, node, scope)
    }
    case 'specifier':
      declare(first, 'import', node, blockAround(node))
      if (first.binding) first.binding.imported = { source: parentOf(node).text, name: node.text }
      return
    case 'function':
    case 'arrow':
      declare(child(node, 1), 'parameter', child(node, 1), node)
      if (!node.scope?.has(first.text)) declare(first, 'function', node, node)
      return
    case 'class':
      return declare(first, 'class', node, node)
    case 'catch':
      return declare(first, 'parameter', node, node)
    case 'enum':
    case 'namespace':
      return declare(first, node.kind, node, blockAround(node))
  }
}

function declare(pattern: Node, kind: Binding['kind'], declaration: Node, scope: Node): void {
  for (const identifier of targetsOf(pattern)) {
    const earlier = scope.scope?.get(identifier.text)
    const binding = earlier ?? addBinding(identifier, kind, declaration, scope)
    identifier.binding = binding
    const givesValue =
      declaration.kind === 'declare' && (kind === 'parameter' || child(declaration, 1).kind !== 'none')
    // A `var` in a branch or a loop takes its value later, or more than once.
    const isNestedVar =
      declaration.text === 'var' &&
      !isTopLevel(parentOf(declaration)) &&
      parentOf(parentOf(declaration)) !== scope
    if (givesValue && (earlier || isNestedVar)) binding.assignments.push(declaration)
  }
}

function addBinding(identifier: Node, kind: Binding['kind'], declaration: Node, scope: Node): Binding {
  const binding: Binding = {
    name: identifier.text,
    kind,
    identifier,
    declaration,
    scope,
    isLocal: !isTopLevel(scope) && kind !== 'enum',
    references: [],
    assignments: [],
    imported: undefined,
    exportedAs: undefined,
  }
  ;(scope.scope ??= new Map()).set(binding.name, binding)
  return binding
}
