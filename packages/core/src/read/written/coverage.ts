import { initialiserOf, isReassigned, isVariable, sourcesOf } from '../../outline/bindings'
import { type Binding, type Node, findDescendant, isFunction, parentOf } from '../../outline/node'
import {
  type Path,
  calleeOf,
  isUnder,
  pathKey,
  pathOf,
  prefixKeys,
  receiverOf,
  resolveAlias,
  unwrapMemo,
} from '../../outline/paths'
import { valueAt } from '../../outline/values'
import { limits } from '../../rules'
import type { Capture } from '../../term'
import { KEYWORD_GLOBALS } from '../globals'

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

/** The variables that a written key accounts for. */
export class Coverage {
  private readonly paths = new Set<string>()
  private readonly prefixes = new Set<string>()
  private readonly derived = new Map<Binding, boolean>()

  constructor(key: Node) {
    const pending = pathsIn(key)
    for (const path of pending) {
      if (this.paths.has(pathKey(path))) continue
      this.paths.add(pathKey(path))
      for (const prefix of prefixKeys(path)) this.prefixes.add(prefix)
      // A constant in the key mentions whatever it is made from.
      const { binding } = path.root
      if (!binding?.isLocal || isReassigned(binding) || pending.length > limits.localDefinitions) continue
      const resolved = resolveAlias(path)
      const value = valueAt(path)
      if (resolved.aliases.length > 0) pending.push(resolved)
      else for (const source of value ? [value] : sourcesOf(binding)) pathsIn(unwrapMemo(source), pending)
    }
  }

  covers({ path, use }: Capture): boolean {
    const isOnlyTested = use === 'truth' || use === 'falsy'
    return (isOnlyTested && this.prefixes.has(pathKey(path))) || this.coversPath(path, 0)
  }

  private coversPath(path: Path, depth: number): boolean {
    if (isUnder(path, this.paths) || isUnder(resolveAlias(path), this.paths)) return true
    const { binding } = path.root
    if (!binding?.isLocal || depth > limits.hops) return false
    let isDerived = this.derived.get(binding)
    if (isDerived === undefined) {
      this.derived.set(binding, false)
      isDerived = this.isComputedFromKey(binding, depth)
      this.derived.set(binding, isDerived)
    }
    return isDerived
  }

  /** With `page` in the key, `const offset = page * 20` adds nothing. */
  private isComputedFromKey(binding: Binding, depth: number): boolean {
    if (binding.kind !== 'variable' || isReassigned(binding) || !initialiserOf(binding)) return false
    return sourcesOf(binding)
      .map(unwrapMemo)
      .every((source) => {
        if (findDescendant(source, runsCode)) return false
        return pathsIn(source).every((input) => {
          const { binding: inputBinding, text } = input.root
          const isFixed = inputBinding ? !isVariable(inputBinding) : KEYWORD_GLOBALS.includes(text)
          return isFixed || this.coversPath(input, depth + 1)
        })
      })
  }
}

const runsCode = (node: Node): boolean =>
  isFunction(node) || ['call', 'new', 'tagged', 'await', 'yield'].includes(node.kind)
