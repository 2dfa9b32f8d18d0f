import {
  type Import,
  type Node,
  type Outline,
  child,
  isGlobal,
  keyName,
  pathOf,
  showPath,
} from '@query-autokey/core'
import type { Of, Program, Tree } from '@query-autokey/text'

export interface Exports {
  named: Map<string, Node | Import>
  /** The modules of `export * from`. */
  stars: string[]
  /** What `module.exports` is set to. */
  whole: Node | undefined
}

const nameOf = (name: Of<'Identifier' | 'StringLiteral' | 'Literal'>): string =>
  name.type === 'Identifier' ? name.name : String(name.value)

/** The module that a `require('…')` names. */
export function requiredBy(node: Node): string | undefined {
  const isRequire = node.kind === 'call' && isGlobal(child(node, 0), 'require')
  return isRequire && child(node, 1).kind === 'string' ? child(node, 1).text : undefined
}

/** The outline has no re-exports, because they bind no name, so those come from the parser's tree. */
export function exportsOf(program: Program, outline: Outline): Exports {
  const exports: Exports = { named: new Map(), stars: [], whole: undefined }
  for (const statement of program.body) addReExports(statement, exports)
  const defaultValue = program.body.find((it) => it.type === 'ExportDefaultDeclaration')?.declaration
  for (const statement of outline.program.children) {
    if (statement.kind === 'export') exports.named.set(statement.text, child(statement, 0))
    else if (statement.kind === 'assign') addCommonJsExport(statement, exports)
    else if (defaultValue && statement.source === defaultValue) exports.named.set('default', statement)
  }
  return exports
}

function addReExports(statement: Tree, { named, stars }: Exports): void {
  if (statement.type === 'ExportAllDeclaration' && statement.exportKind !== 'type') {
    const { value: source } = statement.source
    // ESTree's `export * as name`. Babel's is a specifier.
    if ('exported' in statement && statement.exported)
      named.set(nameOf(statement.exported), { source, name: '*' })
    else stars.push(source)
  }
  if (statement.type !== 'ExportNamedDeclaration' || !statement.source || statement.exportKind === 'type')
    return
  for (const specifier of statement.specifiers) {
    const name = specifier.type === 'ExportSpecifier' ? nameOf(specifier.local) : '*'
    named.set(nameOf(specifier.exported), { source: statement.source.value, name })
  }
}

function addCommonJsExport(assignment: Node, exports: Exports): void {
  const target = child(assignment, 0)
  const path = pathOf(target)
  if (!path || path.root.binding) return
  if (showPath(path) === 'module.exports') exports.whole = child(assignment, 1)
  else if (/^(module\.)?exports\.[^.]+$/.test(showPath(path)))
    exports.named.set(keyName(target) ?? '', child(assignment, 1))
}
