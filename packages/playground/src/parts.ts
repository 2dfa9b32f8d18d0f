import { type KeyParts, type Node, type Plan, type Term, term } from '@query-autokey/core'
import { KeyPrinter } from '@query-autokey/text/portable'
import { withClients } from './clients'
import { withDigests } from './digests'
import { textAt } from './place'

/** One element of a key. */
export interface Part {
  label: 'prefix' | 'namespace' | 'name' | 'argument' | 'written' | 'capture' | 'client' | 'id' | 'marker'
  text: string
  hasDigest?: boolean
}

export const printer = new KeyPrinter("'")

export const copied = (label: Part['label'], nodes: Node[], source: string): Part[] =>
  nodes.map((node) => ({ label, text: textAt(node, source) }))

export const namespaceOf = ({ file: { options } }: Plan): Part[] =>
  options.namespace ? [{ label: 'namespace', text: printer.string(options.namespace) }] : []

/** A function with no name has its id in the name's place, and then no other. */
export function labelled(parts: KeyParts, isNamed: boolean, written: Part[], { file }: Plan): Part[] {
  const { front, client, captures, via = [], id, marker } = parts
  const { runtime } = file.options
  const printed = (label: Part['label'], terms: Term[]): Part[] =>
    terms.map((given) => {
      const value = withClients(given, runtime)
      const text = printer.print(runtime ? withDigests(value) : value)
      return { label, text, hasDigest: text !== printer.print(value) }
    })
  // A written key that its function reads cannot move, so the name goes last.
  const lastLabel = isNamed && front.length === 0 ? 'name' : 'id'
  return [
    ...printed(isNamed ? 'name' : 'id', front.slice(0, 1)),
    ...printed('marker', client?.parts.length ? [client] : []),
    ...printed('argument', front.slice(1)),
    ...written,
    ...captures.flatMap((value) => {
      if (value.capture?.use !== 'service') return printed('capture', [value])
      // Without the runtime, nothing stands in a key for a client that is not listed.
      return runtime || value.capture.client ? printed('client', [value]) : []
    }),
    ...printed('marker', via),
    ...printed(lastLabel, id ? [term('string', id)] : []),
    ...printed('marker', marker ? [marker] : []),
  ]
}
