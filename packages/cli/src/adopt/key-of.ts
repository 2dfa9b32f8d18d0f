// Writes the `keyOf` of a query's call, and a look-up as one.
import {
  type Node,
  capturesIn,
  findDescendant,
  findFetch,
  isFunction,
  parametersOf,
  parentOf,
  pathOf,
  resolveFunction,
  startOf,
} from '@query-autokey/core'
import {
  type Key,
  KeyReader,
  type Project,
  type Ref,
  type Shape,
  idOfKey,
  isVariable,
  refTo,
  variablesOf,
} from '@query-autokey/project'
import { isTypeScript } from './components'
import type { WantedImport } from '../rewrite/imports'
import { SourceWriter, all, textOf } from '../rewrite/source'
import { type Bound, isBound, substituted } from './binding'
import type { Callee, Namer } from './callee'
import type { Effects } from './effects'
import type { Prefix } from './prefix'
import { isRef } from './reactivity'
import type { Seeker } from './ties'
import { type Branch, type Trial, keyOfBranch } from './trial'
import { fits, isNarrowed, isPrimitive, mayLackValue, mustDropType } from './types'

export interface KeyCode {
  /** `keyOf` gives the name of that function in the file, and imports it. */
  write: (keyOf: () => string) => string
  imports: WantedImport[]
  /** The arguments that stand inside its `keyOf`, if it has one. */
  args?: Key
}

export interface Setting {
  project: Project
  effects: Effects
  namer: Namer
  movesAll: boolean
}

export const fetchOf = ({ declared: { fn, file }, options }: Trial): ReturnType<typeof findFetch> =>
  findFetch(resolveFunction(fn), { ...file.plan.file, options })

/** Each of the query's variables that has a value here, with that value. */
export const pairsIn = (shapes: Shape[], bound: Bound): [own: Shape, value: Shape][] =>
  variablesOf(shapes).flatMap((own): [Shape, Shape][] => {
    const value = bound.get(own.id)
    return value ? [[own, value]] : pairsIn(own.inputs ?? [], bound)
  })

/** The cache's methods open a ref in a key, and the user's function does not. */
export function withRefsOpened(bound: Bound, at: Ref, { definitions }: Project): Bound {
  const open = (value: Shape): Shape => {
    const node = value.ref?.file === at.file ? value.ref.node : undefined
    if (!node || !isRef(node, at.file)) return value
    const opened = new KeyReader(definitions).ofPath({ root: node, steps: ['value'] }, at.file)
    return isVariable(opened) ? { ...opened, ref: undefined } : opened
  }
  return new Map([...bound].map(([id, value]) => [id, open(value)]))
}

/** `[...keyOf(getUser), id]` has no types and encodes nothing, so it takes only what a key holds as it is. */
export function spreadCode(
  callee: Callee,
  branch: Branch,
  args: Shape[],
  bound: Bound,
  at: Ref,
  { project }: Setting,
): KeyCode | undefined {
  const isAsItIs = ([own, value]: [Shape, Shape]): boolean =>
    (isPrimitive(own) || isPrimitive(value)) && !(mayLackValue(own) && mayLackValue(value))
  const hasSecret = capturesIn(branch.query.arguments).some(({ isSecret, client }) => isSecret || client)
  const isPlain =
    pairsIn(args, bound).every(isAsItIs) && variablesOf(args).every((it) => it.kind === 'variable')
  if (args.length > 0 && (hasSecret || !isPlain)) return undefined
  const writer = new SourceWriter(at, project.definitions, bound)
  const rest = all(args.map((shape) => writer.shape(shape)))
  const { code, imports } = callee
  return (
    rest && {
      imports,
      args: [],
      write: (keyOf) =>
        rest.length > 0 ? `[...${keyOf()}(${code}), ${rest.join(', ')}]` : `${keyOf()}(${code})`,
    }
  )
}

