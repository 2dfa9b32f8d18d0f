import { runtimeCallName } from '../../find/runtime-calls'
import { withoutQuery } from '../../module-paths'
import { sourcesOf } from '../../outline/bindings'
import { type Binding, type Node, child, isFunction, keyName, parentOf, returnsOf } from '../../outline/node'
import {
  type Path,
  calledName,
  calleeOf,
  isHookName,
  isUnder,
  pathOf,
  resolveAlias,
  unwrapMemo,
} from '../../outline/paths'
import { valueAt } from '../../outline/values'
import { findSharedState } from '../../reactive/shared'
import { derivationOf, isLive, isReactive } from '../../reactive/state'
import { limits, names } from '../../rules'
import type { SourceFile } from '../../source-file'
import { type Capture, type Recipe, makeCapture } from '../../term'
import { hash } from '../id/hash'
import { type Followed, portableStructureOf } from '../id/structure'
import { isDataCall, isDataMaker, isPlumbing } from '../kinds'
import { clockOf } from '../warnings/unstable'
import { mutationsOf } from './changes'
import { Collector } from './collector'
import { mergeCaptures } from './merge'
import { summaryOf } from './module-definitions'

export interface RecipeScope {
  file: SourceFile
  anchor: Node
  /** What the query function itself changes, which no key may hold. */
  unsettled: Set<string>
}

/** How many locals deep one recipe goes, all branches together. */
const BUDGET = 16

/**
 * A capture with no recipe falls back on its inputs, which may be opaque too. After `const db = connect(tenant)` and
 * `const rows = table(db)`, `rows.slice()` gives `rows` the input `db`, and `db` needs the recipe.
 */
export function giveRecipe(capture: Capture, find: (capture: Capture) => Recipe | undefined): void {
  capture.recipe = find(capture)
  if (capture.recipe) return
  // Two captures of one variable share their inputs.
  capture.inputs = capture.inputs.map((input) => ({ ...input }))
  for (const input of capture.inputs) giveRecipe(input, find)
}

/** After `const db = connect(tenant, 'eu')`, the key cannot see into `db`, so that code and `tenant` stand for it. */
export function recipeOf(written: Path, scope: RecipeScope, budget = { left: BUDGET }): Recipe | undefined {
  const { file, anchor } = scope
  const path = resolveAlias(written)
  const { binding } = path.root
  if (!binding?.isLocal || budget.left === 0 || isPlumbing(binding)) return undefined
  if (!isMade((path.steps.length > 0 && valueAt(path)) || path.root, new Set())) return undefined
  budget.left--

  const collector = new Collector(file, { query: { anchor, summaryOf } })
  const found = collector.collectSources(path).filter((input) => input.path.root.binding !== binding)
  return recipeFrom(path, found, [], collector, scope, budget)
}

/** With the field `params = computed(() => make(this.id()))`, that code and `this.id()` stand for `this.params()`. */
export function derivedRecipeOf(
  path: Path,
  use: Capture['use'],
  scope: RecipeScope,
  budget = { left: BUDGET },
): Recipe | undefined {
  const { file, anchor } = scope
  const { framework } = file
  // The inputs of a module's own service are captured anyway.
  const isWanted = use === 'value' || (path.root.text === 'this' && use !== 'truth' && use !== 'falsy')
  const source = isWanted && budget.left > 0 ? derivationOf(path, file) : undefined
  if (!framework || !source) return undefined
  budget.left--

  const collector = new Collector(file, { query: { anchor, summaryOf } })
  const found = collector.collect(source, source, 'value')
  const own = { subject: { root: path.root, steps: [] }, sources: [source] }
  const recipe = recipeFrom(path, found, [own], collector, scope, budget)
  // A class's getter may only hand out a service.
  const canChange = (input: Capture): boolean =>
    parentOf(source).kind !== 'method' || isLive(input.path, framework, file) || isReactive(input.path, file)
  return recipe.inputs.some(canChange) ? recipe : undefined
}

function recipeFrom(
  path: Path,
  captures: Capture[],
  own: Followed[],
  collector: Collector,
  scope: RecipeScope,
  budget: { left: number },
): Recipe {
  const { file, anchor, unsettled } = scope
  const found = [
    ...captures,
    // Stored digests hold an auto-import's field only where it is an argument.
    ...collector.importedFields
      .filter(({ root }) => root.binding)
      .map((field) => makeCapture(field, 'value')),
  ]
  const inputs = mergeCaptures([], found).filter(
    (input) =>
      !isUnder(input.path, unsettled) &&
      !isUnder(input.path, collector.assigned) &&
      clockOf(input, anchor) !== 'moving',
  )
  for (const input of inputs)
    giveRecipe(
      input,
      ({ path, use }) =>
        derivedRecipeOf(path, use, scope, budget) ??
        (use === 'value' ? recipeOf(path, scope, budget) : undefined),
    )
  const followed = [...own, ...collector.followed].map(({ subject, sources }) => ({
    subject,
    sources: sources.map(unwrapMemo),
  }))
  const structure = portableStructureOf(['made', ...path.steps].join(' '), followed, withoutQuery(file.path))
  const code = followed.flatMap(({ sources }) => sources)
  const { reads } = findSharedState(code, undefined, anchor, file)
  return { shape: hash(structure).slice(0, 8), inputs: [...inputs, ...reads] }
}

/** Whether it may be an opaque value that differs with what it was given. `useApi()` and `Number(id)` are not. */
function isMade(written: Node, seen: Set<Binding>): boolean {
  const node = unwrapMemo(written)
  const some = (nodes: Node[]): boolean => nodes.some((part) => isMade(part, seen))
  switch (node.kind) {
    case 'variable': {
      const { binding } = node
      if (!binding?.isLocal || seen.has(binding) || seen.size > limits.hops) return false
      seen.add(binding)
      const sources = sourcesOf(binding)
      // `const headers = new Headers()`, then `headers.set('org', org)`.
      const isBuilder = (source: Node): boolean =>
        ['call', 'new'].includes(source.kind) && !isDataMaker(source) && !isHookName(calledName(source))
      return some(sources) || (sources.some(isBuilder) && mutationsOf(binding).length > 0)
    }
    case 'member':
      return keyName(node) === undefined || some([child(node, 0)])
    case 'conditional':
      return node.children.slice(1).some((branch) => pathOf(branch) || some([branch]))
    case 'call':
    case 'new':
    case 'tagged':
      return isMadeByCall(node, seen)
    case 'object':
    case 'property':
    case 'array':
    case 'spread':
    case 'logical':
    case 'await':
      return some(node.children)
    default:
      return false
  }
}

function isMadeByCall(call: Node, seen: Set<Binding>): boolean {
  const name = calledName(call)
  const callee = calleeOf(call)
  if (runtimeCallName(call) || isDataMaker(call)) return false
  if (name === 'useMemo' || name === 'useState') {
    const given = child(call, 1)
    return (isFunction(given) ? returnsOf(given) : [given]).some((value) => isMade(value, seen))
  }
  if (isDataCall(call) && !names.predicateMethods.has(name)) return isMade(child(callee, 0), seen)
  return call.children.length > 1 || pathOf(callee)?.root.binding?.isLocal || isMade(callee, seen)
}
