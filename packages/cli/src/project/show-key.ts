import { type Node, argumentsOf, endOf, startOf } from '@query-autokey/core'
import { KeyPrinter } from '@query-autokey/text'
import type { Text } from '../input/text'
import { type Keyed, tailOf } from './queries'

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

export function showKey({ file, parts, written, prefix }: Keyed & { written?: Node }): string {
  if (!parts) return written ? showNode(written, file) : ''
  const elements = [
    ...(prefix ? argumentsOf(prefix) : []).map((part) => showNode(part, file)),
    ...parts.front.map((part) => printer.print(part)),
    ...(written?.children ?? []).map((part) => showNode(part, file)),
    ...tailOf(parts).map((part) => printer.print(part)),
  ]
  return `[${elements.join(', ')}]`
}
