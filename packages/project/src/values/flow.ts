// Follows a value forwards, to each place where the code does something with it.
//
// A path says where the value stands in an expression. For `const todo = () => ({ queryKey })`, the key stands at
// ['queryKey'] in the object, and at ['()', 'queryKey'] in `todo`. `*` is any item.
import {
  type Binding,
  type Node,
  child,
  isFunction,
  isGlobal,
  isHookName,
  isStatement,
  keyName,
  parametersOf,
  parentOf,
} from '@query-autokey/core'
import { groupBy } from '../groups'
import type { Definitions } from '../modules/definitions'
import { Importers, wordsInMarkup } from '../modules/importers'
import type { Module } from '../modules/modules'
import {
  type Call,
  asAssignment,
  asCall,
  asLoop,
  asMember,
  asProperty,
  descendantsOf,
  membersOf,
  memoised,
  operandOf,
  valueOf,
} from '../nodes'
import { DERIVERS, Evaluator, PASS_THROUGH, SELECTING } from './evaluator'
import { CONTEXT_PLACES, ITERATING } from './idioms'
import { type Ref, beside, refTo } from './refs'

const CALLED = '()'

/** Where a value is put to a use that the flow does not go on from. */
export interface End {
  /**
   * - `called`, `read` and `compared` are done to the value itself.
   * - `passed` hands it, or what holds it, to code that is out of sight. `lost` is anything else.
   */
  how: 'called' | 'read' | 'compared' | 'passed' | 'lost'
  /** The expression that holds the value, and the one that uses it. */
  at: Ref
  user: Node
  path: string[]
}

const MAX_VISITS = 50_000
const MAX_PATH = 8
/** What these give serves as their argument does. */
const WRAPPERS = /^(debounce|throttle|ref|shallowRef|all|resolve)$/

const isItem = (step: string | undefined): boolean => step === '*' || /^\d+$/.test(step ?? '')
const fits = (step: string, name: string | undefined): boolean =>
  name === undefined || step === name || (step === '*' && isItem(name)) || step === '?'

/** The name that is read from an expression at once, if one is. */
function pickedFrom({ node }: Ref): string | undefined {
  const member = asMember(parentOf(node))
  return member?.object === node ? member.name : undefined
}

const exportsIn = memoised(({ outline }: Module) =>
  groupBy(
    outline.program.children.filter(({ kind }) => kind === 'export'),
    (node) => operandOf(node).binding,
  ),
)
const memberReadsIn = memoised(({ outline }: Module) =>
  groupBy(
    descendantsOf(outline.program).filter(({ kind }) => kind === 'member'),
    keyName,
  ),
)
const selvesIn = memoised((object: Node) =>
  object.children.flatMap((member) => asProperty(member)?.value.scope?.get('this') ?? []),
)

export class Flow {
  private readonly importers: Importers
  private readonly uses = new Map<Binding | Node, Map<string | undefined, Ref[]> | undefined>()

  constructor(
    readonly definitions: Definitions,
    /** The calls that are not to be entered. */
    readonly isSink: (call: Ref) => boolean,
  ) {
    this.importers = new Importers(definitions)
  }

  /** `start` is an expression, or a pattern that is given the value. `visited` gains each expression that is it. */
  from(start: Ref, path: string[], visited?: Set<Node>): End[] {
    return new Walk(this, visited).run(start, path)
  }

  /** The references to a variable or an export that may read `step`. `undefined` when some cannot be seen. */
  usesOf(owner: Binding | Node, file: Module, step: string | undefined): Ref[] | undefined {
    if (!this.uses.has(owner)) {
      const all =
        'references' in owner
          ? [...owner.references, ...(exportsIn(file).get(owner) ?? []).map(operandOf)].map((node) =>
              refTo(node, file),
            )
          : this.importers.of(owner.text, file)
      this.uses.set(owner, all && groupBy(all, pickedFrom))
    }
    const uses = this.uses.get(owner)
    if (!uses) return undefined
    // Of a factory with thousands of members, only the reads of this one matter.
    const isNamed = step !== undefined && /^[a-z_$]/i.test(step) && step !== 'queryKey'
    return isNamed
      ? [undefined, step, 'value', 'current', 'then'].flatMap((name) => uses.get(name) ?? [])
      : [...uses.values()].flat()
  }
}

