// Writes a filter as a `keyOf`.
import { type Node, calledName, child, isFunction, methodOf, parentOf } from '@query-autokey/core'
import {
  type Key,
  type Ref,
  type Shape,
  holderOf,
  idOfKey,
  isVariable,
  leavesOf,
  variablesOf,
  wordOf,
} from '@query-autokey/project'
import { all } from '../rewrite/source'
import { type Bound, bindKey, idWith, isBound, substituted } from './binding'
import type { Branch, Trial } from './trial'
import { mayLackValue } from './types'
import { type KeyCode, type Setting, callCode, fetchOf, pairsIn, spreadCode, withRefsOpened } from './key-of'

const isFixed = (shape: Shape): boolean => leavesOf([shape]).every(({ kind }) => kind === 'literal')
const usesBound = (shape: Shape, bound: Bound): boolean => pairsIn([shape], bound).length > 0

/** As much of an argument as the filter fixes: of `{ org, page }`, `{ org }`. */
function fixedPartOf(arg: Shape, bound: Bound): Shape | undefined {
  if (isBound([arg], bound)) return arg
  if (arg.kind !== 'object' || arg.spreads.length > 0) return undefined
  const fields = [...arg.fields]
    .filter(([, value]) => usesBound(value, bound))
    .map(([name, value]) => [name, fixedPartOf(value, bound)] as const)
  return fields.every((field): field is [string, Shape] => field[1] !== undefined)
    ? { kind: 'object', fields: new Map(fields), spreads: [] }
    : undefined
}

/** The words in `call('users', 'list')` are as much its name as `call` is. Gives how many all these queries start with. */
export function namingArgumentsOf(trials: Trial[]): number {
  const [first = [], ...others] = trials.map(({ branches }) => branches[0]?.args.map(wordOf) ?? [])
  const end = first.findIndex((word, index) => word === undefined || others.some((it) => it[index] !== word))
  return end < 0 ? first.length : end
}

/** The arguments that a filter fixes, if they are the first ones of the generated key and nothing else. */
function fixedArguments(
  { forms, branches }: Trial,
  filter: Key,
  least: number,
): { bound: Bound; args: Shape[] } | undefined {
  const [[form, otherForm], [branch, other]] = [forms, branches]
  const bound = form && !otherForm && branch && !other ? bindKey(form, filter, false) : undefined
  if (!bound || !branch || !form || !isBound(branch.name, bound)) return undefined
  const count = Math.max(least, branch.args.findLastIndex((arg) => usesBound(arg, bound)) + 1)
  const args = all(branch.args.slice(0, count).map((arg) => fixedPartOf(arg, bound)))
  const holds = args && holderOf([...branch.name, ...args])
  return holds && variablesOf(form).every((it) => !bound.has(it.id) || holds(it))
    ? { bound, args }
    : undefined
}

/** Its name says nothing of the data: `fetch`, `unwrap` in `unwrap(get(url))`, or `getApi` in `getApi().get(url)`. */
function isHelper(trial: Trial, branch: Branch, args: Shape[]): boolean {
  const fetch = fetchOf(trial)
  const [first] = fetch?.arguments ?? []
  const isRequest = (node: Node | undefined): boolean =>
    node !== undefined &&
    (node.kind === 'await' ||
      isFunction(node) ||
      (node.kind === 'call' && !/^(String|Number|toString|join|trim)$/.test(calledName(node))))
  let result = fetch?.call
  while (result && parentOf(result).kind === 'await') result = parentOf(result)
  const member = result && parentOf(result)
  const next =
    member?.kind === 'member' && child(parentOf(member), 0) === member ? parentOf(member) : undefined
  const isGetter =
    fetch?.arguments.length === 0 &&
    next?.kind === 'call' &&
    !/^(then|catch|finally)$/.test(methodOf(next) ?? '')
  const [url] = branch.args
  const takesUrl =
    url !== undefined && (isVariable(url) ? url.start !== undefined : wordOf(url)?.startsWith('/') === true)
  return (
    isGetter ||
    isRequest(first) ||
    (args.length === 0 && (takesUrl || !branch.query.origin?.path.root.binding))
  )
}

/** A `keyOf` that reaches just the entries of these queries that `filter` does, and its value. */
export function filterKeyOf(
  trials: Trial[],
  least: number,
  filter: Key,
  at: Ref,
  setting: Setting,
): (KeyCode & { key: Key }) | undefined {
  const [trial] = trials
  const [branch] = trial?.branches ?? []
  const origin = branch?.query.origin
  if (
    !trial ||
    !branch ||
    !origin?.name ||
    trials.some(({ branches: [it] }) => it?.callee !== branch.callee || it.query.origin?.name !== origin.name)
  )
    return undefined
  const fixed = all(trials.map((it) => fixedArguments(it, filter, least)))
  const [first] = fixed ?? []
  if (!first || !fixed?.every(({ args, bound }) => idWith(args, bound) === idWith(first.args, first.bound)))
    return undefined
  const callee =
    setting.movesAll || !isHelper(trial, branch, first.args)
      ? setting.namer.calleeAt(origin, trial, at)
      : undefined
  if (!callee) return undefined

  const { args } = first
  const bound = withRefsOpened(first.bound, at, setting.project)
  // A call drops a trailing `undefined`, has the id of a private function, and may ask for more of an object.
  const isCall =
    args.length > 0 &&
    idOfKey(args) === idOfKey(branch.args) &&
    origin.kind === 'shared' &&
    [...bound.values()].every(
      (value) => !mayLackValue(value) && (isVariable(value) || isFixed(value)) && value.kind !== 'object',
    )
  const call = isCall ? callCode(trial, branch, callee, bound, at, setting) : undefined
  const spread = call?.isSure ? undefined : spreadCode(callee, branch, args, bound, at, setting)
  const code =
    spread ??
    (call && {
      imports: callee.imports,
      args: args.map((shape) => substituted(shape, first.bound)),
      write: (keyOf: () => string) => `${keyOf()}(() => ${call.code})`,
    })
  return code && { ...code, key: [...branch.name, ...args].map((shape) => substituted(shape, first.bound)) }
}
