// The text that an id hashes. It is stored data: docs/ids.md defines it, and fixtures pin it.
import { v5 as uuidV5 } from 'uuid'
import type { File } from '../file'
import { initialiserOf, isReassigned, selectorOf } from '../syntax/bindings'
import { type Binding, type Node, child, isFunction, keyName, parentOf } from '../syntax/node'
import type { Path } from '../syntax/paths'
import { fieldOf } from '../syntax/values'
import { foldGraph } from './graph'

/** The UUID v5 of `query-autokey` in the URL namespace. */
const NAMESPACE = uuidV5('query-autokey', uuidV5.URL)
const encoder = new TextEncoder()

const hash = (text: string): string => uuidV5(encoder.encode(text), NAMESPACE)
const quote = (text: string): string => JSON.stringify(text)

export const idOf = (structure: string, file: File): string => hash(`${file.path}\n${structure}`)

/** A local helper or service that a query reaches, with what defines it. */
export interface Followed {
  subject: Path
  sources: Node[]
}

/** The code behind a reference to something private and module-level; of an object, the one field read. */
export function definitionOf(reference: Node): Node | undefined {
  const { binding } = reference
  if (!binding || binding.isLocal || binding.imported || binding.exportedAs || isReassigned(binding))
    return undefined
  const initialiser = initialiserOf(binding)
  if (!initialiser || initialiser.kind === 'class') return undefined
  const member = parentOf(reference)
  const isWhole = binding.identifier.parent === binding.declaration
  const field =
    isWhole && member.kind === 'member' && child(member, 0) === reference ? keyName(member) : undefined
  return (field === undefined ? undefined : fieldOf(initialiser, field)) ?? initialiser
}

export function structureOf(kind: string, nodes: Node[], followed: Followed[], file: File): string {
  const printer = new Printer()
  const parts = [
    kind,
    ...nodes.map((node) => printer.print(node)),
    ...followed.map((entry) => printer.printFollowed(entry)),
  ]
  const digests = new Set([...printer.definitions].map((definition) => digestOf(definition, file)))
  return `(${[...parts, ...[...digests].sort()].join(' ')})`
}

function digestOf(start: Node, file: File): string {
  return foldGraph(
    start,
    file.digests,
    (definition) => {
      const printer = new Printer()
      const own = hash(`${quote(definitionName(definition))} ${printer.print(definition)}`)
      return { own, edges: [...printer.definitions] }
    },
    (owns, reached) => hash([...new Set([...owns, ...reached])].sort().join(' ')),
  )
}

/** `load` for a function, and `api.load` for a field of `api`. */
function definitionName(definition: Node): string {
  const parent = parentOf(definition)
  const owner = topLevelName(definition)
  return parent.kind === 'property' ? `${owner}.${child(parent, 0).text}` : owner
}

function topLevelName(node: Node): string {
  let statement = node
  while (statement.parent?.parent && statement.parent.parent.kind !== 'namespace')
    statement = statement.parent
  return statement.kind === 'declare' ? child(statement, 0).text : ''
}

class Printer {
  readonly definitions = new Set<Node>()
  private readonly numbers = new Map<Binding, number>()

  print(node: Node): string {
    if (node.kind === 'variable') return this.printVariable(node)
    let printed = `(${isFunction(node) ? 'function' : node.kind}`
    if (node.text) printed += ` ${quote(node.text)}`
    for (const part of isFunction(node) ? node.children.slice(1) : node.children)
      printed += ` ${this.print(part)}`
    return `${printed})`
  }

  printFollowed({ subject: { root, steps }, sources }: Followed): string {
    const selector = root.binding ? selectorOf(root.binding).steps : []
    const parts = [
      this.printVariable(root),
      ...[...selector, ...steps].map(quote),
      ...sources.map((source) => this.print(source)),
    ]
    return `(where ${parts.join(' ')})`
  }

  private printVariable(reference: Node): string {
    const { binding, text } = reference
    if (!binding) return `(global ${quote(text)})`
    if (binding.imported) return `(import ${quote(binding.imported.source)} ${quote(binding.imported.name)})`
    if (binding.kind === 'this') return `(${text} ${quote(topLevelName(binding.scope))})`
    if (binding.isLocal) {
      if (!this.numbers.has(binding)) this.numbers.set(binding, this.numbers.size)
      return `$${this.numbers.get(binding)}`
    }
    const definition = definitionOf(reference)
    if (definition) this.definitions.add(definition)
    return `(module ${quote(text)})`
  }
}
