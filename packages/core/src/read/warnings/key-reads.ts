// Code that reads a generated key as if its author had written it.
import { type Diagnostic, diagnose } from '../../diagnostics'
import { runtimeCallName } from '../../find/runtime-calls'
import type { Site } from '../../find/sites'
import {
  type Node,
  argumentsOf,
  child,
  isFunction,
  keyName,
  parametersOf,
  parentOf,
} from '../../outline/node'
import { calledName, calleeOf, pathOf, resolveAlias } from '../../outline/paths'
import { valueAt } from '../../outline/values'
import { limits, names } from '../../rules'
import { resolveFunction } from '../fetch/function'
import { type FunctionFacts, effectScopeOf } from '../function-facts'
import { isAside } from './hidden-inputs'

/** `({ queryKey }) => getUser(queryKey[1])`, and `byKey(queryKey)`, which may do the same. */
export function findKeyAsInput(facts: FunctionFacts, label: Node): Diagnostic[] {
  const uses = keyUsesIn(facts.fn).filter((use) => !namesEntry(use))
  const isIndexed = uses.some((use) => positionAt(use) !== undefined)
  if (!isIndexed && uses.every((use) => isAside(use, effectScopeOf(facts)))) return []
  return [diagnose('hidden-input', label, isIndexed ? 'queryKey[…]' : 'queryKey')]
}

/** `placeholderData: (last, query) => (query.queryKey[2] === site ? last : undefined)`. A prefix has known places. */
export function findKeyPositions({ options, prefix }: Site): Diagnostic[] {
  const elements = prefix ? argumentsOf(prefix) : []
  const known = elements.some(({ kind }) => kind === 'spread') ? Infinity : elements.length
  return options.flatMap((option) => {
    const name = option.kind === 'property' ? keyName(option) : undefined
    if (name === undefined || name === 'queryFn') return []
    const isLost = keyUsesIn(child(option, 1)).some((use) => (positionAt(use) ?? -1) >= known)
    return isLost ? diagnose('key-position', child(option, 0), name) : []
  })
}

/** The function that an expression stands for, if it is written in this file. */
function functionAt(node: Node): Node | undefined {
  const resolved = resolveFunction(node)
  const path = pathOf(resolved)
  const value = path ? valueAt(resolveAlias(path)) : resolved
  return value && isFunction(value) ? value : undefined
}

/** Where the `queryKey` of a function's parameters ends up, through variables and this file's helpers. */
function keyUsesIn(start: Node): Node[] {
  const uses: Node[] = []
  const fn = functionAt(start)
  // Each expression or pattern, and whether it is the key itself or the object that has it.
  const pending = new Map((fn ? parametersOf(fn) : []).map((parameter) => [parameter, false]))
  const add = (node: Node, isKey: boolean): unknown => pending.has(node) || pending.set(node, isKey)
  for (const [node, isKey] of pending) {
    if (pending.size > limits.localDefinitions) break
    const parent = parentOf(node)
    const parameter = parent.kind === 'call' ? parameterFor(node, parent) : undefined
    if (node.binding?.identifier === node) for (const use of node.binding.references) add(use, isKey)
    else if (node.kind === 'default') add(child(node, 0), isKey)
    else if (node.kind === 'object-pattern' && !isKey) {
      for (const part of node.children)
        if (part.kind === 'spread') add(child(part, 0), false)
        else if (keyName(part) === 'queryKey') add(child(part, 1), true)
    } else if (parent.kind === 'logical' && (parent.text !== '&&' || child(parent, 1) === node))
      add(parent, isKey)
    else if (parent.kind === 'declare' && child(parent, 1) === node) add(child(parent, 0), isKey)
    else if (parameter) add(parameter, isKey)
    else if (isKey) uses.push(node)
    else if (parent.kind === 'member' && keyName(parent) === 'queryKey') add(parent, true)
  }
  return uses
}

function parameterFor(argument: Node, call: Node): Node | undefined {
  const helper = functionAt(calleeOf(call))
  return helper && parametersOf(helper)[argumentsOf(call).indexOf(argument)]
}

/** The last place that a use reads; `Infinity` where that is counted from the end, or computed. */
function positionAt(use: Node): number | undefined {
  if (use.kind === 'array-pattern' && use.children.length > 0)
    return use.children.some(({ kind }) => kind === 'spread') ? Infinity : use.children.length - 1
  const member = parentOf(use)
  if (member.kind !== 'member' || child(member, 0) !== use) return undefined
  const name = keyName(member)
  if (name !== undefined && /^\d+$/.test(name)) return Number(name)
  return name === undefined || name === 'at' || name === 'slice' ? Infinity : undefined
}

/** `client.getQueryData(queryKey)` and `unkeyed(queryKey)` take the key for what it is. */
function namesEntry(use: Node): boolean {
  const isField = parentOf(use).kind === 'property' && keyName(parentOf(use)) === 'queryKey'
  const call = parentOf(isField ? parentOf(parentOf(use)) : use)
  return runtimeCallName(call) === 'unkeyed' || names.cacheMethods.has(calledName(call))
}
