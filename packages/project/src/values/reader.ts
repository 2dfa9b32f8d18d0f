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
import type { Definitions } from '../modules/definitions'
import type { Module } from '../modules/modules'
import { type Keyed, keyOfByCall, namespaceOf, tailOf } from '../modules/planned'
import { isPlanned } from '../modules/scan'
import { showNode } from '../modules/show'
import { ancestorsOf, asCall } from '../nodes'
import { typesOf } from './annotations'
import { Evaluator } from './evaluator'
import { type Assumed, type Found, type Ref, beside, isA, isMissing, lost, refTo } from './refs'
import { type Shape, type Variable, idOf, isVariable, mostItemsOf } from './shapes'

/** More forms than this, and a key counts as unknown. */
const MAX_FORMS = 16

const OPERATORS = new Set(['template', 'unary', 'binary', 'logical', 'conditional', 'member'])
const LOSSLESS_CALLS = /^(String|JSON\.stringify)$/
const MAX_ELEMENTS = 200
/** A listed client's hook was given arguments. Its marker is left out while they are all `undefined`. */
const CLIENT_MARKER: Shape = { kind: 'many', id: 'client', name: 'client', most: 1 }

/** The type that an operator, or a function of the language, always gives. */
function typeMadeBy(node: Node): string | undefined {
  const call = node.kind === 'call' ? asCall(node) : undefined
  const isBuiltIn = call && !call.callee.binding && !call.receiver
  if (node.kind === 'template' || (isBuiltIn && call.name === 'String')) return 'string'
  if (call?.method && /^to(String|ISOString|LowerCase|UpperCase|Fixed)$/.test(call.method)) return 'string'
  const isArithmetic = /^[-*/%]$/.test(node.text) || (node.kind === 'unary' && node.text === '+')
  const isNumber = isBuiltIn
    ? /^(Number|parseInt|parseFloat)$/.test(call.name)
    : OPERATORS.has(node.kind) && isArithmetic
  return isNumber ? 'number' : undefined
}

function literalOf({ kind, text }: Node | Term): Shape | undefined {
  if (kind === 'string') return { kind: 'literal', text: JSON.stringify(text) }
  return kind === 'number' || kind === 'keyword' ? { kind: 'literal', text } : undefined
}

const spreadOf = (shape: Shape): Shape[] =>
  shape.kind === 'array'
    ? shape.items
    : [{ name: 'rest', ...shape, kind: 'many', id: idOf(shape), inputs: [shape], isLossless: true }]