/** The plugin must be able to read each argument without running it. */
const isReadable = (code: string): boolean =>
  !/[\w$)\]]\s*\([^)]|\b(await|yield|new)\b/.test(code.replace(/'[^']*'|"[^"]*"/g, ''))

/** `getUser(id)`: the query's own call, with the bound values in it. `isSure`: the types are known to allow it. */
export function callCode(
  trial: Trial,
  branch: Branch,
  callee: Callee,
  bound: Bound,
  at: Ref,
  { project }: Setting,
): { code: string; isSure: boolean } | undefined {
  const { definitions } = project
  const { file } = trial.declared
  const fetch = fetchOf(trial)
  if (!fetch || !branch.query.origin) return undefined
  const keyed = fetch.arguments.slice(0, branch.query.arguments.length)
  const shapes = keyed.map((node) => new KeyReader(definitions).ofValue(refTo(node, file)))
  // An argument that is left out in the middle, or in part, would shift the others.
  if (idOfKey(shapes) !== idOfKey(branch.args) || !isBound(shapes, bound)) return undefined
  const isTyped = isTypeScript(at.file)
  const pairs = pairsIn(shapes, bound)
  const verdicts = isTyped ? pairs.map(([own, value]) => !isNarrowed(value, at) && fits(value, own)) : []
  if (isTyped) {
    const { value, file: home = file } = definitions.of(file, branch.query.origin.path).found ?? {}
    const dropped =
      value && isFunction(value) ? parametersOf(value).slice(keyed.length, fetch.arguments.length) : undefined
    const isOptional = dropped?.every(
      ({ kind, source }) =>
        kind === 'default' || /^[\w$]+\?/.test(home.code.slice(startOf(source), startOf(source) + 80)),
    )
    const isCast = keyed.some((node) => /\b(as|satisfies)\b/.test(textOf(refTo(node, file))))
    // The query may pass a value only once it has tested it.
    const isGuarded = pairs.some(
      ([own, it]) => mayLackValue(it) && own.ref && isTestedIn(trial.declared.fn, own.ref.node),
    )
    if (
      (fetch.arguments.length > keyed.length && !isOptional) ||
      isCast ||
      isGuarded ||
      verdicts.includes(false)
    )
      return undefined
  }
  const writer = new SourceWriter(at, definitions, bound)
  const args = all(shapes.map((shape) => writer.shape(shape, isTyped)))
  const hasCalls = pairs.some(
    ([, value]) => value.ref && findDescendant(value.ref.node, ({ kind }) => kind === 'call'),
  )
  if (!args?.every(isReadable) || hasCalls) return undefined
  return { code: `${callee.code}(${args.join(', ')})`, isSure: !verdicts.includes(undefined) }
}

const isTestedIn = (fn: Node, value: Node): boolean =>
  findDescendant(
    fn,
    (node) =>
      node.binding !== undefined &&
      node.binding === pathOf(value)?.root.binding &&
      ['if', 'conditional', 'logical', 'unary', 'binary'].includes(parentOf(node).kind),
  ) !== undefined

/** The whole generated key of the query, for the values in `bound`. */
export function exactKeyOf(
  trial: Trial,
  given: Bound,
  seeker: Seeker | undefined,
  at: Ref,
  setting: Setting,
): KeyCode | undefined {
  const [branch, other] = trial.branches
  const origin = branch?.query.origin
  if (!branch || !origin || other || !branch.query.isPlain || !isBound(keyOfBranch(branch), given))
    return undefined
  const { parts } = branch
  if (parts.marker || parts.captures.length > 0 || (parts.id && origin.kind !== 'private')) return undefined
  const callee = setting.namer.calleeAt(origin, trial, at)
  if (!callee) return undefined
  const bound = withRefsOpened(given, at, setting.project)
  const call = callCode(trial, branch, callee, bound, at, setting)
  const dropsType = !seeker || mustDropType(seeker)
  const isSettled =
    branch.tail.length === 0 && !pairsIn(branch.args, bound).some(([, value]) => mayLackValue(value))
  const spread =
    isSettled && (!call?.isSure || dropsType)
      ? spreadCode(callee, branch, branch.args, bound, at, setting)
      : undefined
  if (spread ?? !call) return spread

  let { code } = call
  const imports = [...callee.imports]
  for (const via of fetchOf(trial)?.via ?? []) {
    const helper =
      via.others.length === 0 &&
      !isFunction(via.inner) &&
      via.inner.kind === 'call' &&
      setting.namer.calleeAt(via.origin, trial, at)
    if (!helper) return undefined
    code = `${helper.code}(${code})`
    imports.push(...helper.imports)
  }
  return {
    imports,
    args: branch.args.map((shape) => substituted(shape, given)),
    write: (keyOf) => (dropsType ? `[...${keyOf()}(() => ${code})]` : `${keyOf()}(() => ${code})`),
  }
}

/** `['users', ...keyOf(() => getUser(id))]`, which is longer than the key that it replaces. */
export function grownKeyOf(
  trial: Trial,
  bound: Bound,
  prefix: Prefix,
  sought: Key,
  at: Ref,
  setting: Setting,
): KeyCode | undefined {
  const { definitions } = setting.project
  const end = exactKeyOf(trial, bound, undefined, at, setting)
  const start = all([
    new SourceWriter(at, definitions).start(at, Math.min(prefix.length, sought.length)),
    all(prefix.extras.map((shape) => new SourceWriter(at, definitions, bound).shape(shape))),
  ])?.flat()
  if (!end || !start) return undefined
  const elementsOf = (code: string): string => (code.startsWith('[') ? code.slice(1, -1) : `...${code}`)
  return { ...end, write: (keyOf) => `[${[...start, elementsOf(end.write(keyOf))].join(', ')}]` }
}