class Walk {
  private readonly ends: End[] = []
  private readonly pending: [Ref, string[]][] = []
  private readonly seen = new Map<Node, Set<string>>()

  constructor(
    private readonly flow: Flow,
    private readonly visited: Set<Node> | undefined,
  ) {}

  run(start: Ref, path: string[]): End[] {
    const { node } = start
    const isPattern =
      node.binding?.identifier === node ||
      ['default', 'array-pattern', 'object-pattern', 'none'].includes(node.kind)
    if (isPattern) this.bind(start, path)
    else this.go(start, start.node, path)
    for (const [index, [at, path]] of this.pending.entries()) {
      if (index < MAX_VISITS && path.length <= MAX_PATH) this.step(at, path)
      else this.end('lost', at, path)
    }
    return this.ends
  }

  private go({ file }: Ref, node: Node, path: string[]): void {
    const paths = this.seen.get(node) ?? new Set()
    if (paths.size === paths.add(path.join('\0')).size) return
    this.seen.set(node, paths)
    if (path.length === 0) this.visited?.add(node)
    this.pending.push([refTo(node, file), path])
  }

  private end(how: End['how'], at: Ref, path: string[], user = parentOf(at.node)): void {
    this.ends.push({ how, at, user, path })
  }

  private goToUses(owner: Binding | Node, at: Ref, path: string[]): void {
    const uses = this.flow.usesOf(owner, at.file, path[0])
    const isInMarkup =
      'references' in owner && owner.scope.kind === 'program' && wordsInMarkup(at.file).has(owner.name)
    // Options that nothing imports are for hooks elsewhere. A key is there to be looked at.
    const hasLeft =
      uses?.length === 0 &&
      !('references' in owner) &&
      this.visited !== undefined &&
      path.at(-1) !== 'queryKey'
    if (!uses || isInMarkup || hasLeft) this.end('lost', at, path)
    for (const use of uses ?? []) this.go(use, use.node, path)
  }

  /** A member of a class may be read from any instance, so every read of its name counts. */
  private goToReads(name: string | undefined, at: Ref, path: string[]): void {
    if (name === undefined) return this.end('lost', at, path)
    const { modules } = this.flow.definitions
    for (const text of name.startsWith('#') ? [at.file] : modules.mentioning(name)) {
      const file = modules.moduleAt(text.path)
      if (file) for (const read of memberReadsIn(file).get(name) ?? []) this.go(refTo(read, file), read, path)
    }
  }

