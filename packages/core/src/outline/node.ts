/**
 * The kinds of the outline: one spelling of a program, without types or formatting, that Babel's and
 * SWC's trees both lower to. Ids hash it, and docs/contributing/ids.md gives each kind's children.
 */
export type Kind =
  | 'none'
  | 'unknown'
  | 'too-deep'
  | 'string'
  | 'number'
  | 'bigint'
  | 'regexp'
  | 'keyword'
  | 'template'
  | 'tagged'
  | 'variable'
  | 'meta'
  | 'private'
  | 'array'
  | 'object'
  | 'property'
  | 'spread'
  | 'array-pattern'
  | 'object-pattern'
  | 'default'
  | 'member'
  | 'call'
  | 'new'
  | 'unary'
  | 'update'
  | 'binary'
  | 'logical'
  | 'assign'
  | 'conditional'
  | 'sequence'
  | 'await'
  | 'yield'
  | 'jsx'
  | 'function'
  | 'arrow'
  | 'parameters'
  | 'class'
  | 'method'
  | 'field'
  | 'parameter-field'
  | 'static'
  | 'decorator'
  | 'program'
  | 'block'
  | 'declare'
  | 'return'
  | 'throw'
  | 'if'
  | 'for'
  | 'for-each'
  | 'while'
  | 'switch'
  | 'case'
  | 'try'
  | 'catch'
  | 'jump'
  | 'label'
  | 'import'
  | 'specifier'
  | 'export'
  | 'enum'
  | 'namespace'

/** All that the core asks of a host's node. The host that lowered it may take it for its own type again. */
export interface Span {
  /** Offsets into the source text, in UTF-16 units. */
  start?: number | null
  end?: number | null
  /** The same two, as ESLint's parsers give them. Read either with `startOf` and `endOf`. */
  range?: readonly [number, number]
  loc?: { start: { line: number; column: number } } | null
}

export interface Node {
  kind: Kind
  text: string
  children: Node[]
  /** The node that this one was lowered from. */
  source: Span | undefined
  /** `source` with the type assertions around it. */
  slot: Span | undefined
  parent: Node | undefined
  /** Its place in a pre-order walk. Source positions would not do: SWC's own passes lose them. */
  order: number
  /** The `order` of its last descendant. */
  last: number
  binding: Binding | undefined
  scope: Map<string, Binding> | undefined
  /** A `declare` is a `let`. No id may depend on that, so its text does not say. */
  isLet: boolean
}

export interface Import {
  source: string
  /** The exported name, `default`, or `*` for the whole module. */
  name: string
}

export interface Binding {
  name: string
  kind: 'variable' | 'parameter' | 'function' | 'class' | 'import' | 'enum' | 'namespace' | 'this'
  /** The name where it is declared. */
  identifier: Node
  /** The `declare` node, or for a parameter its pattern's parent. */
  declaration: Node
  scope: Node
  /** It can differ between two evaluations of a query: it lives in a function, a loop or a block. */
  isLocal: boolean
  references: Node[]
  /** The nodes that assign to it after its declaration. */
  assignments: Node[]
  imported: Import | undefined
  exportedAs: string | undefined
}

export function makeNode(kind: Kind, text = '', children: Node[] = [], source?: Span): Node {
  return {
    kind,
    text,
    children,
    source,
    slot: source,
    parent: undefined,
    order: 0,
    last: 0,
    binding: undefined,
    scope: undefined,
    isLet: false,
  }
}

const ABSENT = makeNode('none')

export const child = (node: Node, index: number): Node => node.children[index] ?? ABSENT
export const parentOf = (node: Node): Node => node.parent ?? ABSENT
export const argumentsOf = (call: Node): Node[] => call.children.slice(1)
export const contains = (outer: Node, inner: Node): boolean =>
  outer.order <= inner.order && inner.order <= outer.last
export const isFunction = (node: Node): boolean => node.kind === 'function' || node.kind === 'arrow'
export const parametersOf = (fn: Node): Node[] => child(fn, 1).children
export const bodyOf = (fn: Node): Node => child(fn, 2)
export const isGlobal = (node: Node, name: string): boolean =>
  node.kind === 'variable' && !node.binding && node.text === name

/** Whether nothing uses the value of this expression. */
export function isStatement(node: Node): boolean {
  const parent = parentOf(node)
  if (parent.kind === 'case') return child(parent, 0) !== node
  return parent.kind === 'block' || parent.kind === 'program'
}

/** The fixed name that a `member` reads or a `property` defines. A private name keeps its `#`. */
export function keyName(node: Node): string | undefined {
  const key = child(node, node.kind === 'member' ? 1 : 0)
  if (key.kind === 'private') return `#${key.text}`
  return key.kind === 'string' && !key.text.startsWith('#') ? key.text : undefined
}

/** The method that a call invokes: `get` for `api.users.get()`. */
export function methodOf(call: Node): string | undefined {
  const callee = child(call, 0)
  return callee.kind === 'member' ? keyName(callee) : undefined
}

export function findProperty(object: Node, name: string): Node | undefined {
  return object.children.findLast((property) => property.kind === 'property' && keyName(property) === name)
}

/** The nearest function or class field around a node, else the program. */
export function ownerOf(node: Node): Node {
  let owner = node
  while (owner.parent) {
    owner = owner.parent
    if (isFunction(owner) || owner.kind === 'field') break
  }
  return owner
}

export function findDescendant(node: Node, test: (node: Node) => boolean): Node | undefined {
  if (test(node)) return node
  for (const part of node.children) {
    const found = findDescendant(part, test)
    if (found) return found
  }
  return undefined
}

/** The expressions that a function returns, in source order. */
export function returnsOf(fn: Node): Node[] {
  const found: Node[] = []
  const visit = (node: Node): void => {
    if (node.kind === 'return') found.push(child(node, 0))
    else if (!isFunction(node)) node.children.forEach(visit)
  }
  visit(bodyOf(fn))
  return found
}

/** The variables and members that a pattern stores into. */
export function targetsOf(pattern: Node, found: Node[] = []): Node[] {
  switch (pattern.kind) {
    case 'array-pattern':
    case 'object-pattern':
    case 'parameters':
      for (const part of pattern.children) targetsOf(part, found)
      return found
    case 'property':
      return targetsOf(child(pattern, 1), found)
    case 'default':
    case 'spread':
      return targetsOf(child(pattern, 0), found)
    case 'none':
      return found
    default:
      found.push(pattern)
      return found
  }
}
