import { type Node, type Term, term } from '@query-autokey/core'
import { Printer } from '@query-autokey/text'
import type { Text } from '../input/text'
import { type Keyed, tailOf } from './queries'

/** Prints what a key holds, without the code that guards and encodes it. */
class KeyPrinter extends Printer {
  override print(code: Term): string {
    if (!code.capture) return code.kind === 'keyword' ? code.text : super.print(code)
    const { path, use } = code.capture
    const read = path.steps.reduce(
      (object, step) => term('optional', step, [object]),
      term('variable', path.root.text),
    )
    return `${use === 'truth' ? '!!' : ''}${super.print(read)}`
  }
}

const printer = new KeyPrinter("'")

export function sourceText({ source }: Node, { code }: Text): string {
  return source ? code.slice(source.start ?? 0, source.end ?? 0) : ''
}

/** As written, on one line. */
export function showNode(node: Node, file: Text): string {
  if (node.kind === 'string') return printer.string(node.text)
  if (node.kind === 'array') return `[${node.children.map((part) => showNode(part, file)).join(', ')}]`
  return sourceText(node, file).replace(/\s*[\r\n]\s*/g, ' ')
}

export function showKey({ file, parts, written }: Keyed & { written?: Node }): string {
  if (!parts) return written ? showNode(written, file) : ''
  const elements = [
    ...parts.front.map((part) => printer.print(part)),
    ...(written?.children ?? []).map((part) => showNode(part, file)),
    ...tailOf(parts).map((part) => printer.print(part)),
  ]
  return `[${elements.join(', ')}]`
}