/** Each way to take one form of each part. */
const joined = (parts: Shape[][][]): Shape[][] =>
  parts.reduce(
    (starts, ends) =>
      starts.flatMap((start) => ends.map((end) => [...start, ...end])).slice(0, MAX_FORMS + 1),
    [[]],
  )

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
  const isLossless = operator === 'template' || operator === 'field' || LOSSLESS_CALLS.test(operator)
  const end = operator === 'template' ? texts.at(-1)?.slice(1) : undefined
  const types = isLossless && operator !== 'field' ? () => ['string'] : undefined
  return { kind: 'variable', id, name, inputs, isLossless, among, start, end, types }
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
  readonly deep: Evaluator

  constructor(
    private readonly definitions: Definitions,
    assumed?: Assumed,
  ) {
    this.deep = new Evaluator(definitions, true, assumed)
  }

  /** Each form that a whole key may have. Version 3 reads the key `'todos'` as `['todos']`. */
  formsOf(all: Found[]): Shape[][] {
    const forms = all.flatMap((found) => this.formsAt(found))
    const distinct = [...new Map(forms.map((form) => [form.map(idOf).join(), form])).values()]
    const [first = []] = distinct
    if (forms.length <= MAX_FORMS || !all[0]) return distinct
    if (all.length === forms.length && distinct.length <= MAX_FORMS) return distinct
    // Forms may have been dropped, so only a first element that they share is trusted.
    const shared = first.findIndex((shape, index) =>
      distinct.some((form) => !form[index] || idOf(form[index]) !== idOf(shape)),
    )
    return [
      [
        ...first.slice(0, Math.min(shared < 0 ? first.length : shared, 1)),
        ...spreadOf(this.variableAt(lost(all[0]))),
      ],
    ]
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
      ...namespaceOf({ file, written }).map(made),
      ...(name ? [{ ...made(name), ref: call && refTo(call, file) }] : []),
      ...(parts.client?.parts.length ? [CLIENT_MARKER] : []),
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
    const types = shape.kind === 'variable' && { types: this.typesAt(shape, found, ref) }
    return { ...shape, ...types, ...(isOptional && { mayBeUndefined: true }), ref }
  }

  ofPath({ root, steps }: Path, file: Module): Shape {
    const search = this.deep.shallow()
    const start = search.follow(refTo(root, file))
    const [found = lost(refTo(root, file))] = steps.reduce((all, step) => search.field(all, step), start)
    const shape = this.shapeAt(found)
    return shape.kind === 'variable' ? { ...shape, types: this.typesAt(shape, found) } : shape
  }

  /** What the value was made by says most, then its own annotation, then that of the parameter that it was given as. */
  private typesAt(shape: Variable, found: Found, ref?: Ref): Variable['types'] {
    const annotated = (at: Ref | undefined, more: string[] = []): string[] | undefined => {
      const path = at && pathOf(at.node)
      const binding = path?.root.binding
      return at && binding && typesOf(binding, [...path.steps, ...more], at.file, this.definitions)
    }
    let known: { types: string[] | undefined } | undefined
    return () => {
      const made = found.steps.length === 0 ? typeMadeBy((found.cause ?? found).node) : undefined
      known ??= {
        types: made ? [made] : (shape.types?.() ?? annotated(found, found.steps) ?? annotated(ref)),
      }
      return known.types
    }
  }

  ofTerms(terms: Term[], file: Module): Shape[] {
    return terms.flatMap((term) =>
      term.kind === 'spread' ? this.ofTerms(term.parts, file).flatMap(spreadOf) : this.ofTerm(term, file),
    )
  }

  private ofTerm(term: Term, file: Module): Shape {
    const { kind, text, parts, capture } = term
    if (capture?.client?.name !== undefined && parts.length === 0)
      return { kind: 'literal', text: JSON.stringify(capture.client.name) }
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
    if (found.pieces) return joined(found.pieces.map((piece) => this.ofWritten(piece)))
    if (isA('array', found))
      return joined([
        this.formsOfItems(found.node.children, found),
        ...(found.pushes ?? []).map((push) => this.formsOfPush(push, found)),
      ])
    if (found.handed?.path.length === 0) return [spreadOf({ ...this.variableAt(found), ref: found })]
    if (!found.isLost || found.node.kind === 'template') return [[{ ...this.shapeAt(found), ref: found }]]
    let made = found
    while (made.cause && made.steps.length === 0) made = made.cause
    const isCall = made.node.kind === 'call' && made.steps.length === 0
    return (isCall && this.formsOfCall(made)) || [spreadOf({ ...this.variableAt(found), ref: found })]
  }

  private formsOfItems(items: Node[], at: Ref): Shape[][] {
    const forms = joined(
      items.map((item) =>
        item.kind === 'spread'
          ? this.ofWritten(beside(at, child(item, 0)))
          : [[this.ofValue(beside(at, item))]],
      ),
    )
    return forms.some(({ length }) => length > MAX_ELEMENTS) ? [spreadOf(this.variableAt(lost(at)))] : forms
  }

  /** What `list.push(…)` may add. In a loop or a callback, it may add any number of items. */
  private formsOfPush(push: Ref, list: Found): Shape[][] {
    const call = asCall(push.node)
    const scope = call?.receiver?.binding?.scope
    const around = ancestorsOf(push.node)
    const isPlain =
      scope &&
      around.slice(0, around.indexOf(scope)).every(({ kind }) => ['block', 'if', 'logical'].includes(kind))
    if (!isPlain) return [[{ ...this.variableAt(list), kind: 'many', name: 'more' }]]
    const runs = this.deep.runsAt(push, scope)
    if (runs === undefined)
      for (const outer of around.slice(0, around.indexOf(scope)))
        if (outer.kind !== 'block') this.deep.trail.tests.push(beside(push, child(outer, 0)))
    return [...(runs ? [] : [[]]), ...(runs === false ? [] : this.formsOfItems(call.args, push))]
  }

  /** `keyOf`, the helpers of ejected code, and the list functions that keep a key's start. */
  private formsOfCall(call: Ref): Shape[][] | undefined {
    const { node, file } = call
    const formsOf = (part: Node): Shape[][] => this.ofWritten(beside(call, part))
    const helper = runtimeCallName(node)
    const keyOf = helper === 'keyOf' && isPlanned(file) && keyOfByCall(file).get(node)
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
      const end = kept.findIndex(isVariable)
      const start = kept.slice(0, end < 0 ? undefined : end)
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
    if (found.pieces) return { kind: 'array', items: this.formsOf([found])[0] ?? [] }
    if (isA('array', found)) {
      const items = node.children.flatMap((it) =>
        it.kind === 'spread' ? spreadOf(read(child(it, 0))) : read(it),
      )
      return { kind: 'array', items }
    }
    const changed = found.changedFields ?? []
    if (isA('object', found))
      return objectOf([
        ...node.children
          .filter((member) => !changed.includes(keyName(member) ?? ''))
          .map((member): [string | undefined, Shape] => {
            if (member.kind === 'spread') return [undefined, read(child(member, 0))]
            const [key, value] = [read(child(member, 0)), read(child(member, 1))]
            if (key.kind === 'literal') return [keyName(member) ?? String(JSON.parse(key.text)), value]
            return [undefined, computed('field', [key, value], '…')]
          }),
        ...changed
          .slice(0, 1)
          .map((): [undefined, Shape] => [undefined, { ...this.variableAt(lost(found)), name: 'more' }]),
      ])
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
    const { order } = binding?.scope ?? node
    while (owner && !(owner.fn.order <= order && order <= owner.fn.last)) owner = owner.outer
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
