import type { NodePath } from '@babel/traverse'
import type * as BabelTypes from '@babel/types'
import { type Edit, type Plan, type Span, RUNTIME_PACKAGE } from '@query-autokey/core'
import { CodeBuilder, type Types } from './code'

type ProgramPath = NodePath<BabelTypes.Program>

export function applyEdits(plan: Plan, program: ProgramPath, t: Types): void {
  const { list } = plan.edits
  if (list.length === 0) return
  const paths = findPaths(program, list)
  const added: NodePath[] = []
  // Inner nodes go first, and a node's members before the node, so that each path is still valid at its turn.
  const ordered = [...list].sort(
    (a, b) => b.node.order - a.node.order || Number(a.action === 'replace') - Number(b.action === 'replace'),
  )
  for (const edit of ordered) {
    const path = paths.get(targetOf(edit))
    if (!path)
      throw new Error('query-autokey lost track of a node that it meant to change. Please report this.')
    for (const changed of applyEdit(edit, path, t)) added.push(changed)
  }
  importHelpers(plan, program, t)
  for (const path of added) noteReferences(path, plan)
}

const targetOf = ({ action, node }: Edit): Span | undefined =>
  action === 'replace' ? node.slot : node.source

/** Only enters the nodes whose range holds a target: making a path for every node would cost as much as a plugin. */
function findPaths(program: ProgramPath, edits: Edit[]): Map<Span | undefined, NodePath> {
  const wanted = new Set(edits.map(targetOf))
  const starts = [...wanted]
    .map((node) => (node === program.node ? -1 : (node?.start ?? NaN)))
    .sort((a, b) => a - b)
  const hasRanges = !starts.some(Number.isNaN)
  const paths = new Map<Span | undefined, NodePath>([[program.node, program]])
  const search = (enter: (node: BabelTypes.Node) => boolean): void =>
    program.traverse({
      enter(path) {
        if (wanted.has(path.node)) paths.set(path.node, path)
        if (!enter(path.node)) path.skip()
      },
    })
  if (hasRanges)
    search(({ start, end }) => (firstAtOrAfter(starts, start ?? 0) ?? Infinity) <= (end ?? Infinity))
  // A tree that another tool built or rearranged has ranges that say nothing.
  if ([...wanted].some((node) => !paths.has(node))) search(() => true)
  return paths
}

function firstAtOrAfter(sorted: number[], value: number): number | undefined {
  let low = 0
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1
    if ((sorted[middle] as number) < value) low = middle + 1
    else high = middle
  }
  return sorted[low]
}

/** Returns the paths of the code that it adds. */
function applyEdit({ action, terms }: Edit, path: NodePath, t: Types): NodePath[] {
  const builder = new CodeBuilder(t, path.node as BabelTypes.Expression)
  if (action === 'replace') return terms.flatMap((code) => path.replaceWith(builder.expression(code)))
  if (action === 'remove') {
    const declaration = path.parentPath as NodePath<BabelTypes.ImportDeclaration>
    if (declaration.node.specifiers.length === 1) declaration.remove()
    else path.remove()
    return []
  }
  const insert = action === 'prepend' ? 'unshiftContainer' : 'pushContainer'
  if (path.isObjectExpression())
    return path[insert](
      'properties',
      terms.map((code) => builder.member(code)),
    )
  if (path.isArrayExpression())
    return path[insert](
      'elements',
      terms.map((code) => builder.element(code)),
    )
  const statements = (path as ProgramPath)[insert](
    'body',
    terms.map((code) => builder.statement(code)),
  )
  for (const statement of statements)
    if (statement.isVariableDeclaration()) statement.scope.registerDeclaration(statement)
  return statements
}

function importHelpers({ edits, isCommonJs }: Plan, program: ProgramPath, t: Types): void {
  const helpers = [...edits.helpers].sort(([a], [b]) => (a < b ? -1 : 1))
  if (helpers.length === 0) return
  const names = helpers.map(([name, local]) => ({
    name: t.identifier(name),
    local: t.identifier(local),
    isSame: name === local,
  }))
  const isScript = isCommonJs || program.node.sourceType === 'script'
  // `var`, because scripts on one page share a scope.
  const required = (
    target: BabelTypes.Identifier | BabelTypes.ObjectPattern,
    from: string,
  ): BabelTypes.Statement =>
    t.variableDeclaration('var', [
      t.variableDeclarator(target, t.callExpression(t.identifier('require'), [t.stringLiteral(from)])),
    ])
  const declaration = isScript
    ? required(
        t.objectPattern(names.map(({ name, local, isSame }) => t.objectProperty(name, local, false, isSame))),
        RUNTIME_PACKAGE,
      )
    : t.importDeclaration(
        names.map(({ name, local }) => t.importSpecifier(local, name)),
        t.stringLiteral(RUNTIME_PACKAGE),
      )
  const modules = [...edits.modules].map(([from, local]) =>
    isScript
      ? required(t.identifier(local), from)
      : t.importDeclaration([t.importNamespaceSpecifier(t.identifier(local))], t.stringLiteral(from)),
  )
  // A pragma such as `@jsxImportSource` or `@flow` must stay at the top of the file.
  const [first] = program.node.body
  if (first?.leadingComments)
    [declaration.leadingComments, first.leadingComments] = [first.leadingComments, null]
  for (const path of program.unshiftContainer('body', [declaration, ...modules]))
    program.scope.registerDeclaration(path)
}

/** The TypeScript preset drops an import whose binding has no reference, and babel-jest asks which globals are used. */
function noteReferences(path: NodePath, { edits }: Plan): void {
  const locals = new Set([...edits.helpers.values(), ...edits.modules.values()])
  path.traverse({
    Identifier(identifier) {
      if (identifier.node.name === 'process' && !identifier.scope.hasBinding('process'))
        identifier.scope.getProgramParent().addGlobal(identifier.node)
      const binding = locals.has(identifier.node.name) && identifier.scope.getBinding(identifier.node.name)
      if (!binding) return
      // `binding.reference` searches its list each time, which is quadratic in the number of queries.
      binding.referenced = true
      binding.references = binding.referencePaths.push(identifier)
    },
  })
}
