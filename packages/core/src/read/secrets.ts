// The runtime digests a string by the field that it stands in. These rules serve a value that a key holds on its own.
import secretFields from '@query-autokey/rules/secrets.json'
import {
  type Binding,
  type Node,
  argumentsOf,
  child,
  isFunction,
  keyName,
  methodOf,
  parametersOf,
  parentOf,
} from '../outline/node'
import { calleeOf, pathKey, pathOf } from '../outline/paths'
import { valueAt } from '../outline/values'
import { limits, names } from '../rules'
import type { Capture } from '../term'
import { isDataCall, isDataMaker } from './kinds'

const ANY_CASE = new RegExp(secretFields.anyCase, 'i')
const CAMEL_CASE = new RegExp(secretFields.camelCase)

/** `Authorization`, `X-API-Key` and `secretKey`; not `token` or `secretId`. The runtime reads the same patterns. */
export const isSecretField = (name: string): boolean => ANY_CASE.test(name) || CAMEL_CASE.test(name)

/** Whether the runtime might digest this text, or a field of this name. It must then see even a literal. */
export function hintsAtSecret(text: string): boolean {
  const lower = text.toLowerCase()
  return [...names.secretHints].some((hint) => lower.includes(hint))
}

/**
 * True for `t` in `{ Authorization: 'Bearer ' + t }`, in `{ credentials: { key: t } }` and in
 * `headers.set('Authorization', t)`.
 */
export function feedsSecretField(start: Node): boolean {
  // Each reference, and whether the value is only a part of it. Reading a field of that may give another part.
  const pending = new Map([[start, false]])
  for (const [reference, wasPart] of pending) {
    let node = reference
    let isPart = wasPart
    while (!isSecretValue(node) && (isPacked(node) || passesOn(node, isPart))) {
      isPart ||= isPacked(node)
      node = parentOf(node)
    }
    if (isSecretValue(node)) return true
    const binding = holderOf(node)
    if (binding?.isLocal && pending.size <= limits.hops)
      for (const use of binding.references) if (!pending.has(use)) pending.set(use, isPart)
  }
  return false
}

/** The variable that is declared with this value, or the parameter of a helper. An export's callers must key alike. */
function holderOf(node: Node): Binding | undefined {
  const parent = parentOf(node)
  if (parent.kind === 'declare') return child(parent, 0).binding
  const callee = parent.kind === 'call' ? pathOf(calleeOf(parent)) : undefined
  const helper = callee && !callee.root.binding?.exportedAs ? valueAt(callee) : undefined
  return helper && isFunction(helper)
    ? parametersOf(helper)[argumentsOf(parent).indexOf(node)]?.binding
    : undefined
}

const isPacked = (node: Node): boolean =>
  ['property', 'object', 'array', 'spread'].includes(parentOf(node).kind)

function isSecretValue(node: Node): boolean {
  const parent = parentOf(node)
  if (parent.kind === 'call')
    return (
      child(parent, 2) === node &&
      child(parent, 1).kind === 'string' &&
      ['set', 'append'].includes(methodOf(parent) ?? '') &&
      isSecretField(child(parent, 1).text)
    )
  const field = parent.kind === 'assign' ? child(parent, 0) : parent
  const isField = field.kind === (parent.kind === 'assign' ? 'member' : 'property')
  return isField && child(parent, 1) === node && isSecretField(keyName(field) ?? '')
}

/** Whether the expression around `node` still holds its text. */
function passesOn(node: Node, isPart: boolean): boolean {
  const parent = parentOf(node)
  const isFirst = child(parent, 0) === node
  switch (parent.kind) {
    case 'template':
    case 'logical':
    case 'await':
      return true
    case 'binary':
      return parent.text === '+'
    case 'conditional':
      return !isFirst
    case 'member':
      return isFirst && !isPart
    case 'call':
      return isFirst ? isDataCall(parent) : isDataMaker(parent)
    default:
      return false
  }
}

/** Marks the captures that hold a secret, so that a digest stands for them. */
export function markSecrets(captures: Capture[], mentions: Capture[]): void {
  const secrets = new Set(mentions.filter(holdsSecret).map(({ path }) => pathKey(path)))
  for (const capture of captures) {
    capture.isSecret = secrets.has(pathKey(capture.path)) && capture.use === 'value'
    markSecrets(capture.inputs, capture.inputs)
  }
}

export const holdsSecret = ({ path }: Capture): boolean =>
  isSecretField(path.steps.at(-1) ?? '') || feedsSecretField(path.root)
