import type { Node } from '../outline/node'
import type { Path } from '../outline/paths'
import { isShadowed, mayBeUninitialised, readerBlockOf } from '../outline/reach'
import type { Tracking } from '../reactive/read'
import { writeOpened, writeOpenedPart, writeShared, writeSteps, writeTracked } from '../reactive/write'
import { idOf } from '../read/id/hash'
import type { SourceFile } from '../source-file'
import { type Capture, type Term, capturesIn, fieldTerm, term } from '../term'
import { Edits } from './edits'
import { isLeftBehind, mockRefusing } from './mocks'

export interface Planner {
  file: SourceFile
  edits: Edits
  ambiguousNames: Set<string>
  /** Of the query whose key is being written. */
  tracking?: Tracking | undefined
}

/** These never convert an operand, and so never throw or run the user's code. */
const INERT_OPERATORS = ['!', 'typeof', 'void', '&&', '||', '??', '===', '!==']

const thunk = (body: Term): Term => term('thunk', '', [body])
const isNullish = ({ kind, text }: Term): boolean =>
  kind === 'keyword' && (text === 'null' || text === 'undefined')

function convertsOperands({ kind, text, parts }: Term): boolean {
  if (kind !== 'unary' && kind !== 'binary') return kind === 'template'
  const isNullCheck = (text === '==' || text === '!=') && parts.some(isNullish)
  const isNegativeLiteral =
    text === '-' && parts.length === 1 && (parts[0]?.kind === 'number' || parts[0]?.kind === 'bigint')
  return !INERT_OPERATORS.includes(text) && !isNullCheck && !isNegativeLiteral
}

function mayThrow(value: Term): boolean {
  const { kind, parts } = value
  const isOpenObject =
    kind === 'object' && parts.some((field) => field.kind === 'spread' || field.parts[0]?.kind !== 'string')
  return kind === 'index' || isOpenObject || convertsOperands(value)
}

const holdsThrowing = (value: Term): boolean => mayThrow(value) || value.parts.some(holdsThrowing)

/** A fallback must not be tested in place of its value, so in `row[field] ? a : b` the guard goes around all. */
function needsGuard(value: Term): boolean {
  const { kind, parts } = value
  if (kind !== 'unary' && kind !== 'binary' && kind !== 'conditional') return mayThrow(value)
  return (
    mayThrow(value) ||
    parts.some((part, index) => (index === 0 || !passesOn(value, index)) && holdsThrowing(part))
  )
}

/** Such a term can only throw where a getter does, and then so does the query. */
function onlySpreads({ kind, parts }: Term): boolean {
  return (
    kind === 'object' && parts.every((field) => field.kind === 'spread' || field.parts[0]?.kind === 'string')
  )
}

const isPlainTemplate = ({ kind, parts }: Term): boolean =>
  kind === 'template' && parts.every((part, index) => index % 2 === 0 || part.capture)

/**
 * `base + id + '/posts'` gives `null, base, null, id, '/posts'`: text and operands in turn, as in a template. It is
 * nothing for a sum that holds any other term.
 */
function textAndOperands(value: Term): Term[] | undefined {
  const [left, right] = value.parts
  const isSum = value.kind === 'binary' && value.text === '+' && left && right
  const before = isSum ? textAndOperands(left) : []
  const last = isSum ? right : value
  if (!before) return undefined
  const isTurnOfText = before.length % 2 === 0
  if (last.kind === 'string') return isTurnOfText ? [...before, last] : undefined
  if (last.capture?.use !== 'value') return undefined
  return isTurnOfText ? [...before, term('keyword', 'null'), last] : [...before, last]
}

/** `page + 1` gives `(+ _ 1)`. It tells two expressions apart when only their inputs can be in the key. */
function shapeOf({ kind, text, parts }: Term): string {
  if (kind === 'capture') return '_'
  if (kind === 'string') return JSON.stringify(text)
  if (kind === 'bigint') return `${text}n`
  return kind === 'number' || kind === 'keyword' || kind === 'regexp'
    ? text
    : `(${[text || kind, ...parts.map(shapeOf)].join(' ')})`
}

/** Writes the code that evaluates terms at `anchor` without throwing. */
export class ValueWriter {
  constructor(
    private readonly planner: Planner,
    private readonly anchor: Node,
    private readonly hasRuntime = planner.file.options.runtime,
  ) {}