  private step(at: Ref, path: string[]): void {
    const { node } = at
    const parent = parentOf(node)
    const isFirst = child(parent, 0) === node
    if (node.kind === 'object') for (const self of selvesIn(node)) this.goToUses(self, at, path)
    if (node.kind === 'enum') return this.bind(beside(at, child(node, 0)), path)
    if (isStatement(node)) {
      const isExported = this.flow.definitions.exportsOf(at.file).named.get('default') === node
      return isExported ? this.goToUses({ ...node, text: 'default' }, at, path) : undefined
    }
    switch (parent.kind) {
      case 'declare':
      case 'assign':
      case 'default':
        if (isFirst) return
        if (parent.kind === 'assign') this.go(at, parent, path)
        return this.bind(beside(at, asAssignment(parent)?.target ?? parent), path)
      case 'for-each': {
        const item = asLoop(parent)?.item ?? parent
        if (isFirst) return
        return path.length > 0
          ? this.bind(beside(at, asAssignment(item)?.target ?? item), path.slice(1))
          : this.end('read', at, path)
      }
      case 'export':
        return this.goToUses(parent, at, path)
      case 'property':
        return isFirst ? this.end('lost', at, path) : this.store(at, parent, path)
      case 'method':
      case 'field':
        return this.goToReads(keyName(parent), at, path)
      case 'array': {
        const hook = asCall(parentOf(parent))
        const isDependency =
          hook && isHookName(hook.name) && hook.args.indexOf(parent) > 0 && hook.args.some(isFunction)
        return isDependency ? undefined : this.go(at, parent, ['*', ...path])
      }
      case 'spread':
        return this.spread(at, parent, path)
      case 'member':
        return isFirst ? this.read(at, parent, path) : this.end('lost', at, path)
      case 'call':
      case 'new':
      case 'jsx':
        if (!isFirst) return this.pass(at, parent, path)
        if (path[0] !== CALLED) return path.length === 0 ? this.end('called', at, path) : undefined
        return this.go(at, parent, path.slice(1))
      case 'return': {
        let fn = parent
        while (fn.parent && !isFunction(fn)) fn = fn.parent
        return this.go(at, fn, parentOf(fn).text === 'get' ? path : [CALLED, ...path])
      }
      case 'conditional':
        return isFirst ? undefined : this.go(at, parent, path)
      case 'logical':
        return isFirst && parent.text === '&&' ? undefined : this.go(at, parent, path)
      case 'await':
      case 'sequence':
        return this.go(at, parent, path)
      case 'if':
      case 'unary':
      case 'while':
        return
      case 'binary':
      case 'template':
      case 'switch':
      case 'case':
        return path.length === 0 ? this.end('compared', at, path) : undefined
      default:
        return this.end('lost', at, path)
    }
  }

  private bind(pattern: Ref, path: string[]): void {
    const { node } = pattern
    const [step, ...rest] = path
    if (node.kind === 'none') return
    if (node.kind === 'default') return this.bind(beside(pattern, operandOf(node)), path)
    if (node.binding) return this.goToUses(node.binding, pattern, path)
    if (node.kind === 'member' && child(node, 0).text === 'this')
      return this.goToReads(keyName(node), pattern, path)
    if (node.kind !== 'object-pattern' && node.kind !== 'array-pattern')
      return this.end('lost', pattern, path)
    if (step === undefined) {
      this.visited?.add(node)
      return this.end('read', pattern, path, node)
    }
    for (const [index, part] of node.children.entries()) {
      const property = asProperty(part)
      const name = property ? property.name : String(index)
      const target = beside(pattern, property?.value ?? part)
      if (part.kind === 'spread') {
        if (!membersOf(node).named.has(step))
          this.bind(beside(pattern, operandOf(part)), isItem(step) ? ['*', ...rest] : path)
      } else if (fits(step, name) || (step === 'queryKey' && name === 'queryHash')) {
        if (rest.length === 0) this.visited?.add(target.node)
        this.bind(target, rest)
      } else if (step === 'queryKey' && name === 'options') this.bind(target, path)
    }
  }

  /** A mutation's callbacks get what its `onMutate` returns, and any callback may read its `meta`. */
  private store(at: Ref, property: Node, path: string[]): void {
    const name = keyName(property) ?? '?'
    const object = parentOf(property)
    if (name === 'meta' && path.length > 0) this.goToReads(name, at, path)
    if (name === 'onMutate' && path[0] === CALLED)
      for (const [callback, index] of Object.entries(CONTEXT_PLACES))
        this.enter(at, valueOf(object, callback), index, path.slice(1), object)
    this.go(at, object, [name, ...path])
  }

