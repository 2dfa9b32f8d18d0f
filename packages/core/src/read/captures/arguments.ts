import { runtimeCallName } from '../../find/runtime-calls'
import { constantValueOf, initialiserOf, isReassigned, selectorOf } from '../../outline/bindings'
import {
  type Binding,
  type Node,
  child,
  contains,
  findDescendant,
  isFunction,
  keyName,
  ownerOf,
} from '../../outline/node'
import {
  type Path,
  calledName,
  isUnder,
  pathOf,
  pathsIn,
  receiverOf,
  resolveAlias,
} from '../../outline/paths'
import { holdsFunction, picksFunction, valueAt } from '../../outline/values'
import { limits } from '../../rules'
import type { SourceFile } from '../../source-file'
import { type Label, type Term, captureTerm, makeCapture, term } from '../../term'
import { type Client, clientOf, isWholeClient } from '../fetch/clients'
import { type Origin, originOf } from '../fetch/origin'
import { KEYWORD_GLOBALS } from '../globals'
import { structureOf } from '../id/structure'
import { kindOfVariable } from '../kinds'

/** It is the query context, unkeyed, or an object that holds nothing else. */
export const LEFT_OUT = 'left out'

/** `undefined` says that it is not safe to evaluate while the key is built. */
export type Value = Term | typeof LEFT_OUT | undefined

export interface ArgumentScope {
  file: SourceFile
  anchor: Node
  /** The query function's first parameter. */
  context: Node | undefined
  substitutions: Map<Binding, Node>
  assigned: Set<string>
}

export interface Argument {
  value: Value
  /** The nodes whose values the term holds, or leaves out on purpose. */
  consumed: Node[]
  /** It names private code, which an id must cover. */
  needsId: boolean
  /** Where in it `pageParam` stands: `''` for the whole, `.after` for a field, `=.id` for a part of `pageParam`. */
  pagePlaces: string[]
}

const isTerm = (value: Value): value is Term => typeof value === 'object'

/** `{ page: page + 1, signal }` gives the term `{ page: _ + 1 }`; `toParams(page)` runs code, and gives none. */
export function readArgument(node: Node, scope: ArgumentScope): Argument {
  const reader = new ArgumentReader(scope)
  const value = reader.read(node)
  return {
    value,
    consumed: value ? reader.consumed : [],
    needsId: reader.needsId,
    pagePlaces: reader.pagePlaces,
  }
}

/** Reads `node[name]`. Of a path only that field is read, whatever else the object holds. */
export function readField(node: Node, name: string, scope: ArgumentScope): Value {
  const reader = new ArgumentReader(scope)
  const path = pathOf(node)
  if (path) return reader.readPath({ root: path.root, steps: [...path.steps, name] }, undefined)
  const value = reader.read(node)
  return isTerm(value) ? term('index', '', [value, term('string', name)]) : value
}

/** A listed client with what its hook was given, if the key can read both. See `ClientUse` for `name`. */
function readClient(
  path: Path,
  client: Client,
  name: string | undefined,
  { anchor, file }: ArgumentScope,
): Term | undefined {
  const { binding } = path.root
  if (!binding || !contains(binding.scope, anchor)) return undefined
  // A client that is given to another's hook could lead back to it.
  const isNested = client.arguments.some((argument) =>
    pathsIn(argument).some((inner) => clientOf(inner, file)),
  )
  const read = isNested
    ? []
    : client.arguments.map((argument) => readArgument(argument, outerScope(anchor, file)))
  if (isNested || read.some(({ value, needsId }) => !value || needsId)) return undefined
  const capture = { ...makeCapture(path, 'service'), client: { call: client.call, name } }
  return { ...captureTerm(capture), parts: read.map(({ value }) => value).filter(isTerm) }
}

/** What follows the name of a listed client's method: the client, with the object whose method that is. */
export function readClientMarker(origin: Origin | undefined, scope: ArgumentScope): Term | undefined {
  return origin?.client && readClient(receiverOf(origin.path), origin.client, undefined, scope)
}

/** For an expression of the options themselves, outside any query function. */
export function outerScope(anchor: Node, file: SourceFile): ArgumentScope {
  return { file, anchor, context: undefined, substitutions: new Map(), assigned: new Set() }
}

class ArgumentReader {
  readonly consumed: Node[] = []
  readonly pagePlaces: string[] = []
  needsId = false
  /** The fields and positions that lead to the node being read. */
  private readonly trail: string[] = []

