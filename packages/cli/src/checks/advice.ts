// The plugins' advice is to put what a key lacks in it. A client, or an object that holds a credential, must stay out.
import {
  type Node,
  initialiserOf,
  isCredential,
  isHookName,
  lookUp,
  parentOf,
  pathOf,
} from '@query-autokey/core'
import { type Planned, asCall, asMember, descendantsOf } from '@query-autokey/project'
import type { Finding } from '../findings'

function chainAbove(reference: Node): Node {
  const parent = parentOf(reference)
  return asMember(parent)?.object === reference ? chainAbove(parent) : reference
}

function natureOf(
  name: string,
  key: Node,
): 'holds a credential' | 'is a client' | 'may be a client' | undefined {
  const [root = '', ...steps] = name.split('.')
  const binding = lookUp(root, key)
  if (!binding) return undefined
  const reads = binding.references.map(chainAbove).flatMap((node) => {
    const own = pathOf(node)?.steps ?? []
    return steps.every((step, index) => own[index] === step) ? { node, more: own.slice(steps.length) } : []
  })
  const made =
    binding.identifier.parent === binding.declaration && steps.length === 0
      ? initialiserOf(binding)
      : undefined
  const isSecret = ({ kind, text, parent }: Node): boolean =>
    kind === 'string' && parent?.kind === 'property' && isCredential(text)
  if (
    reads.some(({ more }) => more.some(isCredential)) ||
    (made?.kind === 'object' && descendantsOf(made).some(isSecret))
  )
    return 'holds a credential'
  const isAwaitedCall = (node: Node): boolean =>
    asCall(parentOf(node))?.callee === node && parentOf(parentOf(node)).kind === 'await'
  if (reads.some(({ node, more }) => more.length > 0 && isAwaitedCall(node))) return 'is a client'
  const isOnlyPassed = reads.every(
    ({ node, more }) => more.length === 0 && asCall(parentOf(node))?.args.includes(node),
  )
  return made && isOnlyPassed && isHookName(asCall(made)?.name ?? '') ? 'may be a client' : undefined
}

/** `findings` are those of the plugin's diagnostics for this file, in their order. */
export function withSafeAdvice(findings: Finding[], { plan }: Planned): Finding[] {
  return findings.map((finding, index) => {
    const key = plan.diagnostics[index]?.node
    const [, lacking] = /^This key lacks (.*?`), (?:so|which) /.exec(finding.reason) ?? []
    if (!key || !lacking) return finding
    const all = lacking.split(', ').map((name) => ({ name, nature: natureOf(name.slice(1, -1), key) }))
    const plain = all.filter(({ nature }) => !nature || nature === 'may be a client').map(({ name }) => name)
    const cautions = all.flatMap(({ name, nature }) => {
      if (!nature) return []
      if (nature === 'may be a client') return `If ${name} is a client, wrap it in unkeyed() instead.`
      return `${name} ${nature}: wrap it in unkeyed() in the function, and key an id of whoever it acts for.`
    })
    const start =
      plain.length === all.length
        ? [finding.fix]
        : plain.length > 0
          ? [`Add ${plain.join(', ')} to the key.`]
          : []
    return { ...finding, fix: [...start, ...cautions].join(' ') }
  })
}
