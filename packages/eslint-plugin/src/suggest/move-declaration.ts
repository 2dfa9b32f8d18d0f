import { type Binding, type Node, contains } from '@query-autokey/core'
import type { Finding, Proposal } from './proposal'
import { type Syntax, around, insertAbove, parsed, startWithComments, statementAround } from './syntax'

/** Whether `declaration`, or a function that it mentions, needs a variable that is declared from `offset` on. */
function needsLater(declaration: Node, offset: number, { plan }: Finding): boolean {
  const pending = new Set([declaration])
  const isLater = ({ identifier, scope }: Binding): boolean =>
    contains(scope, declaration) &&
    scope.kind !== 'program' &&
    !contains(declaration, identifier) &&
    (parsed(identifier)?.range[0] ?? 0) >= offset
  for (const code of pending) {
    for (const reference of plan.file.outline.references) {
      const { binding } = reference
      if (!binding || !contains(code, reference)) continue
      if (isLater(binding)) return true
      if (binding.declaration.kind === 'declare') pending.add(binding.declaration)
    }
  }
  return false
}

/** An `if` or a call that it passes could be the guard of its initialiser, or change what that reads. */
function passesOnlyDeclarations(statement: Syntax, query: Syntax): boolean {
  const list = around(statement)
  const body = (list && 'body' in list && Array.isArray(list.body) ? list.body : []) as Syntax[]
  const passed = body.slice(body.indexOf(query), body.indexOf(statement))
  return (
    passed.length > 0 &&
    passed.every(
      (other) =>
        other.type.endsWith('Declaration') || (other === query && other.type === 'ExpressionStatement'),
    )
  )
}

/** Moves `const page = usePage()`, with its comments, above the query that needs `page`. */
export function moveDeclaration(finding: Finding): Proposal | undefined {
  const { node, reading, sourceCode } = finding
  const { binding } = node
  if (binding?.kind !== 'variable' || binding.assignments.length > 0) return undefined
  const declarator = statementAround(parsed(binding.identifier), ({ type }) => type === 'VariableDeclaration')
  const statement = declarator && around(declarator)
  if (statement?.type !== 'VariableDeclaration' || statement.declarations.length > 1) return undefined
  const query = statementAround(parsed(reading.site.anchor), (list) => list === statement.parent)
  if (!query || !passesOnlyDeclarations(statement, query)) return undefined
  if (needsLater(binding.declaration, query.range[0], finding)) return undefined

  const { text } = sourceCode
  const start = startWithComments(statement, sourceCode)
  const comment = /^[ \t]*\/\/.*/.exec(text.slice(statement.range[1]))?.[0] ?? ''
  const code = text.slice(start, statement.range[1])
  // Without semicolons, a line that starts with `;[` ends the statement before it, and would lose its guard.
  if (/\n\s*;$/.test(code)) return undefined
  const semicolon = !code.endsWith(';') && /^[[(`]/.test(sourceCode.getText(query)) ? ';' : ''
  const lineStart = text.slice(0, start).replace(/\r?\n[ \t]*$/, '').length
  return {
    title: `Move the declaration of \`${node.text}\` above the query.`,
    edits: [
      insertAbove(query, code + semicolon + comment, sourceCode),
      { range: [lineStart, statement.range[1] + comment.length], text: '' },
    ],
  }
}
