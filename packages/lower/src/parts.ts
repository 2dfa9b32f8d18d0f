import { type ResolvedOptions, endOf, limits, startOf } from '@query-autokey/core'
import { type Part, findReached, importedNames } from './reach'
import { lowerStatements } from './statement'
import type { Tree } from './tree'

export interface Text {
  code: string
  options: ResolvedOptions
}

/** With fewer characters than this to leave out, the search costs more than it can save. */
const WORTHWHILE_LENGTH = 1000

/** They bind no name or are imports, and cost next to nothing to lower. */
const ALWAYS_KEPT =
  /^(ImportDeclaration|Export(All|Named)Declaration|EmptyStatement|TS(Interface|TypeAlias)Declaration|TSDeclareFunction)$/

/** The words are read from the text, which is several times faster than a walk of the tree. */
export function reachedStatements(statements: Tree[], { code, options }: Text): Tree[] {
  const candidates = statements.filter((statement) => !ALWAYS_KEPT.test(declarationIn(statement).type))
  const texts = candidates.map((statement) => code.slice(startWithDecorators(statement), endOf(statement)))
  const hopeful = texts.reduce((sum, text) => sum + (text.includes('uery') ? 0 : text.length), 0)
  // An escape can spell a name.
  if (hopeful < WORTHWHILE_LENGTH || code.includes('\\u')) return statements
  const imports = lowerStatements(
    statements.filter(({ type }) => type === 'ImportDeclaration'),
    0,
  )
  const parts = candidates.map((statement, index) => partOf(statement, texts[index] ?? '', code))
  // Without an import, any statement may be the one that makes the file a module.
  if (
    imports.length === 0 ||
    !importedNames(imports).every(isPlainName) ||
    !parts.every((part) => part !== undefined)
  )
    return statements
  const isReached = findReached(parts, imports, options)
  const unreached = new Set(candidates.filter((_, index) => !isReached[index]))
  return statements.filter((statement) => !unreached.has(statement))
}

const wordsIn = (text: string): string[] => text.match(/[\w$]+/g) ?? []
const isPlainName = (name: string): boolean => /^[\w$]+$/.test(name)

const declarationIn = (statement: Tree): Tree =>
  statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration'
    ? (statement.declaration ?? statement)
    : statement

/** In ESTree, the decorators of `@sealed export class` lie outside the statement. */
function startWithDecorators(statement: Tree): number {
  const declaration = declarationIn(statement)
  const first = declaration.type === 'ClassDeclaration' ? declaration.decorators?.[0] : undefined
  return Math.min(startOf(statement), startOf(first ?? statement))
}

/** Gives nothing where the words of the text are not the names of the tree: another tool changed it, or a name is not ASCII. */
function partOf(statement: Tree, text: string, code: string): Part | undefined {
  const words = wordsIn(text)
  const targets = targetsIn(statement)
  const textOf = (node: Tree): string => code.slice(startOf(node), endOf(node))
  const spellings = targets?.map(textOf) ?? [text]
  const isMoved = (node: Tree): boolean =>
    node.type === 'Identifier' && !code.startsWith(node.name, startOf(node))
  if (!text || targets?.some(isMoved) || spellings.some((spelling) => /[^\s -~]/.test(spelling)))
    return undefined
  const declared = targets?.flatMap((node) =>
    node.type === 'Identifier' ? node.name : wordsIn(textOf(node)),
  )
  // Generated names start with `$`, and must differ from all of the file's.
  const mayClash = words.some((word) => word.length > 1 && word.startsWith('$'))
  return { declared: declared ?? words, words, isPinned: !declared || mayClash || mayBeTooDeep(statement, 0) }
}

/** The names and patterns that it declares. Of a loop or a block that is not known, since a `var` may be anywhere. */
function targetsIn(statement: Tree): Tree[] | undefined {
  const declaration = declarationIn(statement)
  switch (declaration.type) {
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
      return declaration.id ? [declaration.id] : []
    case 'VariableDeclaration':
      return declaration.declarations.map(({ id }) => id)
    default:
      return /^(ExpressionStatement|ExportDefaultDeclaration)$/.test(statement.type) ? [] : undefined
  }
}

/** The most levels of the outline that one level of a tree gives, as in method, function, block, statement. */
const LEVELS_PER_NODE = 4

/** Deep code gets a warning wherever it is. No node has more levels than characters, so only long ones are entered. */
function mayBeTooDeep(value: unknown, depth: number): boolean {
  if (Array.isArray(value)) return value.some((item) => mayBeTooDeep(item, depth))
  if (typeof value !== 'object' || value === null || !('type' in value)) return false
  const node = value as Tree
  if (depth + LEVELS_PER_NODE + endOf(node) - startOf(node) < limits.depth) return false
  return (
    depth >= limits.depth || Object.values(node).some((part) => mayBeTooDeep(part, depth + LEVELS_PER_NODE))
  )
}