  /** An element of a key or of an array in it. Without the runtime, a service gives none. */
  writeElements(values: Term[]): Term[] {
    const kept = values.filter(
      ({ capture, parts }) =>
        this.hasRuntime || capture?.use !== 'service' || capture.client?.name || parts.length > 0,
    )
    return kept.map((value) =>
      value.capture && !value.capture.client
        ? this.writeAlone(value.capture)
        : value.kind === 'spread'
          ? this.writeSpread(value, false)
          : this.write(value, true, false),
    )
  }

  /** It must choose what the source chooses, so it converts its operands as the source has just done. */
  writeTest(test: Term): Term {
    if (!this.hasRuntime || !holdsThrowing(test)) return this.write(test, false, false)
    return this.planner.edits.call(
      '$read',
      thunk(new ValueWriter(this.planner, this.anchor, false).write(test, false, true)),
    )
  }

  /** `isKept`: the value itself may reach the key. `isGuarded`: a `$read` around it catches what it throws. */
  private write(value: Term, isKept: boolean, isGuarded: boolean): Term {
    const { edits } = this.planner
    if (value.capture?.client && isKept)
      return this.writeClient(value.capture.path, value.capture.client.name, value.parts)
    if (value.capture) return this.writeCapture(value.capture, isKept, isGuarded)
    if (!this.hasRuntime || isGuarded || !needsGuard(value)) return this.writeParts(value, isKept, isGuarded)
    if (isPlainTemplate(value)) return this.writeText(value)
    // A sum has always taken a ref for an object, and an operand of `$concat` would be its value.
    const sum = this.planner.file.framework?.opensValues ? undefined : textAndOperands(value)
    if (sum?.some(({ kind }) => kind === 'string')) return edits.call('$concat', ...this.writeOperands(sum))
    if (onlySpreads(value)) return edits.call('$read', thunk(this.writeParts(value, isKept, false)))
    const attempt = thunk(this.writeParts(value, isKept, true))
    const inputs = capturesIn([value]).map((input) => this.writeCapture(input, true, false))
    return edits.call('$read', attempt, thunk(term('array', '', [term('string', shapeOf(value)), ...inputs])))
  }

  /** `...$client([tenant], () => [api, api?.items])` after a method's name; with `name`, what stands for the client. */
  private writeClient({ root, steps }: Path, name: string | undefined, parts: Term[]): Term {
    const { edits } = this.planner
    const given = term('array', '', this.writeElements(parts))
    const named = name === undefined ? [] : [term('string', name)]
    if (!this.hasRuntime) {
      const marker = term('object', '', [
        fieldTerm('$$', term('string', 'client')),
        fieldTerm('value', given),
      ])
      return name === undefined
        ? marker
        : parts.length === 0
          ? term('string', name)
          : term('array', '', [...named, marker])
    }
    const lengths = [...Array(steps.length + 1).keys()].slice(Number(root.binding?.kind === 'this'))
    const objects = lengths.map((length) => this.writePath({ root, steps: steps.slice(0, length) }))
    const marker = edits.call('$client', given, thunk(term('array', '', objects)))
    return name === undefined ? term('spread', '', [marker]) : edits.call('$clientName', ...named, marker)
  }

  /** `/orders/${id}` gives `$text('/orders/', id)`. */
  private writeText({ parts }: Term): Term {
    const written = this.writeOperands(parts)
    return this.planner.edits.call('$text', ...(parts.at(-1)?.text ? written : written.slice(0, -1)))
  }

  private writeOperands(parts: Term[]): Term[] {
    const { edits } = this.planner
    return parts.map((part) => {
      const { capture } = part
      if (!capture) return part
      const name = capture.label && this.fallbackOf(capture)
      return name
        ? edits.call('$named', thunk(this.writePath(capture.path)), name)
        : this.writeCapture(capture, true, false)
    })
  }

  private writeParts(value: Term, isKept: boolean, isGuarded: boolean): Term {
    const { kind, text, parts } = value
    const written = parts.map((part, index) => {
      if (kind === 'array' && part.kind === 'spread') return this.writeSpread(part, isGuarded)
      if (isConverted(value, index)) return this.writeScalar(part, isGuarded)
      return this.write(part, isKept && passesOn(value, index), isGuarded)
    })
    const open = (code: Term): Term =>
      isKept && this.hasRuntime ? writeOpenedPart(code, this.planner) : code
    if (kind === 'spread') return term(kind, text, written.map(open))
    return kind === 'index' ? open(term(kind, text, written)) : term(kind, text, written)
  }

