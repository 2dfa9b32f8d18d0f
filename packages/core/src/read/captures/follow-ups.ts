// A follow-up is what a query function does after its fetch, and whose result it does not use.
import { initialiserOf } from '../../outline/bindings'
import {
  type Binding,
  type Node,
  argumentsOf,
  child,
  contains,
  findDescendant,
  isGlobal,
  isStatement,
  methodOf,
  ownerOf,
  parentOf,
  targetsOf,
} from '../../outline/node'
import { type Path, calleeOf, pathKey, pathOf, prefixKeys } from '../../outline/paths'
import { limits, names } from '../../rules'
import { type EffectScope, isEffect, isInner, sideEffectOf } from '../side-effects'
import { isDropped } from './changes'

/**
 * Whether a value reaches neither the request nor the result, as `seen` in `if (seen.has(row.id)) refresh(row.owner)`.
 * `code` is the query function and its helpers.
 */
export function missesResult(start: Node, code: Node[], scope: EffectScope): boolean {
  const pending = new Set([start])
  for (const reference of pending) {
    if (pending.size > limits.hops) return false
    if (sideEffectOf(reference, scope)) continue
    const statement = statementAround(reference, scope)
    if (!statement || (statement.kind !== 'declare' && !comesAfterFetch(statement, code, scope))) return false
    const filled: Binding[] = []
    if (findDescendant(statement, (node) => shapesResult(node, statement, filled, scope))) return false
    const declared = statement.kind === 'declare' ? targetsOf(child(statement, 0)) : []
    for (const binding of [...filled, ...declared.map((target) => target.binding)])
      for (const use of binding?.references ?? [])
        if (code.some((unit) => contains(unit, use))) pending.add(use)
  }
  return true
}

/** The outermost statement that holds the reference and not the fetch. */
function statementAround(reference: Node, { fn, anchor, mainCall }: EffectScope): Node | undefined {
  let statement: Node | undefined
  for (let node: Node | undefined = reference; node; node = node.parent) {
    if (node === mainCall) return undefined
    if ([fn, anchor, mainCall].some((inner) => inner && contains(node, inner))) break
    if (isStatement(node)) statement = node
  }
  return statement
}

/** Where the call that gives the result is not in sight, each awaited value may be a part of it. */
function comesAfterFetch(statement: Node, code: Node[], { fn, mainCall }: EffectScope): boolean {
  if (mainCall && code.some((unit) => contains(unit, mainCall) && contains(unit, statement)))
    return mainCall.last < statement.order
  if (!contains(fn, statement)) return false
  const isFetch = (node: Node): boolean => node.kind === 'await' && !isStatement(node)
  return (
    !!findDescendant(fn, (node) => isFetch(node) && node.last < statement.order) &&
    !findDescendant(fn, (node) => isFetch(node) && node.order > statement.last)
  )
}

/** A list that the statement only fills is noted in `filled`, so that its uses can be asked in turn. */
function shapesResult(node: Node, statement: Node, filled: Binding[], scope: EffectScope): boolean {
  const changes = (path: Path | undefined): boolean => {
    const binding = path?.root.binding
    if (!binding || !isInner(path.root, scope) || !startsFresh(binding)) return true
    filled.push(binding)
    return false
  }
  switch (node.kind) {
    case 'return':
      return !contains(statement, ownerOf(node))
    case 'throw':
    case 'yield':
    case 'too-deep':
      return true
    case 'unary':
      return node.text === 'delete'
    case 'assign':
    case 'update':
      return !isEffect(node, scope) && changes(pathOf(child(node, 0)))
    case 'call': {
      const callee = pathOf(calleeOf(node))
      const method = methodOf(node) ?? ''
      if (!callee || isEffect(node, scope)) return false
      if (isInner(callee.root, scope)) {
        if (callee.steps.length === 0) return true
        const mutates = names.mutatingMethods.has(method) || method === 'sort' || method === 'reverse'
        return (mutates || (isDropped(node) && !names.callbackMethods.has(method))) && changes(callee)
      }
      return (
        isDropped(node) &&
        argumentsOf(node).some(
          (argument) => isGlobal(callee.root, 'Object') || isReadAgain(argument, statement, scope),
        )
      )
    }
    default:
      return false
  }
}

/** It is no other name for a part of the result. */
function startsFresh(binding: Binding): boolean {
  const value = initialiserOf(binding)
  const isEmpty = !value || value.children.length <= Number(value.kind === 'new')
  return binding.kind === 'variable' && isEmpty && value?.kind !== 'variable'
}

/** `sortInPlace(rows)` shapes the result when `return rows` follows. */
function isReadAgain(argument: Node, statement: Node, scope: EffectScope): boolean {
  const given = pathOf(argument)
  if (!given || !isInner(given.root, scope)) return false
  return (given.root.binding?.references ?? []).some((reference) => {
    let read = reference
    while (pathOf(parentOf(read))?.root === reference) read = parentOf(read)
    const path = pathOf(read)
    return reference.order > statement.last && path && prefixKeys(path).includes(pathKey(given))
  })
}
