import {
  type Node,
  calledName,
  contains,
  isFunction,
  isIdentifierName,
  isStatement,
  keyName,
  lastNameOf,
  ownerOf,
  parentOf,
  pathOf,
} from '@query-autokey/core'
import type { Rule, SourceCode } from 'eslint'
import { type Finding, type Proposal, freeName } from './proposal'
import {
  type Syntax,
  around,
  insert,
  insertAbove,
  newLineAt,
  parsed,
  replace,
  semicolonBefore,
  statementAround,
} from './syntax'
import { holderOf, isCallee, isWrittenTo, usesOf } from './uses'

/** `store.getState` gives `state`, `pageRef.current` gives `page`, and `page.current` gives `currentPage`. */
function nameFor(use: Node): string {
  const path = pathOf(use)
  const last = path ? lastNameOf(path) : ''
  const root = path?.root.text ?? ''
  if (last === 'current')
    return /.Ref$/.test(root)
      ? root.slice(0, -3)
      : `current${root.replace(/^./, (first) => first.toUpperCase())}`
  const name = last.replace(/^(?:get|to|build|make)([A-Z])/, (_, first: string) => first.toLowerCase())
  return isIdentifierName(name) && name !== 'get' ? name : 'value'
}

/** Whether `node` has the same meaning at `offset`, outside `holder`, and runs nothing but the read itself. */
function canLeave(node: Node, holder: Node, offset: number, isRead = true): boolean {
  const { binding, kind } = node
  if (binding) {
    const isDeclared = !binding.isLocal || (parsed(binding.identifier)?.range[0] ?? 0) < offset
    return isDeclared && !contains(holder, binding.scope)
  }
  const isInert = ['variable', 'member', 'string', 'number', 'keyword', 'template', 'array'].includes(kind)
  return (
    (isInert || (isRead && kind === 'call')) &&
    node.children.every((part) => canLeave(part, holder, offset, false))
  )
}

/** A promise made in the render would be a request of its own, and no value for a key. */
const isAwaited = (read: Node): boolean =>
  parentOf(read).kind === 'await' || (parentOf(read).kind === 'member' && keyName(parentOf(read)) === 'then')

/** A value would go stale in a memoised function, or outside React, where a component's body runs once. */
function isReadWithTheKey(holder: Node, { reading: { site }, plan }: Finding): boolean {
  const owner = ownerOf(site.anchor)
  const isMemoised = (fn: Node): boolean => /^use(Memo|Callback|State)$/.test(calledName(fn.parent))
  return (
    isFunction(owner) &&
    ownerOf(holder) === owner &&
    !isMemoised(owner) &&
    !isMemoised(holder) &&
    !plan.file.framework
  )
}

/** An arrow with only an expression gets a block. */
function declareAbove(place: Syntax, declaration: string, sourceCode: SourceCode): Rule.Fix[] | undefined {
  const arrow = around(place)
  if (arrow?.type !== 'ArrowFunctionExpression') {
    const isSimple = /^(Variable|Function)Declaration$|^(Return|Expression)Statement$/.test(place.type)
    const text = declaration + semicolonBefore(place, sourceCode)
    return isSimple ? [insertAbove(place, text, sourceCode)] : undefined
  }
  const sign = sourceCode.getTokenBefore(place, ({ value }) => value === '=>')
  const first = sign && sourceCode.getTokenAfter(sign)
  if (!first || arrow.body !== place || sourceCode.commentsExistBetween(sign, first)) return undefined
  const [line, end] = [newLineAt(arrow, sourceCode), semicolonBefore(undefined, sourceCode)]
  const inner = line + (/^\t/m.test(sourceCode.text) ? '\t' : '  ')
  return [
    { range: [sign.range[1], first.range[0]], text: ` {${inner}${declaration}${end}${inner}return ` },
    insert(arrow.range[1], `${end}${line}}`),
  ]
}

/** `() => list(page.current)` becomes `() => list(currentPage)`, below `const currentPage = page.current`. */
export function readAbove(finding: Finding): Proposal | undefined {
  const { sourceCode } = finding
  const holder = holderOf(finding)
  const uses = usesOf(finding)
  if (!holder || !uses[0] || !isReadWithTheKey(holder, finding)) return undefined
  const place = statementAround(parsed(holder), ({ type }) =>
    ['BlockStatement', 'ArrowFunctionExpression'].includes(type),
  )
  const reads = uses.map((use) => (isCallee(use) ? parentOf(use) : use))
  const isMovable = (read: Node): boolean =>
    place !== undefined &&
    contains(holder, read) &&
    read.kind !== 'variable' &&
    !isAwaited(read) &&
    !isWrittenTo(read) &&
    !isStatement(read) &&
    canLeave(read, holder, place.range[0])
  const nodes = reads.flatMap((read) => parsed(read) ?? [])
  if (!place || !reads.every(isMovable)) return undefined

  // `getItem('a')` and `getItem('b')` are one diagnostic, and two values.
  const names = new Map<string, string>()
  const edits = nodes.map((node) => {
    const text = sourceCode.getText(node)
    const name = names.get(text) ?? freeName(nameFor(uses[0] as Node), finding, [...names.values()])
    names.set(text, name)
    return replace(node, name, sourceCode)
  })
  const declarators = [...names].map(([text, name]) => `${name} = ${text}`).join(', ')
  const declared = declareAbove(place, `const ${declarators}`, sourceCode)
  const shown = [...names.keys()].map((text) => `\`${text}\``).join(', ')
  return declared && { title: `Read ${shown} into a const above the query.`, edits: [...declared, ...edits] }
}
