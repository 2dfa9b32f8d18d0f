import { selectorOf, sourcesOf } from '../../outline/bindings'
import {
  type Binding,
  type Node,
  argumentsOf,
  child,
  contains,
  isFunction,
  ownerOf,
  parametersOf,
  parentOf,
  returnsOf,
} from '../../outline/node'
import { calledName, calleeOf, isHookName, pathOf, resolveAlias } from '../../outline/paths'
import { runnersOf } from '../../outline/reach'
import { fieldOf, valueAt } from '../../outline/values'
import { limits, names } from '../../rules'
import type { Capture } from '../../term'
import { mutationsOf } from '../captures/changes'
import { globalNamesOf } from '../globals'

/** `moving` differs on each render. `day` is cut or formatted from the clock, and so stands still for long. */
export type Clock = 'moving' | 'day'

export function clockOf({ path }: Capture, anchor: Node): Clock | undefined {
  const runners = runnersOf(anchor)
  const helpers = new Set<Node>()
  const seen = new Set<Binding>()
  const pending: [node: Node, isCut: boolean][] = [[path.root, false]]
  let clock: Clock | undefined
  for (const [node, wasCut] of pending) {
    const { binding } = node
    const name = calledName(node)
    const isCached = node.kind === 'assign' && !child(node, 0).binding?.isLocal
    if (isFunction(node) || isHookName(name) || names.coarseTimes.has(name) || isCached) continue
    const source = sourceNameOf(node)
    if (
      source &&
      (!wasCut ||
        !(source.endsWith('now') || source.startsWith('Temporal') || names.clockFactories.has(source)))
    )
      return 'moving'
    if (source) clock = 'day'
    const isCut = wasCut || isDayCut(node) || (binding !== undefined && mutationsOf(binding).some(isDayCut))
    const follow = (nodes: Node[]): void => nodes.forEach((next) => pending.push([next, isCut]))
    follow(node.children)

    const helper = helperCalledBy(node)
    if (helper && !helpers.has(helper) && helpers.size <= limits.hops) {
      helpers.add(helper)
      follow(returnsOf(helper))
    }
    if (!binding?.isLocal || seen.has(binding) || seen.size > limits.hops) continue
    seen.add(binding)
    // What a `useMemo` callback declares is made once, as is what an outer function declares.
    const owner = ownerOf(binding.identifier)
    const runsEachTime = runners.includes(owner) && calledName(owner.parent) !== 'useMemo'
    if (runsEachTime || helpers.has(owner)) follow(sourcesOf(binding))
    if (!runsEachTime || binding.kind !== 'parameter') continue
    const given = givenTo(binding, node === path.root ? path.steps : [])
    for (const argument of given) runners.push(ownerOf(argument))
    follow(given)
  }
  return clock
}

/** The name of the clock or random source that a node calls. */
export function sourceNameOf(node: Node): string | undefined {
  const path = node.kind === 'call' || node.kind === 'new' ? pathOf(calleeOf(node)) : undefined
  if (!path || path.root.binding?.isLocal) return undefined
  const name = path.steps.length === 0 ? calledName(node) : globalNamesOf(path).join('.')
  const isSource =
    names.randomSources.has(name) || (names.clockFactories.has(name) && node.children.length === 1)
  return isSource ? name : undefined
}

/** `.slice(0, 10)`, `.split('T')`, `format(now, 'yyyy-MM-dd')`, `.setHours(0, 0, 0, 0)` or `Math.floor(now / DAY)`. */
function isDayCut(node: Node): boolean {
  if (node.kind !== 'call') return false
  const name = calledName(node)
  const [first, second] = [child(node, 1), child(node, 2)]
  if (['slice', 'substring', 'substr'].includes(name))
    return first.text === '0' && second.kind === 'number' && Number(second.text) <= 16
  if (name === 'split') return first.text === 'T'
  if (name === 'floor' || name === 'trunc') return first.text === '/' && child(first, 1).text !== '1000'
  if (name.startsWith('set') && node.children.length < 5) return false
  const pattern = argumentsOf(node).find(({ kind }) => kind === 'string')
  if (pattern && name.toLowerCase().includes('format')) return !/[sSxXT]/.test(pattern.text)
  return names.dayCuts.has(name)
}

function helperCalledBy(node: Node): Node | undefined {
  const path = node.kind === 'call' ? pathOf(calleeOf(node)) : undefined
  const value = path && valueAt(resolveAlias(path))
  return value && isFunction(value) ? value : undefined
}

/** What this file's functions pass for a parameter, other than once in a `useMemo`. */
function givenTo(parameter: Binding, steps: string[]): Node[] {
  const fn = ownerOf(parameter.identifier)
  const selector = selectorOf(parameter)
  const index = parametersOf(fn).findIndex((pattern) => contains(pattern, parameter.identifier))
  const factory = parentOf(fn).kind === 'declare' ? child(parentOf(fn), 0).binding : undefined
  return (index < 0 ? [] : (factory?.references ?? [])).slice(0, limits.hops).flatMap((reference) => {
    const call = parentOf(reference)
    const caller = ownerOf(call)
    if (
      call.kind !== 'call' ||
      child(call, 0) !== reference ||
      !isFunction(caller) ||
      calledName(caller.parent) === 'useMemo'
    )
      return []
    let value = child(call, index + 1)
    for (const step of [...selector.steps, ...steps]) {
      if (value.kind !== 'object') break
      const field = fieldOf(value, step)
      if (!field) return []
      value = field
    }
    return value.kind === 'none' ? [] : value
  })
}
