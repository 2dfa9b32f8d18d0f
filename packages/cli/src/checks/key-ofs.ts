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
import {
  type CacheModel,
  type Definitions,
  type Entry,
  type KeyOfUse,
  type Shape,
  KeyReader,
  descendantsOf,
  distinctBy,
  groupBy,
  isUnknown,
  keyOfsIn,
  leavesOf,
  mayMatch,
  namespaceOf,
  refTo,
  showKey,
  showNode,
  showShapes,
} from '@query-autokey/project'
import { type Finding, warningAt } from '../findings'
import { MAX_NOTES } from './namesakes'

/** One way in which a `keyOf` is used. */
interface Sought {
  keyOf: KeyOfUse
  /** With whatever is written around it. */
  key: Shape[]
  /** Where the function's name stands in `key`. */
  start: number
  hasPrefix: boolean
  method: string
  isExact: boolean
  /** The identity of its function. */
  callee: string
  isFound: boolean
}

function soughtIn({ project, accesses }: CacheModel): Sought[] {
  const { definitions } = project
  const byCall = groupBy(
    accesses.flatMap((use) => (use.misplaced ?? use.keys).map((key) => ({ use, key }))),
    ({ key }) => leavesOf(key).find((leaf) => leaf.kind === 'literal' && leaf.isMade && leaf.ref)?.ref?.node,
  )
  return project.planned.flatMap(keyOfsIn).flatMap((keyOf) => {
    const { call, file, origin } = keyOf
    const reader = new KeyReader(definitions)
    const list = parentOf(call).kind === 'spread' ? parentOf(parentOf(call)) : call
    const alone = reader.ofWritten(refTo(list.kind === 'array' ? list : call, file))
    const { identity, found } = definitions.ofOrigin(file, origin)
    return (byCall.get(call) ?? alone.map((key) => ({ key, use: undefined }))).map(({ key, use }) => ({
      keyOf,
      key,
      start: key.findIndex(({ ref }) => ref?.node === call),
      hasPrefix: key.findIndex(({ ref }) => ref?.node === call) > namespaceOf(keyOf).length,
      method: use?.method ?? '',
      isExact: use?.isExact === true,
      callee: identity,
      isFound: found !== undefined && origin.kind !== 'local',
    }))
  })
}

const isOtherFunction = (sought: Sought, query: Entry): boolean =>
  sought.isFound && query.namedAfter !== undefined && query.namedAfter !== sought.callee

const reaches = (sought: Sought, query: Entry): boolean =>
  query.keys.some((key) => mayMatch(sought.key, key, sought)) && !isOtherFunction(sought, query)

function adviceFor({ keyOf, callee }: Sought, namesakes: Entry[]): string {
  const { name, kind } = keyOf.origin
  const isPrivate = kind === 'private' && namesakes.some(({ planned }) => planned?.origin?.kind === 'private')
  if (isPrivate && !keyOf.isPlain && namesakes.some(({ namedAfter }) => namedAfter === callee))
    return `An exact key needs the call, and the id of a private function: write keyOf(() => ${name}(…)) with the query's arguments, in the file that defines \`${name}\`.`
  if (isPrivate && namesakes.every(({ namedAfter }) => namedAfter !== callee))
    return `This \`${name}\` is private to its file, and the query calls another. Export that one, and import it here.`
  if (!keyOf.isPlain && namesakes.some(({ planned }) => planned?.isPlain))
    return `keyOf(${name}) is only the start of a key. Write keyOf(() => ${name}(…)) with the query's arguments.`
  return 'Name the function that the query calls, with the same arguments, or use queryOptions(...).queryKey.'
}

function unmatched(sought: Sought, cache: CacheModel): Finding[] {
  const { keyOf, key, start, isExact } = sought
  const name = key.slice(start - namespaceOf(keyOf).length, start + 1)
  for (const query of cache.near(key))
    if (query.kind !== 'write' && !query.keys.every(isUnknown) && reaches(sought, query)) return []
  const namesakes = [...cache.near(name)].filter(
    ({ keys, kind }) =>
      kind !== 'write' &&
      keys.some((it) => it[0]?.kind === 'literal' && mayMatch(name, it, { isExact: false })),
  )
  const shown =
    key.length > start + keyOf.parts.front.length + 1 || sought.hasPrefix ? showShapes(key) : showKey(keyOf)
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
  query: Entry
  node: Node
  callee: string
}

export function callsOf(query: Entry, names: Set<string>, definitions: Definitions): Call[] {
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
  const { planned, fn } = query
  if (!fn || start < 0) return undefined
  const args = node.kind === 'call' ? argumentsOf(node) : []
  const wanted = key
    .slice(start + 1)
    .filter(({ kind }) => kind !== 'many')
    .slice(0, keyOf.parts.front.length - 1)
  const reader = new KeyReader(definitions)
  const given = args.map((argument) => reader.ofValue(refTo(argument, fn.file)))
  if (!mayMatch(wanted.slice(0, given.length), given, { isExact: false })) return undefined
  const byOptions = 'Put the query in queryOptions(...), and use its .queryKey in place of the keyOf.'

  if (!query.keys.some((it) => mayMatch(key.slice(0, start + 1), it, { isExact: false }))) {
    // A prefix around the keyOf picks its queries on purpose.
    if (sought.hasPrefix && isHit) return undefined
    if (planned?.kind !== 'generated')
      return ['it has a written key', 'Delete the key of the query, or use that key in place of the keyOf.']
    const prefix = planned.prefix ? argumentsOf(planned.prefix).map((it) => showNode(it, fn.file)) : []
    if (planned.origin?.name === name)
      return [
        'it has a prefix',
        `Write [${[...prefix, `...${showNode(keyOf.call, keyOf.file)}`].join(', ')}] in place of the keyOf.`,
      ]
    const helper = parentOf(parentOf(node).kind === 'await' ? parentOf(node) : node)
    const isHelper = helper.kind === 'call' && planned.origin?.path.root === pathOf(calleeOf(helper))?.root
    return isHelper
      ? [
          `the helper \`${planned.origin?.name}\` took the name`,
          `Add "${calledName(helper)}" to the \`lookThrough\` option.`,
        ]
      : ['its key has another name', `Give the query the key under(...keyOf(${name})).`]
  }
  if (planned?.kind !== 'generated' || (planned.isPlain && !sought.isExact)) return undefined
  const isConversion = (part: Node): boolean => ['call', 'new'].includes(part.kind) && !runtimeCallName(part)
  const converted = args.slice(0, wanted.length).find((argument) => findDescendant(argument, isConversion))
  if (converted)
    return [
      `its key holds what \`${showNode(converted, fn.file)}\` is made from, not the result`,
      `Compute \`${showNode(converted, fn.file)}\` in a constant above the query, and pass that.`,
    ]
  const end =
    planned.parts?.id !== keyOf.parts.id
      ? 'an id'
      : planned.parts?.marker
        ? 'a marker for its pages'
        : undefined
  const isServed = isHit && sought.method !== 'setQueryData'
  return sought.isExact && end && !isServed
    ? [`its key ends with ${end}, which an exact look-up needs`, byOptions]
    : undefined
}

export function checkKeyOfs(cache: CacheModel): Finding[] {
  const { definitions } = cache.project
  const all = soughtIn(cache)
  const names = new Set(
    all.flatMap(({ keyOf: { origin } }) => [origin.name?.split('.').at(-1) ?? '', origin.path.root.text]),
  )
  const calls = groupBy(
    all.length > 0 ? cache.entries.flatMap((query) => callsOf(query, names, definitions)) : [],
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
