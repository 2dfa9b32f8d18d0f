// What can be known of a key's value without running it.
import {
  type Binding,
  type Node,
  type Path,
  type Term,
  argumentsOf,
  calleeOf,
  child,
  isFunction,
  isGlobal,
  keyName,
  parametersOf,
  pathOf,
  returnsOf,
  runtimeCallName,
} from '@query-autokey/core'
import type { Text } from '../input/text'
import type { Definitions } from '../project/definitions'
import { type KeyOfUse, type Keyed, tailOf } from '../project/queries'

export type Shape =
  /** `constant` is a module-level value that cannot be read, and its `text` is its identity. */
  | { kind: 'literal' | 'constant'; text: string }
  | { kind: 'array'; items: Shape[] }
  | { kind: 'object'; fields: Map<string, Shape> }
  /** `many` is a spread: any number of items. */
  | { kind: 'unknown' | 'many' }

const UNKNOWN: Shape = { kind: 'unknown' }
const MANY: Shape = { kind: 'many' }
/** Constants can refer to each other in a ring, or double at each step. */
const MAX_STEPS = 2000

function literalOf({ kind, text }: Node | Term): Shape | undefined {
  if (kind === 'string') return { kind: 'literal', text: JSON.stringify(text) }
  const isLiteral = kind === 'number' || (kind === 'keyword' && text !== 'undefined')
  return isLiteral ? { kind: 'literal', text } : undefined
}

const spreadOf = (shape: Shape): Shape[] => (shape.kind === 'array' ? shape.items : [MANY])

function objectOf(fields: [string | undefined, Shape][]): Shape {
  const named = fields.filter((field): field is [string, Shape] => field[0] !== undefined)
  return named.length === fields.length ? { kind: 'object', fields: new Map(named) } : UNKNOWN
}

/** Sees through constants and key factories, in any file. */
export class ShapeReader {
  private steps = 0

  constructor(
    private readonly definitions: Definitions,
    /** The `keyOf` calls to read as their keys. */
    private readonly keyOfs: KeyOfUse[],
  ) {}

  ofValue(node: Node, file: Text): Shape {
    this.steps = 0
    return this.ofNode(node, file, new Map())
  }

  /** Version 3 reads the key `'todos'` as `['todos']`. */
  ofWritten(node: Node, file: Text): Shape[] {
    const shape = this.ofValue(node, file)
    return shape.kind === 'literal' ? [shape] : spreadOf(shape)
  }

  ofKey({ file, parts, written }: Keyed & { written?: Node }): Shape[] {
    const middle = written ? this.ofWritten(written, file) : []
    this.steps = 0
    if (!parts) return written ? middle : [MANY]
    return [...this.ofTerms(parts.front, file), ...middle, ...this.ofTerms(tailOf(parts), file)]
  }

  private ofTerms(terms: Term[], file: Text): Shape[] {
    return terms.map((part): Shape => {
      const { kind, parts, capture } = part
      if (capture) return capture.use === 'value' ? this.ofPath(capture.path, file, new Map()) : UNKNOWN
      if (kind === 'array') return { kind, items: this.ofTerms(parts, file) }
      if (kind !== 'object') return kind === 'spread' ? MANY : (literalOf(part) ?? UNKNOWN)
      return objectOf(
        parts.map(({ kind, parts: [name, ...value] }) => [
          kind === 'field' && name?.kind === 'string' ? name.text : undefined,
          this.ofTerms(value, file)[0] ?? UNKNOWN,
        ]),
      )
    })
  }

  private ofNode(node: Node, file: Text, given: Map<Binding, Shape>): Shape {
    if (++this.steps > MAX_STEPS || isGlobal(node, 'undefined')) return UNKNOWN
    const read = (part: Node): Shape => this.ofNode(part, file, given)
    if (node.kind === 'array') {
      const items = node.children.flatMap((it) =>
        it.kind === 'spread' ? spreadOf(read(child(it, 0))) : read(it),
      )
      return { kind: 'array', items }
    }
    if (node.kind === 'object')
      return objectOf(
        node.children.map((it) => [it.kind === 'property' ? keyName(it) : undefined, read(child(it, 1))]),
      )
    if (node.kind === 'call') return this.ofCall(node, argumentsOf(node).map(read), file)
    const path = pathOf(node)
    return path ? this.ofPath(path, file, given) : (literalOf(node) ?? UNKNOWN)
  }

