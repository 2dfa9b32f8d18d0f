// Turns expressions, and the terms of generated keys, into shapes.
import {
  type Node,
  type Path,
  type Term,
  argumentsOf,
  calledName,
  calleeOf,
  child,
  endOf,
  isGlobal,
  keyName,
  methodOf,
  parentOf,
  pathOf,
  runtimeCallName,
  showPath,
} from '@query-autokey/core'
import type { Definitions } from '../project/definitions'
import type { Module } from '../project/modules'
import { type Keyed, keyOfsIn, tailOf } from '../project/queries'
import { isPlanned } from '../project/scan'
import { showNode } from '../project/show-key'
import { Follower } from './follow'
import { type Assumed, type Found, type Ref, beside, isA, isMissing, lost, refTo } from './refs'
import { type Shape, type Variable, idOf, isNamedLikeId, isVariable, mostItemsOf } from './shapes'

/** More forms than this, and a key counts as unknown. */
const MAX_FORMS = 16

const OPERATORS = new Set(['template', 'unary', 'binary', 'logical', 'conditional', 'member'])
const LOSSLESS_CALLS = /^(String|JSON\.stringify)$/

function literalOf({ kind, text }: Node | Term): Shape | undefined {
  if (kind === 'string') return { kind: 'literal', text: JSON.stringify(text) }
  return kind === 'number' || kind === 'keyword' ? { kind: 'literal', text } : undefined
}

const spreadOf = (shape: Shape): Shape[] =>
  shape.kind === 'array'
    ? shape.items
    : [{ name: 'rest', ...shape, kind: 'many', id: idOf(shape), inputs: [shape], isLossless: true }]

function computed(operator: string, inputs: Shape[], name: string): Shape {
  const texts = inputs.flatMap((input) => (input.kind === 'literal' ? input.text : []))
  if (operator === 'template' && texts.length === inputs.length) {
    const pieces = texts.map((text) => (text.startsWith('"') ? (JSON.parse(text) as string) : text))
    return { kind: 'literal', text: JSON.stringify(pieces.join('')) }
  }
  const id = `${operator}(${inputs.map(idOf).join()})`
  const branches = inputs.slice(1).flatMap((input) => (input.kind === 'literal' ? input.text : []))
  const among = operator === 'conditional' && branches.length === 2 ? branches : undefined
  const start = operator === 'template' ? texts[0]?.slice(0, -1) : undefined
  const isLossless = operator === 'template' || LOSSLESS_CALLS.test(operator)
  return { kind: 'variable', id, name, inputs, isLossless, among, start }
}

function objectOf(members: [name: string | undefined, value: Shape][]): Shape {
  const object: Shape = { kind: 'object', fields: new Map(), spreads: [] }
  for (const [name, value] of members) {
    if (name !== undefined) object.fields.set(name, value)
    else if (value.kind === 'object') {
      for (const [field, inherited] of value.fields) object.fields.set(field, inherited)
      object.spreads.push(...value.spreads)
    } else if (value.kind !== 'literal') object.spreads.push(value)
  }
  return object
}

/** `user?.id`, or a parameter that is declared as `id?: string`. */
function showsUndefined({ node, file }: Ref): boolean {
  if (node.kind === 'member')
    return node.text === '?.' || showsUndefined({ node: child(node, 0), file, frame: undefined })
  const declared = node.binding?.kind === 'parameter' ? node.binding.identifier : undefined
  if (!declared || parentOf(declared).kind === 'default') return false
  const text = file.code.slice(declared.source?.start ?? 0, endOf(declared.source) + 1)
  return /^[\w$]+\?|\bundefined\b/.test(text)
}

/** One reading of a key, which sees through constants and key factories in any file. */
export class KeyReader {
  readonly deep: Follower

  constructor(
    private readonly definitions: Definitions,
    assumed?: Assumed,
  ) {
    this.deep = new Follower(definitions, true, assumed)
  }

  /** Each form that a whole key may have. Version 3 reads the key `'todos'` as `['todos']`. */
  formsOf(all: Found[]): Shape[][] {
    const forms = all.flatMap((found) => this.formsAt(found))
    const distinct = [...new Map(forms.map((form) => [form.map(idOf).join(), form])).values()]
    return distinct.length > MAX_FORMS && all[0] ? [spreadOf(this.variableAt(lost(all[0])))] : distinct
  }

  ofWritten(ref: Ref): Shape[][] {
    return this.formsOf(this.deep.follow(ref))
  }

