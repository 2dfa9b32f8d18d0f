// Writes a filter or a look-up as a `keyOf`.
import {
  type ResolvedOptions,
  findFetch,
  isFunction,
  parametersOf,
  resolveFunction,
  startOf,
} from '@query-autokey/core'
import {
  type Definitions,
  type Ref,
  type Shape,
  KeyReader,
  idOfKey,
  isVariable,
  leavesOf,
  mayBeUndefined,
  refTo,
  variablesOf,
} from '@query-autokey/project'
import { isNamedLikeId } from './uses'
import { isTypeScript } from '../eject/adapt'
import type { WantedImport } from '../rewrite/imports'
import { type Bound, bindKey, idWith, substituted } from './binding'
import { type Callee, calleeAt } from './callee'
import { SourceWriter, all, textOf } from '../rewrite/source'
import type { Trial } from './trial'

export interface KeyOfCode {
  /** The elements of the key, given the name that `keyOf` has in the file. The first is the call. */
  write: (keyOf: string) => string[]
  imports: WantedImport[]
  key: Shape[]
}

export interface Setting {
  definitions: Definitions
  options: ResolvedOptions
}

/** JSON for sure, which a key holds as it is. */
const isPlainData = (shape: Shape): boolean =>
  leavesOf([shape]).every((leaf) => !mayBeUndefined(leaf) && (leaf.kind === 'literal' || isNamedLikeId(leaf)))

const isBound = (shapes: Shape[], bound: Bound): boolean =>
  variablesOf(shapes).every(
    ({ id, kind, inputs }) => kind === 'constant' || bound.has(id) || (inputs && isBound(inputs, bound)),
  )

/** The arguments of the query's own call, with the bound values in them. */
function argumentsAt(
  trial: Trial,
  at: Ref,
  bound: Bound,
  { definitions, options }: Setting,
): string[] | undefined {
  const { file, fn } = trial.declared
  const [branch] = trial.branches
  const fetch = findFetch(resolveFunction(fn), { ...file.plan.file, options })
  if (!branch?.query.isPlain || !branch.origin || !fetch || fetch.via.length > 0) return undefined
  const keyed = fetch.arguments.slice(0, branch.query.arguments.length)
  const shapes = keyed.map((node) => new KeyReader(definitions).ofValue(refTo(node, file)))
  // An argument that is left out in the middle, or in part, would shift the others.
  const generated = new KeyReader(definitions).ofTerms(branch.query.arguments, file)
  if (idOfKey(shapes) !== idOfKey(generated) || !isBound(shapes, bound)) return undefined
  const isTyped = isTypeScript(at.file)
  if (isTyped) {
    const { value, file: home = file } = definitions.of(file, branch.origin.path).found ?? {}
    const dropped =
      value && isFunction(value) ? parametersOf(value).slice(keyed.length, fetch.arguments.length) : undefined
    const isOptional = dropped?.every(
      ({ kind, source }) => kind === 'default' || /^[\w$]+\?/.test(home.code.slice(startOf(source))),
    )
    const isCast = keyed.some((node) => /\b(as|satisfies)\b/.test(textOf(refTo(node, file))))
    if ((fetch.arguments.length > keyed.length && !isOptional) || isCast) return undefined
  }
  const writer = new SourceWriter(at, definitions, bound)
  return all(shapes.map((shape) => writer.shape(shape, isTyped)))
}

/** `keyOf(() => getUser(id))`, or else `[...keyOf(getUser), id]`, which has no types and encodes nothing. */
function codeOf(
  { code, imports }: Callee,
  key: Shape[],
  args: string[] | undefined,
  at: Ref,
  definitions: Definitions,
): KeyOfCode | undefined {
  if (args) return { write: (keyOf) => [`${keyOf}(() => ${code}(${args.join(', ')}))`], imports, key }
  const writer = new SourceWriter(at, definitions)
  const rest = key.slice(1).every(isPlainData)
    ? all(key.slice(1).map((shape) => writer.shape(shape)))
    : undefined
  return rest && { write: (keyOf) => [`${keyOf}(${code})`, ...rest], imports, key }
}

/** The whole generated key of the query, for the values in `bound`. */
export function exactKeyOf(trial: Trial, bound: Bound, at: Ref, setting: Setting): KeyOfCode | undefined {
  const [branch, other] = trial.branches
  if (!branch?.origin || other || !branch.query.isPlain || !isBound(branch.key, bound)) return undefined
  const { parts, origin } = branch
  const isPrivate = origin.kind === 'private'
  if (parts.marker || parts.captures.length > 0 || parts.via?.length || (parts.id && !isPrivate))
    return undefined
  const callee = calleeAt(origin, trial.declared.file, at, setting.definitions)
  const args = argumentsAt(trial, at, bound, setting)
  const key = branch.key.map((shape) => substituted(shape, bound))
  return callee && (args || !isPrivate) ? codeOf(callee, key, args, at, setting.definitions) : undefined
}

/** The arguments that a filter fixes, if they are the first ones of the generated key and nothing else. */
function fixedArguments(
  { declared, branches }: Trial,
  filter: Shape[],
): { bound: Bound; args: Shape[] } | undefined {
  const [[form, otherForm], [branch, other]] = [declared.forms, branches]
  const bound = form && !otherForm && branch && !other ? bindKey(form, filter, false) : undefined
  if (!bound || !branch) return undefined
  const given = branch.key.slice(1, branch.parts.front.length)
  const count = given.findLastIndex((arg) => variablesOf([arg]).some(({ id }) => bound.has(id))) + 1
  const args = given.slice(0, count)
  const used = variablesOf(args)
  const isSame =
    used.every(({ id, kind }) => kind === 'constant' || bound.has(id)) &&
    [...bound.keys()].every((id) => used.some((it) => it.id === id))
  return isSame ? { bound, args } : undefined
}

/** A `keyOf` that reaches just the entries of these queries that `filter` does. */
export function filterKeyOf(
  trials: Trial[],
  filter: Shape[],
  at: Ref,
  setting: Setting,
): KeyOfCode | undefined {
  const [trial] = trials
  const [branch] = trial?.branches ?? []
  const fixed = all(trials.map((it) => fixedArguments(it, filter)))
  const [first] = fixed ?? []
  if (!trial || !branch?.origin?.name || !fixed || !first) return undefined
  const isAlike =
    trials.every(
      ({ branches: [it] }) => it?.callee === branch.callee && it.origin?.name === branch.origin?.name,
    ) && fixed.every(({ args, bound }) => idWith(args, bound) === idWith(first.args, first.bound))
  const callee = isAlike ? calleeAt(branch.origin, trial.declared.file, at, setting.definitions) : undefined
  const rest = first.args.map((shape) => substituted(shape, first.bound))
  // A call drops a trailing `undefined`, has the id of a private function, and may ask for more of an object.
  const isCall =
    rest.length > 0 &&
    rest.length === branch.query.arguments.length &&
    !branch.parts.id &&
    [...first.bound.values()].every(
      (value) => !mayBeUndefined(value) && (isVariable(value) || value.kind === 'literal'),
    )
  const args = isCall ? argumentsAt(trial, at, first.bound, setting) : undefined
  return callee && codeOf(callee, [...branch.key.slice(0, 1), ...rest], args, at, setting.definitions)
}

/** `start` is what stands before the call in the key. */
export function writeKeyOf({ write }: KeyOfCode, keyOf: string, start: string[] = []): string {
  const [call = '', ...rest] = write(keyOf)
  return start.length + rest.length > 0 ? `[${[...start, `...${call}`, ...rest].join(', ')}]` : call
}
