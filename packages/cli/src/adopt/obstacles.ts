// What keeps a query where it is, whatever key the plugin would give it.
import {
  type Node,
  calledName,
  calleeOf,
  child,
  endOf,
  findProperty,
  isFunction,
  isSkipToken,
  parentOf,
  readsKey,
  resolveFunction,
  startOf,
} from '@query-autokey/core'
import {
  type Declared,
  type Obstacle,
  type Project,
  KeyReader,
  isUnknown,
  refTo,
  showNode,
} from '@query-autokey/project'
import type { Place } from '../findings'

/** What stops a family, and where it is. */
export class Stop extends Error {
  constructor(
    readonly obstacle: Obstacle,
    readonly place: Place,
  ) {
    super(obstacle.reason)
  }
}

export function stop(place: Place, reason: string, fix: string): never {
  throw new Stop({ reason, fix }, place)
}

export const isComponent = ({ path }: { path: string }): boolean => /\.(vue|svelte|astro)$/.test(path)

export function standingObstacle(declared: Declared, project: Project): Obstacle | undefined {
  const { file, site, forms, anchor, takers } = declared
  if (declared.obstacle) return declared.obstacle
  if (declared.maker !== 'own')
    return { reason: 'A library or a generator makes its key.', fix: 'Write the query by hand.' }
  if (!project.isAsked(file)) return { reason: 'It is outside the given paths.', fix: 'Name its file too.' }
  if (file.encoding !== 'UTF-8') return { reason: 'Its file is not UTF-8.', fix: 'Save it as UTF-8.' }
  if (site?.target.adapter || isComponent(file))
    return {
      reason: `A key in ${site?.target.adapter ?? 'a component file'} may hold refs or signals, which cannot be compared.`,
      fix: 'Delete its key by hand.',
    }
  if (forms.some(isUnknown))
    return {
      reason: `Its key, \`${showNode(declared.key, file)}\`, cannot be followed.`,
      fix: 'Write it as an array, or as a call of a key factory in this project.',
    }
  const call = declared.property ? parentOf(anchor) : anchor
  if (call.kind === 'call' && !site && takers.length === 0)
    return {
      reason: `Its options go to \`${showNode(calleeOf(call), file)}\`, and what that does with the key cannot be followed.`,
      fix: 'If it hands the key to TanStack Query as it is, name it in the `targets` option.',
    }
  if (call.kind === 'call' && hasTypedKey(call, file.code))
    return { reason: 'A type argument gives the type of its key.', fix: 'Delete that type argument.' }
  return declared.isCalledByWrapper ? undefined : keyReadingObstacle(declared, project)
}

const INNERMOST_BRACKETS = /<[^<>]*>|\{[^{}]*\}|\[[^[\]]*\]|\([^()]*\)/g

/** The fourth type argument of `useQuery` is the key's. */
function hasTypedKey(call: Node, code: string): boolean {
  const between = code.slice(endOf(child(call, 0).slot), startOf(child(call, 1).slot)).replace(/=>/g, '')
  let text = /<([^]*)>/.exec(between)?.[1] ?? ''
  for (let last = ''; last !== text; text = text.replace(INNERMOST_BRACKETS, '_')) last = text
  return /quer/i.test(calledName(call)) && !/^\s*(QueryKey)?\s*$/.test(text.split(',')[3] ?? '')
}

function keyReadingObstacle({ fn, file }: Declared, { definitions }: Project): Obstacle | undefined {
  const streamFn = calledName(fn).endsWith('streamedQuery')
    ? findProperty(child(fn, 1), 'streamFn')
    : undefined
  const functions = new KeyReader(definitions).deep.follow(
    refTo(resolveFunction(streamFn ? child(streamFn, 1) : fn), file),
  )
  for (const { node, isLost } of functions) {
    if (isSkipToken(node)) continue
    if (isLost || !isFunction(node))
      return {
        reason: `\`${showNode(fn, file)}\` cannot be followed, and may read the key.`,
        fix: `If it does not, write \`queryFn: () => ${showNode(fn, file)}()\`.`,
      }
    if (readsKey(node))
      return {
        reason: 'Its function reads its key, or passes its context on.',
        fix: 'Let the function read the variables themselves, and take only `signal` or `pageParam` from its parameter.',
      }
  }
  return undefined
}
