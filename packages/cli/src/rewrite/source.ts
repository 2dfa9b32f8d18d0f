// Writes the code for a value at another place than where it stands.
import {
  type Node,
  child,
  contains,
  endOf,
  escapeTemplate,
  isIdentifierName,
  keyName,
  lookUp,
  parametersOf,
  pathOf,
  startOf,
} from '@query-autokey/core'
import {
  type Definitions,
  type Ref,
  type Shape,
  type Variable,
  KeyReader,
  beside,
  descendantsOf,
  isA,
  isVariable,
} from '@query-autokey/project'
import { Printer } from '@query-autokey/text'
import { quoteOf } from './style'

export const textOf = ({ node, file }: Ref): string => file.code.slice(startOf(node.slot), endOf(node.slot))

export function all<T>(items: (T | undefined)[]): T[] | undefined {
  return items.every((item) => item !== undefined) ? items : undefined
}

const isTight = (code: string): boolean => /^[\w$]+(\??\.[\w$]+|!|\([^()]*\))*$/.test(code)
const operand = (code: string): string => (isTight(code) ? code : `(${code})`)

/** Each method gives `undefined` for what cannot be written at `at`. */
export class SourceWriter {
  private readonly printer: Printer

  constructor(
    private readonly at: Ref,
    private readonly definitions: Definitions,
    /** Values that take the place of variables, by id. */
    private readonly bound = new Map<string, Shape>(),
  ) {
    this.printer = new Printer(quoteOf(at.file))
  }

  /** `isTyped`: a member of an enum must stay one. */
  shape(shape: Shape, isTyped = false): string | undefined {
    const given = isVariable(shape) ? this.bound.get(shape.id) : undefined
    if (given) {
      const code = new SourceWriter(this.at, this.definitions).shape(given, isTyped)
      const isAsserted = isTyped && shape.ref && textOf(shape.ref).endsWith('!') && isVariable(given)
      return code && isAsserted && !code.endsWith('!') ? `${operand(code)}!` : code
    }
    const isOwn = this.bound.size === 0 || shape.kind === 'literal' || shape.kind === 'constant'
    const code = shape.ref && isOwn && shape.kind !== 'many' ? this.ref(shape.ref) : undefined
    if (code !== undefined) return code
    const parts = (shapes: Shape[]): string[] | undefined => all(shapes.map((it) => this.shape(it, isTyped)))
    if (shape.kind === 'literal') {
      if (isTyped && shape.ref && /^[A-Z][\w$]*\./.test(textOf(shape.ref))) return undefined
      return shape.text.startsWith('"') ? this.printer.string(JSON.parse(shape.text) as string) : shape.text
    }
    if (isVariable(shape)) return this.variable(shape, isOwn)
    if (shape.kind === 'array') {
      const items = parts(shape.items)
      return items && `[${items.join(', ')}]`
    }
    const values = shape.spreads.length === 0 ? parts([...shape.fields.values()]) : undefined
    const fields = [...shape.fields.keys()].map((name, index) =>
      name === values?.[index]
        ? name
        : `${isIdentifierName(name) ? name : this.printer.string(name)}: ${values?.[index]}`,
    )
    return values && (fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}')
  }

  /** The first `length` elements of a key, through its own factory where that has a name for them. */
  start(key: Ref, length: number): string[] | undefined {
    if (length === 0) return []
    const reader = new KeyReader(this.definitions)
    const [found, other] = reader.deep.follow(key)
    const [form = [], otherForm] = reader.ofWritten(key)
    const isList = found && (found.isLost ? found.node.kind !== 'template' : found.node.kind === 'array')
    const whole = isList && key.node.kind !== 'array' && !otherForm && form.length <= length && this.ref(key)
    if (whole) return [`...${operand(whole)}`]
    if (!found || other || !isA('array', found)) return all(form.slice(0, length).map((it) => this.shape(it)))

    const elements: string[] = []
    let left = length
    for (const item of found.node.children) {
      if (left <= 0) break
      const inner = beside(found, item.kind === 'spread' ? child(item, 0) : item)
      const code = item.kind === 'spread' ? this.start(inner, left) : all([this.shape(reader.ofValue(inner))])
      if (!code) return undefined
      elements.push(...code)
      left -= item.kind === 'spread' ? (reader.ofWritten(inner)[0]?.length ?? 0) : 1
    }
    return elements
  }

