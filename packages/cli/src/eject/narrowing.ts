// A key reads its variables outside the query function, away from the casts and tests that made them type-check there.
// No types are known here, so these rules only tell from the syntax where that could matter.
import {
  type Node,
  type Path,
  child,
  constantValueOf,
  contains,
  isGlobal,
  isStatement,
  parentOf,
  pathOf,
} from '@query-autokey/core'
import { assertionsOn } from '@query-autokey/text'

/** A test of `path`. A `presence` test only rules out `null` and `undefined`, unless it reads a discriminant. */
interface Test {
  steps: string[]
  kind: 'presence' | 'type'
}

const hasCast = (node: Node): boolean =>
  assertionsOn(node).some((type) => type === 'TSAsExpression' || type === 'TSTypeAssertion')

/** The variable, then each property read that the source makes on it. */
function chainOf(root: Node): Node[] {
  const chain = [root]
  for (const node of chain) {
    const parent = parentOf(node)
    if (parent.kind === 'member' && child(parent, 0) === node && pathOf(parent)) chain.push(parent)
  }
  return chain
}

/** The query function, or the helper, that a variable is read in. */
function regionOf(root: Node, anchor: Node): Node {
  let region = root
  while (region.parent && !contains(region.parent, anchor)) region = region.parent
  return region
}

function conditionOf(node: Node): Node | undefined {
  if (['if', 'conditional', 'switch', 'while'].includes(node.kind)) return child(node, 0)
  if (node.kind === 'logical' && node.text !== '??') return child(node, 0)
  // Any call whose result is dropped may be an assertion function.
  return node.kind === 'call' && isStatement(node) ? node : undefined
}

function kindOfTest(tested: Node): Test['kind'] {
  const parent = parentOf(tested)
  if (parent.kind === 'binary') {
    const isNullCheck = parent.children.some(
      (side) => isGlobal(side, 'undefined') || (side.kind === 'keyword' && side.text === 'null'),
    )
    return isNullCheck ? 'presence' : 'type'
  }
  return parent.kind === 'call' || parent.kind === 'switch' || parent.text === 'typeof' ? 'type' : 'presence'
}

/** The tests of the same variable that come before this read of it, also those kept in a constant. */
function testsBefore(root: Node, anchor: Node): Test[] {
  const conditions = new Set<Node>()
  const code = [regionOf(root, anchor)]
  for (const node of code) {
    const condition = node.order < root.order ? conditionOf(node) : undefined
    if (condition && !contains(condition, root)) conditions.add(condition)
    for (const part of node.children) code.push(part)
  }
  const tests: Test[] = []
  for (const node of conditions) {
    const constant = node.binding?.isLocal ? constantValueOf(node.binding) : undefined
    if (constant && constant.kind !== 'arrow' && constant.kind !== 'function') conditions.add(constant)
    for (const part of node.children) conditions.add(part)
    if (node.kind !== 'variable' || node.binding !== root.binding || node.text !== root.text) continue
    const tested = chainOf(node).at(-1) ?? node
    tests.push({ steps: pathOf(tested)?.steps ?? [], kind: kindOfTest(tested) })
  }
  return tests
}

const startsWith = (steps: string[], prefix: string[]): boolean =>
  prefix.every((step, index) => steps[index] === step)

/** Whether the path's properties may be missing from the type that its variable has at the key. */
export function mayLackProperties({ root, steps }: Path, anchor: Node): boolean {
  if (steps.length === 0) return false
  const chain = chainOf(root)
  const spelled = pathOf(chain[steps.length] ?? root)?.steps ?? []
  if (!startsWith(spelled, steps) || chain.slice(0, steps.length).some(hasCast)) return true
  return testsBefore(root, anchor).some((test) => {
    if (startsWith(steps, test.steps)) return test.kind === 'type' && test.steps.length < steps.length
    // `shape.kind === 'circle'` narrows `shape`.
    const narrowed = test.steps.slice(0, -1)
    return narrowed.length < steps.length && startsWith(steps, narrowed)
  })
}

/** Whether an operator may refuse the type that this path has at the key. */
export function mayBeRefused(path: Path, anchor: Node, allowsNullish: boolean): boolean {
  const { root, steps } = path
  if (mayLackProperties(path, anchor) || (!allowsNullish && steps.length > 0)) return true
  for (let node = root; node.parent && node.kind !== 'call' && node.kind !== 'block'; node = node.parent)
    if (allowsNullish ? hasCast(node) : assertionsOn(node).length > 0) return true
  return testsBefore(root, anchor).some(
    (test) => (test.kind === 'type' || !allowsNullish) && startsWith(steps, test.steps.slice(0, -1)),
  )
}

/** TypeScript lets a closure read `let id: string` before it is surely assigned, and no other code. */
export function mayBeUnassigned({ binding }: Node): boolean {
  return (
    binding?.declaration.kind === 'declare' &&
    binding.kind === 'variable' &&
    child(binding.declaration, 1).kind === 'none'
  )
}
