// Compares each `keyOf` with the queries that it reaches, and with those that it was likely meant to.
import {
  type Node,
  argumentsOf,
  calledName,
  calleeOf,
  findDescendant,
  parentOf,
  pathOf,
  resolveFunction,
  runtimeCallName,
} from '@query-autokey/core'
import { type Finding, warningAt } from '../findings'
import { distinctBy, groupBy } from '../groups'
import { descendantsOf } from '../keys/declared'
import type { Cache, Cached } from '../keys/entries'
import type { KeyModel } from '../keys/model'
import { KeyReader } from '../keys/reader'
import { refTo } from '../keys/refs'
import { type Shape, leavesOf, mayMatch, showShapes } from '../keys/shapes'
import type { Definitions } from '../project/definitions'
import type { Project } from '../project/project'
import { type KeyOfUse, keyOfsIn } from '../project/queries'
import { showKey, showNode } from '../project/show-key'
import { MAX_NOTES } from './uses'

/** One way in which a `keyOf` is used. */
interface Sought {
  keyOf: KeyOfUse
  /** With whatever is written around it. */
  key: Shape[]
  /** Where the function's name stands in `key`. */
  start: number
  method: string
  isExact: boolean
  /** The identity of its function. */
  callee: string
  isFound: boolean
}

function soughtIn(project: Project, model: KeyModel): Sought[] {
  const { definitions } = project
  const byCall = groupBy(
    model.uses.flatMap((use) => use.forms.map((key) => ({ use, key }))),
    ({ key }) => leavesOf(key).find((leaf) => leaf.kind === 'literal' && leaf.isMade)?.ref?.node,
  )
  return project.planned.flatMap(keyOfsIn).flatMap((keyOf) => {
    const { call, file, origin } = keyOf
    const reader = new KeyReader(definitions)
    const list = parentOf(call).kind === 'spread' ? parentOf(parentOf(call)) : call
    const alone = reader.ofWritten(refTo(list.kind === 'array' ? list : call, file))
    const { identity, found } = definitions.of(file, origin.path)
    return (byCall.get(call) ?? alone.map((key) => ({ key, use: undefined }))).map(({ key, use }) => ({
      keyOf,
      key,
      start: key.findIndex(({ ref }) => ref?.node === call),
      method: use?.method ?? '',
      isExact: use?.role === 'exact' || use?.role === 'write',
      callee: identity,
      isFound: found !== undefined && origin.kind !== 'local',
    }))
  })
}

const isOtherFunction = (sought: Sought, query: Cached): boolean =>
  sought.isFound && query.namedAfter !== undefined && query.namedAfter !== sought.callee

const reaches = (sought: Sought, query: Cached): boolean =>
  query.keys.some((key) => mayMatch(sought.key, key, sought)) && !isOtherFunction(sought, query)

function adviceFor({ keyOf, callee }: Sought, namesakes: Cached[]): string {
  const { name, kind } = keyOf.origin
  const isPrivate = kind === 'private' && namesakes.some(({ entry }) => entry?.origin?.kind === 'private')
  if (isPrivate && !keyOf.isPlain && namesakes.some(({ namedAfter }) => namedAfter === callee))
    return `An exact key needs the call, and the id of a private function: write keyOf(() => ${name}(…)) with the query's arguments, in the file that defines \`${name}\`.`
  if (isPrivate && namesakes.every(({ namedAfter }) => namedAfter !== callee))
    return `This \`${name}\` is private to its file, and the query calls another. Export that one, and import it here.`
  if (!keyOf.isPlain && namesakes.some(({ entry }) => entry?.isPlain))
    return `keyOf(${name}) is only the start of a key. Write keyOf(() => ${name}(…)) with the query's arguments.`
  return 'Name the function that the query calls, with the same arguments, or use queryOptions(...).queryKey.'
}

function unmatched(sought: Sought, cache: Cache): Finding[] {
  const { keyOf, key, start, isExact } = sought
  const name = key.slice(start, start + 1)
  const near = cache.near(key).filter((query) => query.keys.some(([head]) => head?.kind !== 'many'))
  if (near.some((query) => query.role !== 'write' && reaches(sought, query))) return []
  const namesakes = cache
    .near(name)
    .filter(
      ({ keys, role }) =>
        role !== 'write' &&
        keys.some((it) => it[0]?.kind === 'literal' && mayMatch(name, it, { isExact: false })),
    )
  const shown = key.length > keyOf.parts.front.length + 1 || start > 0 ? showShapes(key) : showKey(keyOf)
  return [
    warningAt('unmatched-key-of', keyOf.place, {
      reason: `This keyOf gives ${shown}, which ${isExact ? 'is the exact key of' : 'matches'} no query.`,
      fix: adviceFor(sought, namesakes),
      related: namesakes.slice(0, MAX_NOTES).map((query) => ({
        ...query.place,
        note: isOtherFunction(sought, query)
          ? 'uses another function of that name'
          : `has the key ${query.shown}`,
      })),
    }),
  ]
}

/** A call that a query function makes; for a bare `queryFn: getTodos`, the reference. */
interface Call {
  query: Cached
  node: Node
  callee: string
}

