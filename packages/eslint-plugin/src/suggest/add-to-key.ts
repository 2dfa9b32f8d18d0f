import { type Capture, type Node, parentOf, pathOf, showPath, term } from '@query-autokey/core'
import { KeyPrinter } from '@query-autokey/text'
import type { Rule, SourceCode } from 'eslint'
import { type Finding, type Proposal, mentions } from './proposal'
import { type Syntax, insert, parsed, replace } from './syntax'

const printer = new KeyPrinter("'")

/** With `?.`, since a key is also built while the query is disabled and `user` is not there yet. */
const elementFor = (capture: Capture): string =>
  printer.print({ ...term('capture'), capture }).replace(/^(!*this)\?\.(?!\[)/, '$1.')

function lackingIn(finding: Finding): string[] {
  const { reading } = finding
  if (reading.outcome === 'generated') return []
  const captures =
    reading.outcome === 'completed' ? reading.written.missing : (reading.facts?.variables ?? [])
  const elements = new Map<string, Capture>()
  for (const capture of captures) {
    const shown = showPath(capture.path)
    // A value that is tested and also sent must be in the key whole.
    if (mentions(finding, shown) && (elements.get(shown)?.use ?? 'truth') === 'truth')
      elements.set(shown, capture)
  }
  const isHeld = (shown: string): boolean =>
    [...elements].some(([whole, { use }]) => use !== 'truth' && shown.startsWith(`${whole}.`))
  return [...elements].flatMap(([shown, capture]) => (isHeld(shown) ? [] : elementFor(capture)))
}

function append(key: Node, source: Syntax, elements: string, sourceCode: SourceCode): Rule.Fix | undefined {
  if (key.kind === 'array') {
    const last = sourceCode.getLastToken(source, 1)
    return last ? insert(last.range[1], last.value === ',' ? ` ${elements},` : `, ${elements}`) : undefined
  }
  const text = sourceCode.getText(source)
  if (key.kind === 'string' || key.kind === 'template')
    return replace(source, `[${text}, ${elements}]`, sourceCode)
  // In version 3's `useQuery(TODOS, load)`, the constant may be a string.
  if (parentOf(key).kind !== 'property' && pathOf(key)) return undefined
  const isPlain = ['variable', 'member', 'call'].includes(key.kind)
  return replace(source, `[...${isPlain ? text : `(${text})`}, ${elements}]`, sourceCode)
}

/** `['todos']` becomes `['todos', page]`, and `keys.all` becomes `[...keys.all, page]`. */
export function addToKey(finding: Finding): Proposal | undefined {
  const { node, sourceCode } = finding
  const elements = lackingIn(finding).join(', ')
  const source = parsed(node)
  const edit = elements && source && append(node, source, elements, sourceCode)
  return edit ? { title: `Add \`${elements}\` to the key.`, edits: [edit] } : undefined
}
