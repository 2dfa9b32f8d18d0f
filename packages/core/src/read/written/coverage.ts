import { initialiserOf, isReassigned, isVariable, sourcesOf } from '../../outline/bindings'
import { type Binding, type Node, contains, findDescendant, isFunction } from '../../outline/node'
import {
  type Path,
  isUnder,
  pathKey,
  pathsIn,
  prefixKeys,
  resolveAlias,
  unwrapMemo,
} from '../../outline/paths'
import { valueAt } from '../../outline/values'
import { limits } from '../../rules'
import { type Capture, makeCapture } from '../../term'
import { mutationsOf, statementsAround } from '../captures/changes'
import { KEYWORD_GLOBALS } from '../globals'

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

  /** True for `record` when the key holds `record.id`. */
  holdsIdOf(path: Path): boolean {
    return [path, resolveAlias(path)].some(({ root, steps }) =>
      ['id', 'Id', 'ID', '_id'].some((id) => this.paths.has(pathKey({ root, steps: [...steps, id] }))),
    )
  }

  /** `tag` after `const tags = []` and `tags.push(tag)`: `tags` looked constant, and was taken as covered. */
  addedToCovered(anchor: Node): Capture[] {
    const covered = [...this.derived].filter(([, isDerived]) => isDerived).map(([binding]) => binding)
    return covered
      .flatMap((binding) => statementsAround(mutationsOf(binding), binding, anchor))
      .flatMap((statement) => pathsIn(statement))
      .filter(({ root: { binding } }) => binding && isVariable(binding) && contains(binding.scope, anchor))
      .sort((a, b) => a.root.order - b.root.order)
      .map((path) => makeCapture(path, 'value'))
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

export const runsCode = (node: Node): boolean =>
  isFunction(node) || ['call', 'new', 'tagged', 'await', 'yield'].includes(node.kind)
