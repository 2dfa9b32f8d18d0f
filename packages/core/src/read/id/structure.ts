// The text that an id hashes. It is stored data: docs/contributing/ids.md defines it, and fixtures pin it.
import { moduleOfFile, moduleOfImport } from '../../module-paths'
import { selectorOf } from '../../outline/bindings'
import { foldGraph } from '../../outline/graph'
import { type Binding, type Node, child, isFunction, parentOf } from '../../outline/node'
import type { Path } from '../../outline/paths'
import { definitionOf } from '../../outline/values'
import { hash } from './hash'

const quote = (text: string): string => JSON.stringify(text)

/** A local helper or service that a query reaches, with what defines it. */
export interface Followed {
  subject: Path
  sources: Node[]
}

/** Locals are numbered, so `(a) => a.id` and `(b) => b.id` both hold `(member $0 (string "id"))`. */
export function structureOf(kind: string, nodes: Node[], followed: Followed[]): string {
  return printAll(new Printer(), kind, nodes, followed)
}

/** The same in each file that holds the same code: a module-level name goes with its module's path from `root`. */
export function portableStructureOf(kind: string, followed: Followed[], path: string): string {
  return printAll(new Printer(path), kind, [], followed)
}

function printAll(printer: Printer, kind: string, nodes: Node[], followed: Followed[]): string {
  const parts = [
    kind,
    ...nodes.map((node) => printer.print(node)),
    ...followed.map((entry) => printer.printFollowed(entry)),
  ]
  const reached = new Set([...printer.definitions].map(digestOf))
  return `(${[...parts, ...[...reached].sort()].join(' ')})`
}

/** Each definition is hashed once, however many queries reach it. */
const digests = new WeakMap<Node, string>()

function digestOf(start: Node): string {
  return foldGraph(
    start,
    digests,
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

  constructor(private readonly path?: string) {}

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
    const { path } = this
    if (binding.imported) {
      const { source, name } = binding.imported
      return `(import ${quote(path === undefined ? source : moduleOfImport(source, path))} ${quote(name)})`
    }
    if (binding.kind === 'this') return `(${text} ${quote(topLevelName(binding.scope))})`
    if (binding.isLocal) {
      if (!this.numbers.has(binding)) this.numbers.set(binding, this.numbers.size)
      return `$${this.numbers.get(binding)}`
    }
    const definition = definitionOf(reference)
    if (definition) this.definitions.add(definition)
    if (path !== undefined)
      return `(import ${quote(moduleOfFile(path))} ${quote(binding.exportedAs ?? text)})`
    return `(module ${quote(text)})`
  }
}
