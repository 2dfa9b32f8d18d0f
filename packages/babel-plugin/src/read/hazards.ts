// What can go wrong once a capture is in a key.
import { type Diagnostic, diagnose } from '../diagnostics'
import { limits, names } from '../rules'
import { sourcesOf } from '../syntax/bindings'
import { type Binding, type Node, contains, isFunction, methodOf, ownerOf, parentOf } from '../syntax/node'
import { calledName, calleeOf, isHookName, lastNameOf, pathOf, showPath } from '../syntax/paths'
import { lookUp } from '../syntax/scope'
import type { Capture } from '../term'
import { globalNamesOf, wordsOf } from './traits'

export function findHazards(captures: Capture[], anchor: Node): Diagnostic[] {
  return captures.flatMap((capture) => {
    const { root } = capture.path
    const shown = showPath(capture.path)
    if (isSetLater(root, anchor)) return diagnose('declared-later', root, root.text)
    if (isShadowed(root, anchor) && !readerBlockOf(root, anchor)) {
      return diagnose(
        'too-complex',
        root,
        `\`${root.text}\` is hidden by another variable of that name where the key is built`,
      )
    }
    if (capture.use !== 'value' && capture.use !== 'receiver') return []
    if (isUnstable(capture, anchor)) return diagnose('unstable-value', root, root.text)
    return capture.use === 'value' && isCredential(lastNameOf(capture.path))
      ? diagnose('secret-in-key', root, shown)
      : []
  })
}

/** The functions whose run evaluates `node`. A callback of `useMemo` or `map` runs within its caller. */
export function runnersOf(node: Node): Node[] {
  const owners = [ownerOf(node)]
  for (const owner of owners) {
    const call = parentOf(owner)
    const method = call.kind === 'call' ? methodOf(call) : undefined
    const isImmediate =
      calledName(call) === 'useMemo' || method === 'map' || method === 'flatMap' || method === 'forEach'
    if (isFunction(owner) && isImmediate) owners.push(ownerOf(owner))
  }
  return owners
}

function isSetLater(reference: Node, anchor: Node): boolean {
  const { binding } = reference
  if (!binding || binding.kind === 'this' || binding.kind === 'import') return false
  const runners = runnersOf(anchor)
  // An initialiser such as `connect(tenant)` has read the variable before the query.
  const moment = runners.includes(ownerOf(reference)) ? Math.min(reference.order, anchor.order) : anchor.order
  const isLate = (write: Node): boolean =>
    write.last >= moment && !(write.kind === 'for-each' && contains(write, anchor))
  if (binding.assignments.some((write) => runners.includes(ownerOf(write)) && isLate(write))) return true
  if (binding.kind === 'function' || !runners.includes(ownerOf(binding.identifier))) return false
  return (binding.kind === 'parameter' ? binding.identifier : binding.declaration).last >= anchor.order
}

/** Whether reading the variable itself can throw where the key is built. */
export function mayBeUninitialised({ binding, text }: Node, anchor: Node): boolean {
  if (!binding || text === 'this' || binding.imported) return true
  return (
    binding.kind !== 'function' &&
    binding.kind !== 'parameter' &&
    binding.kind !== 'this' &&
    binding.declaration.last >= anchor.order
  )
}

export const isShadowed = (reference: Node, anchor: Node): boolean =>
  lookUp(reference.text, anchor) !== reference.binding

/** A helper can capture a variable that another hides at the query. From this block, it is still in sight. */
export function readerBlockOf(reference: Node, anchor: Node): Node | undefined {
  for (let block = anchor.parent; block; block = block.parent) {
    const hasStatements = block.kind === 'program' || (block.kind === 'block' && block.source !== undefined)
    if (hasStatements && !isShadowed(reference, block)) return block
  }
  return undefined
}

export function isCredential(name: string): boolean {
  const words = wordsOf(name)
  const last = words.at(-1) ?? ''
  if (words.slice(0, -1).some((word) => names.harmlessWords.has(word))) return false
  return (
    names.credentialWords.has(last) || (last === 'key' && names.credentialKeyWords.has(words.at(-2) ?? ''))
  )
}

export function isUnstable({ path }: Capture, anchor: Node): boolean {
  const runners = runnersOf(anchor)
  const seen = new Set<Binding>()
  const pending = [path.root]
  for (const node of pending) {
    const { binding } = node
    const name = calledName(node)
    if (isFunction(node) || isHookName(name) || names.coarseTimes.has(name)) continue
    if (isRandomOrClock(node)) return true
    for (const part of node.children) pending.push(part)
    if (!binding?.isLocal || seen.has(binding) || seen.size > limits.hops) continue
    seen.add(binding)
    // What a `useMemo` callback declares is made once, as is what an outer function declares.
    const owner = ownerOf(binding.identifier)
    if (runners.includes(owner) && calledName(owner.parent) !== 'useMemo') pending.push(...sourcesOf(binding))
  }
  return false
}

function isRandomOrClock(node: Node): boolean {
  const path = node.kind === 'call' || node.kind === 'new' ? pathOf(calleeOf(node)) : undefined
  if (!path || path.root.binding?.isLocal) return false
  const name = path.steps.length === 0 ? calledName(node) : globalNamesOf(path).join('.')
  return names.randomSources.has(name) || (names.clockFactories.has(name) && node.children.length === 1)
}
