import { type Node, type Term, argumentsOf, endOf, startOf } from '@query-autokey/core'
import { KeyPrinter } from '@query-autokey/text'
import type { Text } from '../files/text'
import { type Keyed, namespaceOf, tailOf } from './planned'

const printer = new KeyPrinter("'")

export function sourceText({ source }: Node, { code }: Text): string {
  return source ? code.slice(startOf(source), endOf(source)) : ''
}

/** As written, on one line. */
export function showNode(node: Node, file: Text): string {
  if (node.kind === 'string') return printer.string(node.text)
  if (node.kind === 'array') return `[${node.children.map((part) => showNode(part, file)).join(', ')}]`
  return sourceText(node, file).replace(/\s*[\r\n]\s*/g, ' ')
}

function showTerm(part: Term): string {
  const name = part.capture?.client?.name
  return name !== undefined && part.parts.length === 0 ? printer.string(name) : printer.print(part)
}

export function showKey({ file, parts, written, prefix }: Keyed & { written?: Node }): string {
  if (!parts) return written ? showNode(written, file) : ''
  const client = (parts.client?.parts ?? []).map(showTerm)
  const elements = [
    ...(prefix ? argumentsOf(prefix) : []).map((part) => showNode(part, file)),
    ...[...namespaceOf({ file, written }), ...parts.front.slice(0, 1)].map((part) => printer.print(part)),
    ...(client.length > 0 ? [`{ $$: 'client', value: [${client.join(', ')}] }`] : []),
    ...parts.front.slice(1).map(showTerm),
    ...(written?.children ?? []).map((part) => showNode(part, file)),
    ...tailOf(parts).map((part) => printer.print(part)),
  ]
  return `[${elements.join(', ')}]`
}
