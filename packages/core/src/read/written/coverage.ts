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
import { limits, names } from '../../rules'
import { type Capture, makeCapture } from '../../term'
import { mutationsOf, statementsAround } from '../captures/changes'
import { KEYWORD_GLOBALS } from '../globals'
import { isDataMaker } from '../kinds'
import { type DerivationScope, isMadeFromHeld } from './derived'

/** The variables that a written key accounts for. */
export class Coverage {
  private readonly paths: Set<string>
  private readonly prefixes: Set<string>
  /** Those of `paths` whose whole value is in the key. Few keys need it. */
  private held: Set<string> | undefined
  private readonly derived = new Map<Binding, boolean>()
  private readonly made = new Map<Binding, boolean>()

  constructor(
    private readonly key: Node,
    private readonly scope: Omit<DerivationScope, 'isHeld'>,
  ) {
    const mentioned = pathsBehind(key, () => true)
    this.paths = new Set(mentioned.map(pathKey))
    this.prefixes = new Set(mentioned.flatMap(prefixKeys))
  }

  /** The quick part of `covers`, which settles most variables. Unlike the rest, it adds nothing to `addedToCovered`. */
  mentions({ path, use }: Capture): boolean {
    const isOnlyTested = use === 'truth' || use === 'falsy'
    return (isOnlyTested && this.prefixes.has(pathKey(path))) || isAmong(path, this.paths)
  }

  covers(capture: Capture): boolean {
    return this.mentions(capture) || this.coversPath(capture.path, 0) || this.isMade(capture.path)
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
      .filter(({ root: { binding, text } }) =>
        binding ? isVariable(binding) && contains(binding.scope, anchor) : names.requestGlobals.has(text),
      )
      .sort((a, b) => a.root.order - b.root.order)
      .map((path) => makeCapture(path, 'value'))
  }

  private isMade({ root: { binding } }: Path): boolean {
    if (!binding?.isLocal) return false
    const isMade =
      this.made.get(binding) ??
      isMadeFromHeld(binding, {
        ...this.scope,
        isHeld: (path) => isAmong(path, (this.held ??= heldIn(this.key))),
      })
    this.made.set(binding, isMade)
    return isMade
  }

  private coversPath(path: Path, depth: number): boolean {
    if (isAmong(path, this.paths)) return true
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

  /**
   * With `page` in the key, `const offset = page * 20` adds nothing. This asks less than `isMadeFromHeld`, and must:
   * stored keys lack such a constant even where it reads an imported field or is pushed into.
   */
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

const isAmong = (path: Path, keys: Set<string>): boolean =>
  isUnder(path, keys) || isUnder(resolveAlias(path), keys)

/** The paths in a key. A constant among them mentions whatever it is made from, if `follows` says so. */
function pathsBehind(key: Node, follows: (constant: Path, source: Node) => boolean): Path[] {
  const found = new Map<string, Path>()
  const pending = pathsIn(key)
  for (const path of pending) {
    if (found.has(pathKey(path))) continue
    found.set(pathKey(path), path)
    const { binding } = path.root
    if (!binding?.isLocal || isReassigned(binding) || pending.length > limits.localDefinitions) continue
    const resolved = resolveAlias(path)
    const value = valueAt(path)
    const sources = resolved.aliases.length > 0 ? [] : value ? [value] : sourcesOf(binding)
    if (resolved.aliases.length > 0) pending.push(resolved)
    for (const source of sources.map(unwrapMemo)) if (follows(path, source)) pathsIn(source, pending)
  }
  return [...found.values()]
}

/** With `const count = countOf(items)` in the key, `toParams(items)` can still change alone. */
function heldIn(key: Node): Set<string> {
  const keepsAll = ({ root }: Path, source: Node): boolean =>
    root === key ||
    ['array', 'object', 'template'].includes(source.kind) ||
    (source.kind === 'call' && isDataMaker(source))
  return new Set(pathsBehind(key, keepsAll).map(pathKey))
}

export const runsCode = (node: Node): boolean =>
  isFunction(node) || ['call', 'new', 'tagged', 'await', 'yield'].includes(node.kind)