function callsOf(query: Cached, names: Set<string>, definitions: Definitions): Call[] {
  if (!query.fn) return []
  const { file } = query.fn
  const fn = resolveFunction(query.fn.node)
  const nodes = pathOf(fn) ? [fn] : descendantsOf(fn).filter(({ kind }) => kind === 'call')
  return nodes.flatMap((node) => {
    const path = pathOf(node.kind === 'call' ? calleeOf(node) : node)
    const imported = path?.root.binding?.imported?.name
    const isCandidate =
      path && (imported === 'default' || names.has(path.steps.at(-1) ?? imported ?? path.root.text))
    const isInKeyOf = runtimeCallName(parentOf(parentOf(parentOf(parentOf(node))))) === 'keyOf'
    return isCandidate && !isInKeyOf ? { query, node, callee: definitions.of(file, path).identity } : []
  })
}

function missOf(
  sought: Sought,
  { query, node }: Call,
  isHit: boolean,
  definitions: Definitions,
): [string, string] | undefined {
  const { keyOf, key, start } = sought
  const { name } = keyOf.origin
  const { entry, fn } = query
  if (!fn || start < 0) return undefined
  const args = node.kind === 'call' ? argumentsOf(node) : []
  const wanted = key.slice(start + 1, start + keyOf.parts.front.length)
  const reader = new KeyReader(definitions)
  const given = args.map((argument) => reader.ofValue(refTo(argument, fn.file)))
  if (!mayMatch(wanted.slice(0, given.length), given, { isExact: false })) return undefined
  const byOptions = 'Put the query in queryOptions(...), and use its .queryKey in place of the keyOf.'

  if (!query.keys.some((it) => mayMatch(key.slice(0, start + 1), it, { isExact: false }))) {
    // A prefix around the keyOf picks its queries on purpose.
    if (start > 0 && isHit) return undefined
    if (entry?.kind !== 'generated')
      return ['it has a written key', 'Delete the key of the query, or use that key in place of the keyOf.']
    const prefix = entry.prefix ? argumentsOf(entry.prefix).map((it) => showNode(it, fn.file)) : []
    if (entry.origin?.name === name)
      return [
        'it has a prefix',
        `Write [${[...prefix, `...${showNode(keyOf.call, keyOf.file)}`].join(', ')}] in place of the keyOf.`,
      ]
    const helper = parentOf(parentOf(node).kind === 'await' ? parentOf(node) : node)
    const isHelper = helper.kind === 'call' && entry.origin?.path.root === pathOf(calleeOf(helper))?.root
    return isHelper
      ? [
          `the helper \`${entry.origin?.name}\` took the name`,
          `Add "${calledName(helper)}" to the \`lookThrough\` option.`,
        ]
      : ['its key has another name', `Give the query the key under(...keyOf(${name})).`]
  }
  if (entry?.kind !== 'generated' || (entry.isPlain && !sought.isExact)) return undefined
  const isConversion = (part: Node): boolean => ['call', 'new'].includes(part.kind) && !runtimeCallName(part)
  const converted = args.slice(0, wanted.length).find((argument) => findDescendant(argument, isConversion))
  if (converted)
    return [
      `its key holds what \`${showNode(converted, fn.file)}\` is made from, not the result`,
      `Compute \`${showNode(converted, fn.file)}\` in a constant above the query, and pass that.`,
    ]
  const end =
    entry.parts?.id !== keyOf.parts.id ? 'an id' : entry.parts?.marker ? 'a marker for its pages' : undefined
  const isServed = isHit && sought.method !== 'setQueryData'
  return sought.isExact && end && !isServed
    ? [`its key ends with ${end}, which an exact look-up needs`, byOptions]
    : undefined
}

export function checkKeyOfs(project: Project, model: KeyModel, cache: Cache): Finding[] {
  const { definitions } = project
  const all = soughtIn(project, model)
  const names = new Set(
    all.flatMap(({ keyOf: { origin } }) => [origin.name?.split('.').at(-1) ?? '', origin.path.root.text]),
  )
  const calls = groupBy(
    all.length > 0 ? cache.all.flatMap((query) => callsOf(query, names, definitions)) : [],
    ({ callee }) => callee,
  )
  const findings = all.flatMap((sought) => {
    const misses = unmatched(sought, cache)
    const unreached = (calls.get(sought.callee) ?? []).flatMap((call) => {
      const [cause, fix] = missOf(sought, call, misses.length === 0, definitions) ?? []
      if (!cause || !fix) return []
      return warningAt('unreached-query', call.query.place, {
        reason: `This query calls \`${sought.keyOf.origin.name}\`, but a keyOf of that function misses it: ${cause}.`,
        fix,
        related: [
          { ...call.query.place, note: `has the key ${call.query.shown}` },
          { ...sought.keyOf.place, note: `looks for ${showKey(sought.keyOf)}` },
        ],
      })
    })
    return [...misses, ...unreached]
  })
  return distinctBy(findings, ({ code, file, line, column, fix }) => [code, file, line, column, fix].join())
}