  /** The key that a query or a `keyOf` runs under. */
  ofKey({
    file,
    parts,
    written,
    prefix,
    call,
  }: Pick<Keyed, 'file' | 'parts' | 'prefix'> & { written?: Node; call?: Node }): Shape[][] {
    const own = written ? this.ofWritten(refTo(written, file)) : undefined
    if (!parts) return own ?? [[{ kind: 'many', id: '', name: 'key' }]]
    const made = (term: Term): Shape => ({
      ...this.ofTerm(term, file),
      ...(term.kind === 'string' && { isMade: true }),
    })
    const [name, ...args] = parts.front
    const front = [
      ...(name ? [{ ...made(name), ref: call && refTo(call, file) }] : []),
      ...this.ofTerms(args, file),
    ]
    const starts = prefix ? this.formsOfItems(argumentsOf(prefix), refTo(prefix, file)) : [[]]
    return starts.flatMap((start) =>
      (own ?? [[]]).map((middle) => [...start, ...front, ...middle, ...tailOf(parts).map(made)]),
    )
  }

  ofValue(ref: Ref): Shape {
    const [found = lost(ref)] = this.deep.shallow().follow(ref)
    const shape = this.shapeAt(found)
    const isOptional = shape.kind === 'variable' && (showsUndefined(ref) || showsUndefined(found))
    return { ...shape, ...(isOptional && { mayBeUndefined: true }), ref }
  }

  ofPath({ root, steps }: Path, file: Module): Shape {
    const search = this.deep.shallow()
    const start = search.follow(refTo(root, file))
    const [found = lost(refTo(root, file))] = steps.reduce((all, step) => search.field(all, step), start)
    return this.shapeAt(found)
  }

  ofTerms(terms: Term[], file: Module): Shape[] {
    return terms.flatMap((term) =>
      term.kind === 'spread' ? this.ofTerms(term.parts, file).flatMap(spreadOf) : this.ofTerm(term, file),
    )
  }

  private ofTerm(term: Term, file: Module): Shape {
    const { kind, text, parts, capture } = term
    if (capture) {
      const value = this.ofPath(capture.path, file)
      const isWhole = capture.use === 'value' || capture.use === 'receiver'
      return isWhole ? value : computed(capture.use, [value], showPath(capture.path))
    }
    if (kind === 'array') return { kind, items: this.ofTerms(parts, file) }
    if (kind !== 'object') {
      const operator = kind === 'index' ? 'member' : text || kind
      return literalOf(term) ?? computed(operator, this.ofTerms(parts, file), '…')
    }
    return objectOf(
      parts.map(({ kind, parts: members }) => {
        const [name, value] = members
        if (kind === 'field' && name?.kind === 'string' && value) return [name.text, this.ofTerm(value, file)]
        const inputs = this.ofTerms(members, file)
        return [undefined, kind === 'spread' && inputs[0] ? inputs[0] : computed('field', inputs, '…')]
      }),
    )
  }

  private formsAt(found: Found): Shape[][] {
    if (isMissing(found)) return [[]]
    if (isA('array', found)) {
      const pushed: Shape[] = found.isExtended
        ? [{ ...this.variableAt(found), kind: 'many', name: 'more' }]
        : []
      return this.formsOfItems(found.node.children, found).map((form) => [...form, ...pushed])
    }
    if (!found.isLost || found.node.kind === 'template') return [[{ ...this.shapeAt(found), ref: found }]]
    let made = found
    while (made.cause && made.steps.length === 0) made = made.cause
    const isCall = made.node.kind === 'call' && made.steps.length === 0
    return (isCall && this.formsOfCall(made)) || [spreadOf({ ...this.variableAt(found), ref: found })]
  }

  private formsOfItems(items: Node[], at: Ref): Shape[][] {
    return items.reduce<Shape[][]>(
      (starts, item) => {
        const ends =
          item.kind === 'spread'
            ? this.ofWritten(beside(at, child(item, 0)))
            : [[this.ofValue(beside(at, item))]]
        return starts.flatMap((start) => ends.map((end) => [...start, ...end])).slice(0, MAX_FORMS + 1)
      },
      [[]],
    )
  }

