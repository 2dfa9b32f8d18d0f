// Angular's compiler turns `computed(fn)` into `computed(fn, ...(ngDevMode ? [{ debugName }] : []))`, and a production
// build then makes that test `false`, or folds it. A key must be that of the source, in both.
import { type Node, child, findDescendant, keyName } from '../outline/node'
import type { SourceFile } from '../source-file'
import type { Framework } from './framework'
import { isMadeBy } from './state'

function inlineSpreads(holder: Node, { debugField }: Framework): void {
  const isName = (node: Node): boolean => node.kind === 'property' && keyName(node) === debugField
  holder.children = holder.children.flatMap((part) => {
    const operand = child(part, 0)
    const isChoice = operand.kind === 'conditional' && findDescendant(child(operand, 1), isName)
    const kept = isChoice ? child(operand, 2) : operand
    return part.kind === 'spread' && (kept.kind === 'array' || kept.kind === 'object') ? kept.children : part
  })
  for (const part of holder.children) part.parent = holder
}

export function dropDebugNames({ outline }: SourceFile, framework: Framework): void {
  for (const call of outline.calls.filter((node) => isMadeBy(framework.accessors, node))) {
    inlineSpreads(call, framework)
    const options = child(call, call.children.length - 1)
    if (options.kind === 'object') inlineSpreads(options, framework)
  }
}