  private depth = 0
  /** How many constants have been read in place of their names. Unbounded, `b = [a, a]` would double each time. */
  private hops = 0
  private isSubstituting = false

  constructor(private readonly scope: ArgumentScope) {}

  read(node: Node): Value {
    if (this.depth > limits.depth) return undefined
    this.depth++
    const value = this.readNode(node)
    this.depth--
    return value
  }

  private readNode(node: Node): Value {
    const { runtime } = this.scope.file.options
    const { kind, text } = node
    switch (kind) {
      case 'string':
      case 'number':
        return term(kind, text)
      case 'keyword':
        return runtime || text !== 'Infinity' ? term(kind, text) : undefined
      case 'bigint':
      case 'regexp':
        return runtime ? term(kind, text) : undefined
      case 'variable':
      case 'member': {
        const path = pathOf(node)
        return path ? this.readPath(path, node) : this.readOperation('index', node)
      }
      case 'array':
      case 'object':
        return this.readContainer(kind, node)
      case 'property':
        return this.readProperty(node)
      case 'spread': {
        // Without the runtime, nothing guards a spread of what is not iterable.
        const value = runtime || node.parent?.kind === 'object' ? this.read(child(node, 0)) : undefined
        return isTerm(value) ? term('spread', '', [value]) : value
      }
      case 'unary':
        return text === 'delete' || text === 'throw' ? undefined : this.readOperation(kind, node)
      case 'binary':
        return text === '|>' || (!runtime && text.startsWith('in'))
          ? undefined
          : this.readOperation(kind, node)
      case 'logical':
        return this.readOperation('binary', node)
      case 'template':
      case 'conditional':
        return this.readOperation(kind, node)
      default:
        return runtimeCallName(node) === 'unkeyed' ? LEFT_OUT : undefined
    }
  }

  private readOperation(kind: Term['kind'], node: Node): Value {
    const parts = node.children.map((part) => this.read(part))
    return parts.every(isTerm) ? term(kind, kind === 'index' ? '' : node.text, parts) : undefined
  }

  private readContainer(kind: 'array' | 'object', node: Node): Value {
    const values = node.children.map((part, index) => {
      this.trail.push(
        `.${part.kind === 'property' ? (keyName(part) ?? '') : kind === 'array' ? index : '...'}`,
      )
      const value = this.read(part)
      this.trail.pop()
      return value
    })
    if (values.includes(undefined)) return undefined
    const parts = values.filter(isTerm)
    return parts.length === 0 && values.length > 0 ? LEFT_OUT : term(kind, '', parts)
  }

  private readProperty(property: Node): Value {
    const name = keyName(property)
    if (name === 'signal' && findDescendant(child(property, 1), (node) => this.isSignalSource(node))) {
      this.consume(property)
      return LEFT_OUT
    }
    const key = this.read(child(property, 0))
    const value = this.read(child(property, 1))
    if (!isTerm(key) || name === '__proto__') return undefined
    return isTerm(value) ? term('field', '', [key, value]) : value
  }

  /** A field named `signal` can be data, so it is only left out when it comes from one of these. */
  private isSignalSource(node: Node): boolean {
    if (node.kind !== 'variable') return false
    const { root } = resolveAlias({ root: node, steps: [] })
    return this.isContext(root) || calledName(constantValueOf(root.binding)) === 'AbortController'
  }

  private isContext({ binding }: Node): boolean {
    const { context } = this.scope
    return (
      context !== undefined &&
      binding !== undefined &&
      contains(context, binding.identifier) &&
      !isReassigned(binding)
    )
  }

  private consume(node: Node | undefined): void {
    if (node && !this.isSubstituting) this.consumed.push(node)
  }

  readPath(path: Path, node: Node | undefined): Value {
    const { file, anchor, assigned, substitutions } = this.scope
    const { root, steps } = path
    const { binding } = root
    if (binding && this.isContext(root)) {
      const [field, ...inner] = [...selectorOf(binding).steps, ...steps]
      if (field === 'pageParam')
        this.pagePlaces.push(this.trail.join('') + (inner.length > 0 ? `=.${inner.join('.')}` : ''))
      return LEFT_OUT
    }
    const kind = kindOfVariable(path, file)
    if (kind === 'unkeyed') return LEFT_OUT
    if (!binding && steps.length === 0 && KEYWORD_GLOBALS.includes(root.text)) {
      return file.options.runtime || root.text === 'undefined' ? term('keyword', root.text) : undefined
    }
    if (kind === 'platform' || kind === 'ref' || isUnder(path, assigned)) return undefined
    if (binding && (substitutions.has(binding) || !contains(binding.scope, anchor)))
      return this.readInner(binding, steps)

    const value = valueAt(path)
    const resolved = resolveAlias(path)
    const isModuleLevel =
      resolved.root.binding !== undefined &&
      (!resolved.root.binding.isLocal || resolved.root.binding.imported !== undefined)
    if (isModuleLevel) return this.readModuleLevel(path, resolved, node)
    const origin = file.options.clients.length > 0 ? originOf(resolved, file) : undefined
    if (origin?.client) return this.readClientArgument(path, origin, origin.client, node)
    if (holdsFunction(value)) return undefined
    const choice =
      value?.kind === 'conditional' && choosesModuleLevel(value) ? this.substitute(value) : undefined
    if (!choice && picksFunction(path)) return undefined
    this.consume(node)
    return choice ?? captureTerm(makeCapture(path, 'value'))
  }

