// Where the client, or one of its methods, goes out of sight.
import { dirname } from 'node:path'
import { type Node, child, parentOf, pathOf } from '@query-autokey/core'
import { isTanStack } from '../api'
import { type Place, placeOf } from '../findings'
import { asCall, asMember, asProperty } from '../nodes'
import type { End, Flow } from '../values/flow'
import { KeyReader } from '../values/reader'
import { type Ref, beside, originOf } from '../values/refs'
import { type Key, isUnknown } from '../values/shapes'
import { apiCallAt } from './calls'
import { type Dependency, dependencyAt, packageNameOf } from './dependencies'
import type { Escape } from './model'

/** These only carry a value about, or watch it in a test. */
const CARRIERS =
  /^(react|react-dom|preact|vue|svelte|solid-js|vitest|query-autokey|@(angular|testing-library|jest|vue|storybook)\/.*)$/

/** `words` are those that the project's keys start with. */
export function escapeInto(
  { name, words }: Dependency,
  place: Place,
  known: Set<string>,
  given: Key[] = [],
): Escape {
  const own = words()
  const shared = [...known]
    .filter((word) => own?.has(word))
    .map((word): Key => [{ kind: 'literal', text: JSON.stringify(word) }])
  return {
    what: 'client',
    place,
    reason: own
      ? `'${name}' has the client, and may use this key.`
      : `'${name}' is given the client, and is not installed, so its keys cannot be read.`,
    fix: own ? 'Keep the keys that it shares with the project.' : "Install the project's packages.",
    within: own ? [...shared, ...given] : [[]],
  }
}

/** The installed or missing package that a callee comes from. */
function packageOf(callee: Ref, flow: Flow): string | undefined {
  const { definitions } = flow
  for (const found of new KeyReader(definitions).deep.follow(callee)) {
    const { node, file } = originOf(found)
    const source = pathOf(asCall(node)?.callee ?? node)?.root.binding?.imported?.source
    if (source && definitions.isDependency(file, source)) return packageNameOf(source)
  }
  return undefined
}

const lostMethod = ({ at }: Pick<End, 'at'>, reason: string): Escape => ({
  what: 'method',
  place: placeOf(at.node, at.file),
  reason,
  fix: 'Call the method by its name, on the client.',
  within: [[]],
})

export function escapesOfClient(client: Ref, flow: Flow, known: Set<string>): Escape[] {
  return flow.from(client, []).flatMap((end) => {
    const { how, at, user } = end
    if (how === 'read' && user.kind === 'member' && asMember(user)?.name === undefined)
      return lostMethod(end, 'A method of the client is chosen as the program runs.')
    if (how !== 'passed' || apiCallAt(beside(at, user), flow.definitions)) return []
    const call = asCall(user)
    const name = packageOf(beside(at, call?.callee ?? child(user, 0)), flow)
    // The project's own code is read wherever the client arrives.
    if (!name || isTanStack(name) || CARRIERS.test(name)) return []
    const reader = new KeyReader(flow.definitions)
    const lists = (call?.args ?? [])
      .flatMap((it) => reader.deep.follow(beside(at, it)))
      .filter(({ node }) => node.kind === 'array')
    const given = reader.formsOf(lists).filter((key) => key.length > 0 && !isUnknown(key))
    return escapeInto(dependencyAt(name, dirname(at.file.path)), placeOf(user, at.file), known, given)
  })
}

const isWatched = (user: Node): boolean => /^(expect|mocked|spyOn)$/.test(asCall(user)?.name ?? '')

/** `client.invalidateQueries` that is not called there, or `{ invalidateQueries }` in a pattern. */
export function escapesOfMethod(read: Ref, flow: Flow): Escape[] {
  const { node } = read
  if (child(parentOf(node), 0) === node && parentOf(node).kind === 'assign') return []
  const from = (start: Ref): Escape[] =>
    flow.from(start, []).flatMap((end) => {
      const { how, at, user } = end
      const member = how === 'read' ? asMember(user) : undefined
      if (member?.name === 'bind' && asCall(parentOf(user))) return from(beside(at, parentOf(user)))
      if (isWatched(user) || (member && !/^(call|apply)$/.test(member.name ?? 'call'))) return []
      if (how === 'called' && (at.node === node || apiCallAt(beside(at, user), flow.definitions))) return []
      return lostMethod(end, 'A method of the client is used as a value, so its keys cannot be followed.')
    })
  return from(beside(read, asProperty(node)?.value ?? node))
}
