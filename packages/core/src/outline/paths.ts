import { limits } from '../rules'
import { initialiserOf, isReassigned, selectorOf } from './bindings'
import { type Import, type Node, bodyOf, child, isFunction, keyName, parentOf } from './node'

/** A variable and the fixed properties read from it: `user.address.city`. */
export interface Path {
  root: Node
  steps: string[]
}

export interface ResolvedPath extends Path {
  /** The variables that only stood for the path. */
  aliases: Node[]
}

export function pathOf(node: Node): Path | undefined {
  const steps: string[] = []
  let root = node
  for (; root.kind === 'member'; root = child(root, 0)) {
    const name = keyName(root)
    if (name === undefined) return undefined
    steps.push(name)
  }
  return root.kind === 'variable' ? { root, steps: steps.reverse() } : undefined
}

export const receiverOf = ({ root, steps }: Path): Path => ({ root, steps: steps.slice(0, -1) })
/** A step that stands for the call of an accessor. See `reactive/accessors.ts`. */
export const isAccessorStep = (step: string): boolean => /^\((\?|toValue|unref)?\)$/.test(step)

export const showPath = ({ root, steps }: Path): string =>
  steps.reduce((shown, step) => {
    if (!isAccessorStep(step)) return `${shown}.${step}`
    return step.length > 3 ? `${step.slice(1, -1)}(${shown})` : `${shown}()`
  }, root.text)
export const lastNameOf = ({ root, steps }: Path): string => steps.at(-1) ?? root.text

/** One text for each prefix of the path, the shortest first. Equal texts mean the same binding and steps. */
export function prefixKeys({ root, steps }: Path): string[] {
  let key = rootKey(root)
  const keys = [key]
  for (const step of steps) keys.push((key = withStep(key, step)))
  return keys
}

const rootKey = ({ text, binding }: Node): string => `${text}@${binding?.scope.order ?? ''}`
const withStep = (key: string, step: string): string => `${key}.${step.length}:${step}`

export const pathKey = ({ root, steps }: Path): string => steps.reduce(withStep, rootKey(root))
export const isUnder = (path: Path, keys: Set<string>): boolean =>
  keys.size > 0 && prefixKeys(path).some((key) => keys.has(key))

/** After `const { users } = api`, `users.get` resolves to `api.users.get`. An exported name is no alias. */
export function resolveAlias(path: Path): ResolvedPath {
  const resolved: ResolvedPath = { root: path.root, steps: path.steps, aliases: [] }
  while (resolved.aliases.length < limits.hops) {
    const { binding } = resolved.root
    if (binding?.kind !== 'variable' || binding.imported || binding.exportedAs || isReassigned(binding)) break
    const initialiser = initialiserOf(binding)
    const target = initialiser && pathOf(unwrapMemo(initialiser))
    if (!target || (target.root.binding && isReassigned(target.root.binding))) break
    const selector = selectorOf(binding)
    if (!selector.isExact) break
    resolved.aliases.push(resolved.root)
    resolved.root = target.root
    resolved.steps = [...target.steps, ...selector.steps, ...resolved.steps]
  }
  return resolved
}

/** The export that a path names: `useQuery` for both `{ useQuery as use }` and `library.useQuery`. */
export function importAt({ root, steps }: Path): Import | undefined {
  const imported = root.binding?.imported
  const [step] = steps
  if (!imported || step === undefined) return imported
  const isWhole = imported.name === '*' || imported.name === 'default'
  return isWhole && steps.length === 1 ? { source: imported.source, name: step } : undefined
}

/** What is called, through the `(0, library.fn)()` that module transforms write. */
export function calleeOf(call: Node): Node {
  const callee = child(call, 0)
  const isIndirect =
    callee.kind === 'sequence' && callee.children.length === 2 && child(callee, 0).kind === 'number'
  return isIndirect ? child(callee, 1) : callee
}

/** The last name of the function that a node calls, whatever its import's alias; else `''`. */
export function calledName(node: Node | undefined): string {
  if (node?.kind !== 'call' && node?.kind !== 'new') return ''
  const callee = calleeOf(node)
  if (callee.kind === 'member') return keyName(callee) ?? ''
  const imported = callee.binding?.imported?.name
  return imported && imported !== 'default' && imported !== '*'
    ? imported
    : callee.kind === 'variable'
      ? callee.text
      : ''
}

export const isHookName = (name: string): boolean => /^use([A-Z0-9]|$)/.test(name)

/** `useCallback(fn)` stands for `fn`, and `useMemo(() => value)` for `value`. */
export function unwrapMemo(node: Node): Node {
  const name = calledName(node)
  const callback = child(node, 1)
  if (name === 'useCallback') return callback
  if (name !== 'useMemo' || !isFunction(callback)) return node
  const first = child(bodyOf(callback), 0)
  return first.kind === 'return' ? child(first, 0) : node
}

/** The longest paths in an expression. A method's name is no part of its receiver's. */
export function pathsIn(node: Node, found: Path[] = []): Path[] {
  const path = pathOf(node)
  const parent = parentOf(node)
  if (!path) for (const part of node.children) pathsIn(part, found)
  else
    found.push(
      parent.kind === 'call' && calleeOf(parent) === node && path.steps.length > 0 ? receiverOf(path) : path,
    )
  return found
}