  private readClientArgument(path: Path, origin: Origin, client: Client, node: Node | undefined): Value {
    const { name = '', identity } = origin
    const label = { name, identity, structure: `(client ${JSON.stringify(identity)})`, isPrivate: false }
    const whole = isWholeClient(client) ? readClient(origin.path, client, name, this.scope) : undefined
    this.consume(node)
    return whole ?? captureTerm({ ...makeCapture(path, 'value'), label })
  }

  private readModuleLevel(path: Path, resolved: Path, node: Node | undefined): Value {
    const { file, anchor } = this.scope
    const { binding } = path.root
    const value = valueAt(resolved)
    const origin = originOf(resolved, file)
    const isPrivate = origin.kind === 'private'
    const isPrivateCode = isPrivate && holdsFunction(value)
    const name = origin.name ?? ''
    this.needsId ||= isPrivateCode
    if (value && isFunction(value) && (isPrivate || !file.options.runtime)) return term('string', name)

    const isLate =
      binding?.kind === 'variable' &&
      !isReassigned(binding) &&
      binding.declaration.last > anchor.order &&
      ownerOf(binding.identifier) === ownerOf(anchor)
    if (isLate)
      return value?.kind === 'string' || value?.kind === 'number' ? term(value.kind, value.text) : undefined
    if (!isPrivateCode) this.consume(node)
    const isScalar = value?.kind === 'string' || value?.kind === 'number' || value?.kind === 'keyword'
    const label: Label | undefined = isScalar
      ? undefined
      : {
          name,
          identity: origin.identity,
          structure: structureOf(`argument ${JSON.stringify(name)}`, [resolved.root], []),
          isPrivate: isPrivate && !isPrivateCode,
        }
    return captureTerm({ ...makeCapture(path, 'value'), label })
  }

  /** A constant inside the query function, or a helper's parameter, is read as what it stands for. */
  private readInner(binding: Binding, steps: string[]): Value {
    const selector = selectorOf(binding)
    const isConstant = binding.kind === 'variable' && !isReassigned(binding) && selector.isExact
    const source = this.scope.substitutions.get(binding) ?? (isConstant ? initialiserOf(binding) : undefined)
    return source && this.substitute(source, [...selector.steps, ...steps])
  }

  private substitute(source: Node, steps: string[] = []): Value {
    if (++this.hops > limits.hops) return undefined
    const { isSubstituting } = this
    this.isSubstituting = true
    const path = pathOf(source)
    let value: Value
    if (path) value = this.readPath({ root: path.root, steps: [...path.steps, ...steps] }, undefined)
    else if (steps.length === 0) value = this.read(source)
    this.isSubstituting = isSubstituting
    return value
  }
}

/** After `const order = isDown ? byNewest : byOldest`, only the choice itself can tell the functions apart. */
function choosesModuleLevel(choice: Node): boolean {
  const isSettled = !findDescendant(choice, ({ binding }) => binding !== undefined && isReassigned(binding))
  return (
    isSettled &&
    choice.children.slice(1).some((branch) => {
      const binding = pathOf(branch)?.root.binding
      return binding ? !binding.isLocal : branch.kind === 'conditional' && choosesModuleLevel(branch)
    })
  )
}

/** Beside an argument that gives its captures, a spread would blur where one ends and the next begins. */
export function readArguments(nodes: Node[], scope: ArgumentScope): Argument[] {
  const read = nodes.map((node) => readArgument(node, scope))
  if (read.every(({ value }) => value)) return read
  return read.map((argument, index) =>
    nodes[index]?.kind === 'spread' ? { ...argument, value: undefined, consumed: [] } : argument,
  )
}
