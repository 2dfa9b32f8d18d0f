import { type Node, child, contains, parentOf } from '../outline/node'
import { calleeOf, importAt, pathOf } from '../outline/paths'
import { RUNTIME_PACKAGE, targets } from '../rules'
import type { SourceFile } from '../source-file'

/** The export of the runtime that a node names. */
function runtimeNameAt(node: Node): string | undefined {
  const path = pathOf(node)
  const imported = path && importAt(path)
  return imported?.source === RUNTIME_PACKAGE ? imported.name : undefined
}

export function runtimeCallName(node: Node): string | undefined {
  return node.kind === 'call' ? runtimeNameAt(calleeOf(node)) : undefined
}

/** Each mention of `keyOf` or `under`: its call, or the bare reference where it is not called. */
export function findMentions(name: string, { outline }: SourceFile): Node[] {
  const ours = outline.references.filter(({ binding }) => binding?.imported?.source === RUNTIME_PACKAGE)
  return ours.flatMap((reference) => {
    const mention = [reference, parentOf(reference)].find((node) => runtimeNameAt(node) === name)
    if (!mention) return []
    const call = [parentOf(mention), parentOf(parentOf(mention))].find(
      (node) => node.kind === 'call' && calleeOf(node) === mention,
    )
    return [call ?? mention]
  })
}

/** The functions that React Compiler has rewritten or hoisted. */
export function findCompiledFunctions({ outline }: SourceFile): Node[] {
  const cacheUsers = outline.calls
    .filter((call) =>
      targets.compilerPackages.includes(pathOf(calleeOf(call))?.root.binding?.imported?.source ?? ''),
    )
    // `const $ = _c(4)` opens the function's body.
    .map((call) => parentOf(parentOf(call)))
  if (cacheUsers.length === 0) return []
  const hoisted = outline.program.children.filter(
    (node) => node.text === 'function' && /^_temp\d*$/.test(child(node, 0).text),
  )
  return [...cacheUsers, ...hoisted]
}

export const isWithin = (functions: Node[], node: Node): boolean => functions.some((fn) => contains(fn, node))