  private writeSpread({ parts }: Term, isGuarded: boolean): Term {
    return term('spread', '', [
      this.planner.edits.call('$spread', ...parts.map((part) => this.write(part, true, isGuarded))),
    ])
  }

  private writeScalar(operand: Term, isGuarded: boolean): Term {
    const code = this.write(operand, false, isGuarded)
    const isPrimitive =
      ['string', 'number', 'bigint', 'keyword', 'template', 'unary'].includes(operand.kind) ||
      convertsOperands(operand)
    return this.hasRuntime && !isPrimitive ? this.planner.edits.call('$scalar', code) : code
  }

  /** Outside any field, only the compiler knows that it is a secret. */
  private writeAlone(capture: Capture): Term {
    if (capture.reader) return writeShared(capture, (path) => this.writePath(path), this.planner)
    const code = this.writeCapture(capture, true, false)
    return capture.isSecret && this.hasRuntime ? this.planner.edits.call('$secret', code) : code
  }

  private writeCapture(capture: Capture, isKept: boolean, isGuarded: boolean): Term {
    const { edits } = this.planner
    const { path, use, method } = capture
    const recipe = this.hasRuntime && isKept ? capture.recipe : undefined
    const fallback = this.hasRuntime && isKept && !recipe ? this.fallbackOf(capture) : undefined
    const isReceiver = use === 'receiver' || use === 'service'
    const mayBeUnset = mayBeUninitialised(path.root, this.anchor) || isLeftBehind(path.root, this.anchor)
    const isUnsure = !isGuarded && (path.steps.length > 0 || mayBeUnset)
    let code = this.writePath(path)
    if (this.hasRuntime && isKept) code = writeOpened(code, capture, this.planner)
    if (this.hasRuntime && (fallback || isReceiver || isUnsure)) {
      const named = isReceiver && (method || fallback) ? [term('string', method)] : []
      code = edits.call(
        isReceiver ? '$receiver' : '$read',
        thunk(code),
        ...named,
        ...(fallback ? [fallback] : []),
      )
    }
    if (recipe) {
      const inputs = this.writeInputs([...recipe.inputs, ...capture.inputs])
      code = edits.call('$made', code, term('string', recipe.shape), ...(inputs ? [inputs] : []))
    }
    if (use === 'truth') return term('unary', '!', [term('unary', '!', [code])])
    return use === 'falsy' ? term('binary', '&&', [code, term('keyword', 'true')]) : code
  }

  private fallbackOf({ label, inputs }: Capture): Term | undefined {
    const { file, ambiguousNames } = this.planner
    if (label) {
      const needsId = label.isPrivate || ambiguousNames.has(label.name)
      return term('string', needsId ? `${label.name}#${idOf(label.structure, file)}` : label.name)
    }
    return this.writeInputs(inputs)
  }

  private writeInputs(inputs: Capture[]): Term | undefined {
    const readable = inputs.filter(
      ({ path }) => !isShadowed(path.root, this.anchor) || readerBlockOf(path.root, this.anchor),
    )
    return readable.length > 0
      ? thunk(
          term(
            'array',
            '',
            readable.map((input) => this.writeAlone(input)),
          ),
        )
      : undefined
  }

  writePath({ root, steps }: Path): Term {
    const variable: Term = { ...term('variable', root.text), node: root }
    const barrier =
      mockRefusing(root, this.anchor) ?? (isShadowed(root, this.anchor) ? this.anchor : undefined)
    const block = barrier && readerBlockOf(root, barrier)
    const start = block ? this.planner.edits.readThrough(block, variable) : variable
    return writeTracked(writeSteps(start, steps, this.planner), { root, steps }, this.anchor, this.planner)
  }
}

/** Whether JavaScript turns this part into a primitive. */
function isConverted(value: Term, index: number): boolean {
  const { kind, text } = value
  if (kind === 'index') return index === 1
  if (kind === 'field' || text === 'in') return index === 0
  return text !== 'instanceof' && convertsOperands(value)
}

/** Whether this part can be the result, or stand in it. */
function passesOn({ kind, text }: Term, index: number): boolean {
  if (kind === 'conditional') return index > 0
  if (kind === 'binary') return text === '&&' || text === '||' || text === '??'
  return kind !== 'unary' && kind !== 'index' && kind !== 'spread'
}