  /** `keyOf`, the helpers of ejected code, and the list functions that keep a key's start. */
  private formsOfCall(call: Ref): Shape[][] | undefined {
    const { node, file } = call
    const formsOf = (part: Node): Shape[][] => this.ofWritten(beside(call, part))
    const helper = runtimeCallName(node)
    const keyOf = helper === 'keyOf' && isPlanned(file) && keyOfsIn(file).find((use) => use.call === node)
    if (keyOf) return this.ofKey(keyOf)
    if (helper === '$key' || helper === '$generated')
      return [argumentsOf(node).flatMap((part) => formsOf(part)[0] ?? [])]

    const receiver = child(calleeOf(node), 0)
    const isFiltered = methodOf(node) === 'filter' && isGlobal(child(node, 1), 'Boolean')
    if (methodOf(node) === 'concat') {
      const rest = argumentsOf(node).flatMap((part) => {
        const value = this.ofValue(beside(call, part))
        return value.kind === 'literal' ? value : spreadOf(value)
      })
      return formsOf(receiver).map((form) => [...form, ...rest])
    }
    if (!isFiltered && calledName(node) !== 'compact') return undefined
    return formsOf(isFiltered ? receiver : child(node, 1)).map((form) => {
      const kept = form.filter(
        (it) => it.kind !== 'literal' || !/^(undefined|null|false|0|"")$/.test(it.text),
      )
      const end = kept.findIndex((it) => isVariable(it) && !isNamedLikeId(it))
      const start = kept
        .slice(0, end < 0 ? undefined : end)
        .map((it) => (isVariable(it) ? { ...it, isCompacted: true } : it))
      if (end < 0) return start
      const inputs = kept.slice(end)
      const id = `compact(${inputs.map(idOf).join()})`
      return [
        ...start,
        { kind: 'many', id, name: 'more', inputs, isLossless: true, most: mostItemsOf(inputs) },
      ]
    })
  }

  private shapeAt(found: Found): Shape {
    const { node } = found
    const read = (part: Node): Shape => this.ofValue(beside(found, part))
    if (isA('array', found)) {
      const items = node.children.flatMap((it) =>
        it.kind === 'spread' ? spreadOf(read(child(it, 0))) : read(it),
      )
      return { kind: 'array', items }
    }
    if (isA('object', found))
      return objectOf(
        node.children.map((member) => {
          if (member.kind === 'spread') return [undefined, read(child(member, 0))]
          const [key, value] = [read(child(member, 0)), read(child(member, 1))]
          if (key.kind === 'literal') return [keyName(member) ?? String(JSON.parse(key.text)), value]
          return [undefined, { ...computed('field', [key, value], '…'), isLossless: true }]
        }),
      )
    const literal = found.isLost ? undefined : literalOf(node)
    const source = found.steps.length === 0 ? (found.cause ?? found) : undefined
    return literal ?? (source && this.computedAt(source)) ?? this.variableAt(found)
  }

  /** `page + 1` has one value wherever it is written. A call may not. */
  private computedAt(found: Found): Shape | undefined {
    const { node, file, steps } = found
    const callee = node.kind === 'call' ? pathOf(calleeOf(node)) : undefined
    const isConversion = callee && !callee.root.binding && LOSSLESS_CALLS.test(showPath(callee))
    if (steps.length > 0 || !(isConversion || OPERATORS.has(node.kind))) return undefined
    const inputs = (isConversion ? argumentsOf(node) : node.children).map((it) =>
      this.ofValue(beside(found, it)),
    )
    const operator = isConversion ? showPath(callee) : (node.kind !== 'member' && node.text) || node.kind
    return computed(operator, inputs, showNode(node, file))
  }

  private variableAt(origin: Found): Variable {
    const { node, file, frame, steps } = origin
    const idFor = (root: string): string => [root, ...steps].map((part) => `<${part}>`).join('')
    const { binding } = node
    const name = [showNode(node, file) || node.text, ...steps].join('.')
    if (binding && !binding.isLocal && binding.assignments.length === 0) {
      const { identity } = this.identityOf(node, file)
      return { kind: 'constant', id: idFor(identity), name, origin }
    }
    let owner = frame
    while (
      binding &&
      owner &&
      !(owner.fn.order <= binding.scope.order && binding.scope.order <= owner.fn.last)
    )
      owner = owner.outer
    const place = binding
      ? `${binding.scope.order} ${binding.name}`
      : node.kind === 'variable'
        ? node.text
        : node.order
    return { kind: 'variable', id: idFor(`${owner?.id ?? ''} ${file.path} ${place}`), name, origin }
  }

  private identityOf(root: Node, file: Module): { identity: string } {
    const imported = root.binding?.imported
    const isForeign = imported && this.definitions.isDependency(file, imported.source)
    return isForeign
      ? { identity: `${imported.source} ${imported.name}` }
      : this.definitions.of(file, { root, steps: [] })
  }
}
