import { limits } from '../rules'
import { constantValueOf } from './bindings'
import { lowerNumber, lowerString } from './literals'
import { type Members, memberBindingOf, rewrite } from './namespaces'
import { type Binding, type Node, child, keyName, parentOf } from './node'
import type { Outline } from './scope'

type Constant = string | number
type Enum = Map<string, Constant>

const ARITHMETIC: Record<string, ((left: number, right: number) => number) | undefined> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  '**': (left, right) => left ** right,
  '<<': (left, right) => left << right,
  '>>': (left, right) => left >> right,
  '>>>': (left, right) => left >>> right,
  '&': (left, right) => left & right,
  '|': (left, right) => left | right,
  '^': (left, right) => left ^ right,
}

/** Reads each member of a same-file enum as its literal, as SWC has done before a plugin runs. */
export function foldEnums({ enums, references }: Outline, members: Members): void {
  if (enums.length === 0) return
  const values = new Map<Binding, Enum>()
  let hops = 0

  const memberValue = (node: Node): Constant | undefined => {
    const binding = memberBindingOf(child(node, 0), members)
    return binding && values.get(binding)?.get(keyName(node) ?? '')
  }

  const evaluate = (node: Node, siblings: Enum): Constant | undefined => {
    if (node.kind === 'string') return node.text
    if (node.kind === 'number') return Number(node.text)
    if (node.kind === 'member') return memberValue(node)
    if (node.kind === 'variable') {
      const value = constantValueOf(node.binding)
      return (
        siblings.get(node.text) ?? (value && ++hops <= limits.hops ? evaluate(value, new Map()) : undefined)
      )
    }
    if (node.kind !== 'template' && node.kind !== 'unary' && node.kind !== 'binary') return undefined
    const operands = node.children.map((part) => evaluate(part, siblings))
    return operands.every((operand) => operand !== undefined) ? applyOperator(node, operands) : undefined
  }

  for (const declaration of enums) {
    const { binding } = child(declaration, 0)
    if (!binding) continue
    const siblings = values.get(binding) ?? new Map<string, Constant>()
    values.set(binding, siblings)
    let previous: Constant | undefined = -1
    for (const member of declaration.children.slice(1)) {
      hops = 0
      if (child(member, 1).kind !== 'none') previous = evaluate(child(member, 1), siblings)
      else previous = typeof previous === 'number' ? previous + 1 : undefined
      if (previous !== undefined) siblings.set(child(member, 0).text, previous)
    }
  }

  // Backwards, so that in `Labels[Tab.One]` the key is a literal before its object is looked at.
  for (const reference of references.toReversed()) {
    for (let node = reference; memberBindingOf(node, members); node = parentOf(node)) {
      const member = parentOf(node)
      if (member.kind !== 'member' || child(member, 0) !== node) break
      const value = memberValue(member)
      if (value === undefined) continue
      const literal = typeof value === 'string' ? lowerString(value) : lowerNumber(value)
      rewrite(member, literal.kind === 'number' && isKey(member) ? lowerString(literal.text) : literal)
      break
    }
  }
}

/** Lowering makes a string of a number that stands here, as in `rows[1]` and `{ [1]: row }`. */
function isKey(node: Node): boolean {
  const parent = parentOf(node)
  if (parent.kind === 'member') return child(parent, 1) === node
  return ['property', 'method', 'field'].includes(parent.kind) && child(parent, 0) === node
}

function applyOperator({ kind, text }: Node, operands: Constant[]): Constant | undefined {
  const [left, right] = operands
  const hasString = operands.some((operand) => typeof operand === 'string')
  if (kind === 'template' || (kind === 'binary' && text === '+' && hasString)) return operands.join('')
  if (typeof left !== 'number') return undefined
  if (typeof right === 'number') return ARITHMETIC[text]?.(left, right)
  if (kind !== 'unary') return undefined
  return { '+': left, '-': -left, '~': ~left }[text]
}
