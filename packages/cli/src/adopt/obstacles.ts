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
  KeyReader,
  type Obstacle,
  type Project,
  isUnknown,
  refTo,
  showNode,
} from '@query-autokey/project'
import type { Effects } from './effects'

export function fileObstacle(
  file: Declared['file'] | { path: string; encoding: string },
  project: Project,
): Obstacle | undefined {
  if (!project.isAsked(file)) return { reason: 'It is outside the given paths.', fix: 'Name its file too.' }
  if (file.encoding !== 'UTF-8') return { reason: 'Its file is not UTF-8.', fix: 'Save it as UTF-8.' }
  return undefined
}

export function standingObstacle(
  declared: Declared,
  project: Project,
  effects: Effects,
): Obstacle | undefined {
  const { file, site, forms, anchor, takers, key } = declared
  const obstacle = declared.obstacle ?? fileObstacle(file, project)
  if (obstacle) return obstacle
  if (forms.length === 0 || forms.some(isUnknown))
    return {
      reason: `Its key, \`${showNode(key, file)}\`, cannot be followed.`,
      fix: 'Write it as an array, or as a call of a key factory in this project.',
    }
  const call = declared.property ? parentOf(anchor) : anchor
  if (call.kind === 'call' && !site && takers.length === 0)
    return {
      reason: `Its options go to \`${showNode(calleeOf(call), file)}\`, and what that does with the key cannot be followed.`,
      fix: 'If it hands the key to TanStack Query as it is, name it in the `targets` option.',
    }
  if (hasTypedKey(call, file.code))
    return { reason: 'A type argument gives the type of its key.', fix: 'Delete that type argument.' }
  const effect = effects.inKey(refTo(key, file))
  if (effect)
    return {
      reason: `\`${showNode(effect, file)}\` may do more than make its key.`,
      fix: 'Put the value that it gives in a variable, and use that in the key and in the function.',
    }
  return declared.isCalledByWrapper ? undefined : keyReadingObstacle(declared, project)
}

const INNERMOST_BRACKETS = /<[^<>]*>|\{[^{}]*\}|\[[^[\]]*\]|\([^()]*\)/g

/** The fourth type argument of `useQuery` is the key's. */
function hasTypedKey(call: Node, code: string): boolean {
  if (call.kind !== 'call') return false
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