  private ofPath(path: Path, file: Text, given: Map<Binding, Shape>): Shape {
    const { binding } = path.root
    const argument = binding && given.get(binding)
    if (argument || !binding) return (path.steps.length === 0 && argument) || UNKNOWN
    const { identity, found } = this.definitions.of(file, path)
    if (found?.value) return this.ofNode(found.value, found.file, given)
    const isFixed = !binding.isLocal && binding.assignments.length === 0
    return isFixed && !found ? { kind: 'constant', text: identity } : UNKNOWN
  }

  private ofCall(call: Node, args: Shape[], file: Text): Shape {
    const use = this.keyOfs.find((keyOf) => keyOf.call === call)
    if (use) return { kind: 'array', items: this.ofTerms([...use.parts.front, ...tailOf(use.parts)], file) }
    const helper = runtimeCallName(call)
    if (helper === '$key' || helper === '$generated') return { kind: 'array', items: args.flatMap(spreadOf) }
    const path = pathOf(calleeOf(call))
    const found = path && this.definitions.of(file, path).found
    const fn = found?.value
    if (!found || !fn || !isFunction(fn) || fn.text || call.children.some(({ kind }) => kind === 'spread'))
      return UNKNOWN
    const [result, other] = returnsOf(fn)
    const given = new Map<Binding, Shape>()
    for (const [index, { binding }] of parametersOf(fn).entries())
      if (binding?.assignments.length === 0) given.set(binding, args[index] ?? UNKNOWN)
    return result && !other ? this.ofNode(result, found.file, given) : UNKNOWN
  }
}

/** One text for each value, or `undefined` when a part of it is not known. */
export function spell(shape: Shape): string | undefined {
  if (shape.kind === 'literal' || shape.kind === 'constant') return shape.text
  if (shape.kind !== 'array' && shape.kind !== 'object') return undefined
  const parts =
    shape.kind === 'array'
      ? [...shape.items.entries()]
      : [...shape.fields].sort(([a], [b]) => (a < b ? -1 : 1))
  const spelled = parts.map(([name, part]) => [name, spell(part)])
  return spelled.some(([, text]) => text === undefined) ? undefined : `${shape.kind}(${spelled.join(';')})`
}

export const headOf = ([first]: Shape[]): string | undefined => first && spell(first)

const isOpen = ({ kind }: Shape): boolean => kind === 'unknown' || kind === 'constant'

function mayMatchItem(filter: Shape, item: Shape, isExact: boolean): boolean {
  if (filter.kind === 'constant' && item.kind === 'constant') return filter.text === item.text
  if (isOpen(filter) || isOpen(item)) return true
  if (filter.kind === 'array' && item.kind === 'array') return mayMatch(filter.items, item.items, isExact)
  if (filter.kind !== 'object' || item.kind !== 'object') return spell(filter) === spell(item)
  return [...filter.fields.keys(), ...(isExact ? item.fields.keys() : [])].every((name) => {
    const [a, b] = [filter.fields.get(name), item.fields.get(name)]
    return a && b ? mayMatchItem(a, b, isExact) : isOpen(a ?? b ?? UNKNOWN)
  })
}

/** As TanStack's filters match: arrays by prefix and objects by subset. A variable may be anything, or left out. */
export function mayMatch(filter: Shape[], key: Shape[], isExact: boolean): boolean {
  for (let index = 0; index < Math.max(filter.length, isExact ? key.length : 0); index++) {
    const [a, b] = [filter[index], key[index]]
    if (a?.kind === 'many' || b?.kind === 'many') return true
    if (!(a && b ? mayMatchItem(a, b, isExact) : isOpen(a ?? b ?? UNKNOWN))) return false
  }
  return true
}