  /** All of a key that stands at `at`, whatever form it takes. */
  whole(key: Ref): string[] {
    if (key.node.kind === 'array') return key.node.children.map((item) => textOf(beside(key, item)))
    const isText = key.node.kind === 'string' || key.node.kind === 'template'
    return [isText ? textOf(key) : `...${operand(textOf(key))}`]
  }

  private variable(
    { kind, inputs, start, origin, mayBeUndefined }: Variable,
    isOwn: boolean,
  ): string | undefined {
    if (kind === 'many') {
      const [list, other] = inputs ?? []
      const code = list && !other && isVariable(list) && list.ref ? this.shape(list) : undefined
      return code && `...${operand(code)}`
    }
    if (start !== undefined && inputs) {
      const pieces = inputs.map((input, index) => {
        if (index % 2 === 0 && input.kind === 'literal')
          return escapeTemplate(JSON.parse(input.text) as string)
        const code = this.shape(input)
        return code && `\${${code}}`
      })
      return all(pieces) && `\`${pieces.join('')}\``
    }
    const root = origin && isOwn && origin.steps.every(isIdentifierName) ? this.ref(origin) : undefined
    return root && [operand(root), ...(origin?.steps ?? [])].join(mayBeUndefined ? '?.' : '.')
  }

  private ref(ref: Ref): string | undefined {
    const { node, file, frame } = ref
    if (!node.source) return undefined
    const isInReach = (part: Node): boolean =>
      part.kind !== 'variable' ||
      (part.binding && contains(node, part.binding.identifier)) ||
      this.means(beside(ref, part))
    if (file === this.at.file && descendantsOf(node).every(isInReach)) return textOf(ref)
    // The outline has a literal where the source names a member of an enum.
    if (['string', 'number'].includes(node.kind) && /^[a-z_$]/i.test(textOf(ref))) return undefined
    if (node.kind === 'string') return this.printer.string(node.text)
    if (node.kind === 'number' || node.kind === 'keyword') return node.text
    if (node.kind === 'variable') {
      if (this.means(ref)) return node.text
      let owner = frame
      while (owner && owner.fn !== node.binding?.scope) owner = owner.outer
      const argument = owner?.args[parametersOf(owner.fn).findIndex((it) => it === node.binding?.identifier)]
      return argument && argument.node.kind !== 'spread' ? this.ref(argument) : undefined
    }
    const name = node.kind === 'member' ? keyName(node) : undefined
    const parts = name !== undefined ? [child(node, 0)] : node.kind === 'call' ? node.children : []
    const [first, ...args] = all(parts.map((part) => this.ref(beside(ref, part)))) ?? []
    if (!first) return undefined
    if (name === undefined) return pathOf(child(node, 0)) && `${first}(${args.join(', ')})`
    return isIdentifierName(name) ? `${operand(first)}${node.text || '.'}${name}` : undefined
  }

  /** Whether the variable's name means the same at `at`. */
  private means({ node, file, frame }: Ref): boolean {
    const { binding } = node
    const there = lookUp(node.text, this.at.node)
    if (!binding || !there) return binding === there
    if (binding.isLocal) return binding === there && !frame
    if (binding === there || there.isLocal) return binding === there
    const identityOf = (root: Node, home: Ref['file']): string =>
      this.definitions.of(home, { root, steps: [] }).identity
    return identityOf(node, file) === identityOf(there.identifier, this.at.file)
  }
}
