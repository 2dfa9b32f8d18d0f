import { type Node, child, lowerString, makeNode, targetsOf } from '@query-autokey/core'
import { lower, lowerKey } from './expression'
import { lowerStatement, lowerStatements } from './statement'
import type { Of, Tree } from './tree'

const nameOf = (name: Tree): string =>
  'name' in name ? String(name.name) : 'value' in name ? String(name.value) : 'this'
const isType = (kind: string | null | undefined): boolean => kind === 'type' || kind === 'typeof'
const exportAs = (name: string, local: string): Node =>
  makeNode('export', name, [makeNode('variable', local)])

/** Imports, exports, enums and namespaces. What is left, such as an interface, gives no node. */
export function lowerModuleItem(source: Tree, depth: number): Node[] {
  switch (source.type) {
    case 'ImportDeclaration':
      return lowerImport(source, depth)
    case 'ExportNamedDeclaration':
      if (source.declaration) return withExports(lowerStatement(source.declaration, depth))
      if (source.source || isType(source.exportKind)) return []
      return source.specifiers.flatMap((specifier) =>
        specifier.type === 'ExportSpecifier' && !isType(specifier.exportKind)
          ? [exportAs(nameOf(specifier.exported), nameOf(specifier.local))]
          : [],
      )
    case 'ExportDefaultDeclaration':
      return lowerDefaultExport(source.declaration, depth)
    case 'TSExportAssignment':
      return [makeNode('export', 'default', [lower(source.expression, depth)])]
    case 'TSImportEqualsDeclaration': {
      if (isType(source.importKind)) return []
      const { moduleReference: target } = source
      const value =
        target.type === 'TSExternalModuleReference'
          ? makeNode('call', '', [makeNode('variable', 'require'), lowerString(target.expression.value)])
          : lowerEntityName(target)
      const declared = [makeNode('declare', '', [lower(source.id, depth), value])]
      return 'isExport' in source && source.isExport ? withExports(declared) : declared
    }
    case 'TSEnumDeclaration': {
      if (source.declare && !source.const) return []
      // Only Babel 7 has the members without a body around them.
      const members = (source.body ?? (source as Of<'TSEnumBody'> & typeof source)).members.map(
        ({ id, initializer }) =>
          makeNode('property', '', [lowerKey(id, false, depth), lower(initializer, depth)]),
      )
      return [makeNode('enum', '', [lower(source.id, depth), ...members], source)]
    }
    case 'TSModuleDeclaration':
      return source.declare ? [] : lowerNamespace(source, depth)
    default:
      return []
  }
}

function lowerImport(source: Of<'ImportDeclaration'>, depth: number): Node[] {
  if (isType(source.importKind)) return []
  const specifiers = source.specifiers
    .filter((specifier) => specifier.type !== 'ImportSpecifier' || !isType(specifier.importKind))
    .map((specifier) => {
      const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*'
      const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : whole
      return makeNode('specifier', name, [lower(specifier.local, depth)], specifier)
    })
  if (specifiers.length === 0 && source.specifiers.length > 0) return []
  return [makeNode('import', source.source.value, specifiers, source)]
}

function lowerDefaultExport(value: Tree, depth: number): Node[] {
  if (value.type === 'FunctionDeclaration' || value.type === 'ClassDeclaration') {
    const declared = lowerStatement(value, depth)
    return value.id
      ? [...declared, exportAs('default', value.id.name)]
      : declared.map((node) => child(node, 1))
  }
  const isTypeOnly = /^TS(DeclareFunction|InterfaceDeclaration)$/.test(value.type)
  return isTypeOnly ? [] : [makeNode('export', 'default', [lower(value, depth)])]
}

function withExports(declarations: Node[]): Node[] {
  const declared = declarations.flatMap((declaration) => targetsOf(child(declaration, 0)))
  return [...declarations, ...declared.map(({ text }) => exportAs(text, text))]
}

function namesOf(name: Tree): string[] {
  return name.type === 'TSQualifiedName' ? [...namesOf(name.left), name.right.name] : [nameOf(name)]
}

function lowerEntityName(name: Tree): Node {
  const [root = '', ...steps] = namesOf(name)
  return steps.reduce(
    (object, step) => makeNode('member', '', [object, lowerString(step)]),
    makeNode('variable', root),
  )
}

function lowerNamespace({ id, body }: Of<'TSModuleDeclaration'>, depth: number): Node[] {
  if (!body) return []
  const inner =
    body.type === 'TSModuleBlock'
      ? makeNode('block', '', lowerStatements(body.body, depth), body)
      : makeNode('block', '', withExports(lowerNamespace(body, depth)))
  if (inner.children.length === 0) return []
  // Babel 7 nests `namespace A.B`; the other parsers give it a qualified name.
  const [innermost = '', ...outer] = namesOf(id).reverse()
  const wrap = (name: string, block: Node): Node =>
    makeNode('namespace', '', [makeNode('variable', name), block])
  return [
    outer.reduce(
      (nested, name) => wrap(name, makeNode('block', '', withExports([nested]))),
      wrap(innermost, inner),
    ),
  ]
}
