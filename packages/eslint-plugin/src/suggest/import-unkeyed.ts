import { RUNTIME_PACKAGE, lookUp } from '@query-autokey/core'
import type { Rule } from 'eslint'
import { type Finding, freeName } from './proposal'
import { type Syntax, around, insert, insertAbove, parsed, semicolonBefore, statementAround } from './syntax'

const NAME = 'unkeyed'

/** Svelte's parser has a node for each script, inside the program. */
const isScript = ({ type }: Syntax): boolean => ['Program', 'SvelteScriptElement'].includes(type)

/** The name under which the query can call `unkeyed`, and the edits that import it if the file does not. */
export function importUnkeyed(finding: Finding): { name: string; edits: Rule.Fix[] } | undefined {
  const { node, plan, sourceCode } = finding
  const { variables, program } = plan.file.outline
  const existing = variables.find(
    ({ binding }) =>
      binding?.imported?.source === RUNTIME_PACKAGE &&
      binding.imported.name === NAME &&
      lookUp(binding.name, node) === binding,
  )
  if (existing) return { name: existing.text, edits: [] }

  const name = freeName(NAME, finding)
  const isCommonJs = plan.isCommonJs || sourceCode.ast.sourceType !== 'module'
  const specifier = name === NAME ? name : `${NAME}${isCommonJs ? ':' : ' as'} ${name}`
  const sibling = program.children
    .filter(({ kind, text }) => kind === 'import' && text === RUNTIME_PACKAGE)
    .flatMap(({ children }) => children.map(parsed))
    .findLast((imported) => imported?.type === 'ImportSpecifier')
  if (sibling) return { name, edits: [insert(sibling.range[1], `, ${specifier}`)] }

  const next = firstStatementBeside(parsed(node), finding)
  if (!next) return undefined
  const quote = sourceCode.ast.tokens.find(({ type }) => type === 'String')?.value[0] ?? "'"
  const source = quote + RUNTIME_PACKAGE + quote
  const statement = isCommonJs
    ? `const { ${specifier} } = require(${source})`
    : `import { ${specifier} } from ${source}`
  return { name, edits: [insertAbove(next, statement + semicolonBefore(next, sourceCode), sourceCode)] }
}

/** The first statement after the directives, in the script that holds `node`. */
function firstStatementBeside(node: Syntax | undefined, { sourceCode }: Finding): Syntax | undefined {
  const own = statementAround(node, isScript)
  const script = own && around(own)
  if (!script || !('body' in script) || !Array.isArray(script.body)) return undefined
  // Vue's parser lists the statements of both scripts in one program.
  let first = own
  for (const statement of (script.body as Syntax[])
    .filter(({ range }) => range[0] < own.range[0])
    .toReversed()) {
    const gap = sourceCode.text.slice(statement.range[1], first.range[0])
    if (('directive' in statement && statement.directive) || gap.includes('</script')) break
    first = statement
  }
  return first
}