  private spread(at: Ref, spread: Node, path: string[]): void {
    const holder = parentOf(spread)
    const [step, ...rest] = path
    if (holder.kind === 'array') return this.go(at, holder, isItem(step) ? ['*', ...rest] : path)
    if (holder.kind !== 'object') return this.end('passed', at, path, holder)
    const isReplaced = (membersOf(holder).named.get(step)?.order ?? -1) > spread.order
    // Beside another function, a written key stays, where a generated one would be made anew.
    const { named } = membersOf(holder)
    if (step === 'queryKey' && named.has('queryFn') && !named.has(step) && this.visited)
      this.end('lost', at, path)
    if (!isReplaced) this.go(at, holder, path)
  }

  private read(at: Ref, member: Node, path: string[]): void {
    const [step, ...rest] = path
    const name = keyName(member)
    const user = parentOf(member)
    const call = asCall(user)?.callee === member ? asCall(user) : undefined
    const isBox = name === 'value' || name === 'current' || name?.startsWith('(')
    if (step === undefined && !isBox)
      return name === 'concat' && call ? this.go(at, user, path) : this.end('read', at, path)
    if (step !== undefined && (fits(step, name) || (step === 'queryKey' && name === 'queryHash')))
      return this.go(at, member, rest)
    if (isBox || (step === 'queryKey' && name === 'options')) return this.go(at, member, path)
    if (step === CALLED && /^(call|apply|bind)$/.test(name ?? '')) return this.end('lost', at, path)
    if (!call) return
    if (name === 'then') return this.enter(at, call.args[0], 0, path, user)
    if (!isItem(step)) return
    if (ITERATING.test(call.name)) this.enter(at, call.args[0], 0, rest, user)
    if (SELECTING.test(call.name) || call.name === 'concat') this.go(at, user, ['*', ...rest])
    else if (/^(find|findLast|at|pop|shift)$/.test(call.name)) this.go(at, user, rest)
    else if (!ITERATING.test(call.name) && call.name !== 'push') this.end('lost', at, path)
  }

  private pass(at: Ref, user: Node, path: string[]): void {
    const { node } = at
    if (user.kind === 'jsx') {
      const isProps = child(user, 1) === node
      if (isProps && path[0] === 'key') return
      return this.enter(at, child(user, 0), 0, isProps ? path : ['children', ...path], user)
    }
    const call = asCall(user) as Call
    const index = call.args.indexOf(node)
    if (index === 0 && (PASS_THROUGH.test(call.name) || WRAPPERS.test(call.name)))
      return this.go(at, user, path)
    if (path[0] === CALLED && index === 0) {
      if (DERIVERS.test(call.name) || call.method === 'flatMap' || call.method === 'then')
        return this.go(at, user, path.slice(1))
      if (call.method === 'map') return this.go(at, user, ['*', ...path.slice(1)])
    }
    if (call.receiver && isGlobal(call.receiver, 'console')) return
    // An imported list, or one that was passed in, has readers that its references do not show.
    if (call.method === 'push' && call.receiver?.binding?.kind === 'variable')
      return this.goToUses(call.receiver.binding, at, ['*', ...path])
    if (this.flow.isSink(beside(at, user)) || call.args.slice(0, index).some(({ kind }) => kind === 'spread'))
      return this.end('passed', at, path)
    this.enter(at, call.callee, index, path, user)
  }

  /** Into the parameter at `index` of each function that `callee` may be. */
  private enter(at: Ref, callee: Node | undefined, index: number, path: string[], user: Node): void {
    if (!callee) return
    for (const fn of new Evaluator(this.flow.definitions, true).follow(beside(at, callee))) {
      const parameters = parametersOf(fn.node)
      const rest = parameters.slice(0, index + 1).find(({ kind }) => kind === 'spread')
      const parameter = parameters[index]
      if (fn.isLost || !isFunction(fn.node) || fn.node.scope?.has('arguments'))
        this.end('passed', at, path, user)
      else if (rest) this.bind(beside(fn, operandOf(rest)), ['*', ...path])
      else if (parameter) this.bind(beside(fn, parameter), path)
    }
  }
}
