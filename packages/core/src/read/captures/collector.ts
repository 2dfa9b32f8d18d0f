import { sourcesOf } from '../../outline/bindings'
import { type Binding, type Node, argumentsOf, contains, isStatement, ownerOf } from '../../outline/node'
import {
  type Path,
  calledName,
  isHookName,
  lastNameOf,
  pathKey,
  receiverOf,
  resolveAlias,
  showPath,
  unwrapMemo,
} from '../../outline/paths'
import { lookUp } from '../../outline/scope'
import { definitionOf, holdsFunction, isCode, picksFunction, valueAt } from '../../outline/values'
import { limits, names } from '../../rules'
import type { SourceFile } from '../../source-file'
import { type Capture, makeCapture } from '../../term'
import { originOf } from '../fetch/origin'
import { isBrowserState } from '../globals'
import type { Followed } from '../id/structure'
import {
  type Invocation,
  isAwaitedValue,
  isDataCall,
  isFromCaller,
  isImportedField,
  isListenerCall,
  isSelf,
  isSwapped,
  isUnkeyed,
  kindOfCallee,
  kindOfVariable,
} from '../kinds'
import { isNamedLikeProp } from '../warnings/likely-names'
import { changesOf, functionsAddedTo, statementsAround } from './changes'
import { type Listener, type Place, type Use, isCalled, walk } from './walk'

/** Something that the query reads and a key cannot follow. */
export interface HiddenInput {
  node: Node
  text: string
}

/** A function or service that the query uses and whose code is out of sight. */
export interface UnknownCode {
  path: Path
  isFunction: boolean
  role: Place['role']
}

/** A local function whose code is out of sight, and where it is used. */
export interface UsedFunction extends Invocation {
  role: Place['role']
}

interface Settings {
  /** Absent for a module-level definition, which any query may reach. */
  query?: {
    /** Where the key is evaluated. */
    anchor: Node
    summaryOf: (definition: Node, file: SourceFile) => Summary
  }
  mainCall?: Node
  skipped?: ReadonlySet<Node>
  /** The collector for which this one gathers the inputs of a receiver. */
  parent?: Collector
}

const startAt = (unit: Node): Place => ({
  unit,
  context: 'options',
  returnsData: true,
  isInArgument: false,
  feedsSignal: false,
  role: 'other',
})

/** Collects what a query function captures, through its helpers and the initialisers of its services. */
export class Collector implements Listener {
  readonly skipped: ReadonlySet<Node>
  readonly mainCall: Node | undefined
  readonly assigned = new Set<string>()
  readonly hidden: HiddenInput[] = []
  readonly unknownCode: UnknownCode[] = []
  readonly functions: UsedFunction[] = []
  /** The calls of local variables from outside, and of their methods. */
  readonly localCalls: Node[] = []
  readonly importedFields: Path[] = []
  /** The receivers that fetch. */
  readonly services = new Set<string>()
  readonly followed: Followed[]
  readonly definitions = new Set<Node>()
  isTooComplex = false

  private captures: Capture[] = []
  private readonly pending: [Node, Use, Place][] = []
  private readonly seen = new Set<string>()
  private readonly inputs = new Map<Binding, Capture[]>()

  constructor(
    private readonly file: SourceFile,
    private readonly settings: Settings,
  ) {
    this.skipped = settings.skipped ?? new Set()
    this.mainCall = settings.mainCall
    this.followed = settings.parent?.followed ?? []
  }

  /** What `node` captures, in source order and with repeats. A helper is only ever walked once. */
  collect(node: Node, unit: Node, use: Use, role: Place['role'] = 'other', isInArgument = false): Capture[] {
    this.pending.push([node, use, { ...startAt(unit), isInArgument, role }])
    return this.drain()
  }

  /** What a local variable's initialiser, and the statements that change it, capture. */
  collectSources(path: Path): Capture[] {
    this.followSources(path, 'service', startAt(path.root))
    return this.drain()
  }

  private drain(): Capture[] {
    for (const [next, nextUse, place] of this.pending) walk(next, nextUse, place, this)
    this.pending.length = 0
    const { captures } = this
    this.captures = []
    return captures
  }

  tooDeep(): void {
    this.isTooComplex = true
  }

  /** The base class's code is out of sight, and may read any field of `this`. */
  inherit(node: Node, place: Place): void {
    const self = lookUp('this', node)
    if (self && this.isOuter(self, place)) this.hidden.push({ node, text: 'super' })
  }

  write(path: Path, place: Place): void {
    const { binding } = path.root
    // That statement has run before the query, so no fetch can move this.
    if (place.changed && binding?.isLocal) return
    if (!this.runsAtLoad(path) && (!binding || this.isOuter(binding, place))) this.assigned.add(pathKey(path))
  }

  read(path: Path, use: Use, place: Place): void {
    if (isCalled(use)) return this.invoke(path, undefined, use, place)
    if (isImportedField(path, this.file) && !this.runsAtLoad(path)) this.importedFields.push(path)
    if (!this.enter(path, use !== 'truth', true, place)) return
    const value = valueAt(path)
    const isWrittenHere = value !== undefined && holdsFunction(value)
    if (isWrittenHere) {
      this.follow(path, [value], 'value', place)
      if (isCode(value)) return
    }
    if (value?.kind === 'array' || value?.kind === 'object') this.followChanges(path, functionsAddedTo, place)
    if (!isWrittenHere && picksFunction(path)) this.followSources(path, 'value', place)
    const capture = makeCapture(path, use === 'truth' || use === 'falsy' ? use : 'value')
    if (use === 'doubtful') capture.inputs = this.inputsOf(path, place)
    this.add(capture, place)
  }

  call(path: Path, call: Node, use: Use, place: Place): void {
    const name = calledName(call)
    const { binding } = path.root
    const isOutside = !binding || binding.imported || this.isOuter(binding, place)
    // A hook in `queryFn: useFlag() ? a : b` runs in the render, and its result has no variable to capture.
    const isHookInPlace =
      isHookName(name) && place.context === 'options' && name !== 'useMemo' && name !== 'useCallback'
    const isHidden = names.stateReaders.has(name) || isHookInPlace
    if (isHidden && isOutside && !isUnkeyed(path, this.file)) this.noteHidden(path, '()')
    if (binding?.isLocal && isOutside) this.localCalls.push(call)
    const onlyMutates = path.steps.length > 0 && isStatement(call) && names.mutatingMethods.has(name)
    if (!onlyMutates) this.invoke(path, call, use, place)
  }

  /**
   * Without a `call`, `use` says whether the path itself will be called, or a method on it.
   * After `const api = connect(tenant)`, `api.list()` captures `api` and, through its initialiser, `tenant`.
   */
  private invoke(written: Path, call: Node | undefined, use: Use, place: Place): void {
    if (isUnkeyed(written, this.file)) return
    const path = resolveAlias(written)
    for (const root of path.aliases) {
      if (root.binding?.isLocal) this.follow({ root, steps: [] }, sourcesOf(root.binding), undefined, place)
    }
    const invocation = { written, path, call, isInvoked: call !== undefined || use === 'callee' }
    const hasMethod = path.steps.length > 0 && invocation.isInvoked
    // A service brings in its initialiser's arguments, never that callee's body.
    const makesService = call !== undefined && isCalled(use) && place.context === 'initialiser'
    const isVariable = this.enter(path, false, !makesService, place)
    if (!isVariable || path.root.binding?.exportedAs || (!path.root.binding && !hasMethod)) return

    // After `const { users } = api`, `users.get()` has the receiver `users` if the key can read that.
    const { binding } = written.root
    const spelled = written.steps.length > 0 && binding && this.isOuter(binding, place) ? written : path
    const receiver = hasMethod ? receiverOf(spelled) : path
    const method = hasMethod ? lastNameOf(path) : ''
    const kind = kindOfCallee(invocation, place.role !== 'other')
    const isPassedIn = invocation.isInvoked && isNamedLikeProp(path)
    switch (kind) {
      case 'helper':
        return this.follow(path, [valueAt(path) as Node], 'value', place)
      case 'data':
        return this.read(receiver, 'value', place)
      case 'receiver':
        if (isPassedIn && !isDataCall(call)) this.noteUnknownCode(invocation, receiver, true, place)
        return this.add({ ...makeCapture(receiver, kind, method), inputs: this.inputsOf(path, place) }, place)
      case 'service':
        this.noteUnknownCode(invocation, receiver, isPassedIn, place)
        if (!isSelf(receiver) && !isPassedIn) this.services.add(pathKey(receiver))
        this.addService(receiver, method, place)
        return this.followSources(path, 'service', place)
      case 'function':
      case 'detached-method':
        this.noteUnknownCode(invocation, receiver, true, place)
        this.functions.push({ ...invocation, role: place.role })
        if (kind === 'detached-method') this.addService(receiver, method, place)
        this.addService(path, '', place)
        return this.followSources(path, hasMethod ? 'service' : 'callee', place)
    }
  }

  private noteUnknownCode(
    { path, call }: Invocation,
    receiver: Path,
    isFunction: boolean,
    { role }: Place,
  ): void {
    const isUnknown = isFromCaller(path) || (isFunction && isSwapped(path)) || isSelf(receiver)
    // In `props.shape(await getUser(id))` the fetch is in sight.
    const onlyShapes = call && isNamedLikeProp(path) && argumentsOf(call).some(isAwaitedValue)
    if (isUnknown && !(call && isListenerCall(call)))
      this.unknownCode.push({
        path: isFunction ? path : receiver,
        isFunction,
        role: onlyShapes ? 'other' : role,
      })
  }

  /** Notes what reading a path involves, and says whether it is a variable for the key to hold. */
  private enter(path: Path, isData: boolean, entersDefinition: boolean, place: Place): boolean {
    const { root } = path
    if (root.binding && !this.isOuter(root.binding, place)) return false
    const kind = kindOfVariable(path, this.file)
    switch (kind) {
      case 'unkeyed':
      case 'plumbing':
        return false
      case 'platform':
        if (isBrowserState(path, isData)) this.noteHidden(path)
        return false
      case 'ref':
        if (path.steps[0] === 'current') this.noteHidden({ root, steps: ['current'] })
        return false
      case 'global':
        return place.isInArgument && !this.runsAtLoad(path)
      case 'constant':
      case 'variable': {
        const definition = entersDefinition ? definitionOf(root) : undefined
        if (definition) this.addDefinition(definition)
        return kind === 'variable' && !this.runsAtLoad(path)
      }
    }
  }

  private isOuter(binding: Binding, { unit, changed }: Place): boolean {
    const { scope, isLocal } = binding
    const anchor = this.settings.query?.anchor
    if (binding === changed) return false
    return !isLocal || (anchor !== undefined && contains(scope, anchor) && !contains(unit, scope))
  }

  /** In a module-level definition, code outside any function has run before the first query. */
  private runsAtLoad({ root }: Path): boolean {
    return !this.settings.query && ownerOf(root).kind === 'program'
  }

  private noteHidden(path: Path, suffix = ''): void {
    if (!this.runsAtLoad(path)) this.hidden.push({ node: path.root, text: showPath(path) + suffix })
  }

  private add(capture: Capture, { feedsSignal }: Place): void {
    this.captures.push({ ...capture, feedsSignal })
  }

  private addService(path: Path, method: string, place: Place): void {
    const origin = this.file.options.clients.length > 0 ? originOf(resolveAlias(path), this.file) : undefined
    const client = origin?.client && { call: origin.client.call, name: origin.name }
    this.add({ ...makeCapture(path, 'service', method), client }, place)
  }

  private addDefinition(definition: Node): void {
    if (this.definitions.has(definition)) return
    this.definitions.add(definition)
    if (!this.settings.query) return
    const { captures, assigned, hidden, importedField, isTooComplex } = this.settings.query.summaryOf(
      definition,
      this.file,
    )
    for (const capture of captures) this.captures.push({ ...capture, inputs: [] })
    for (const key of assigned) this.assigned.add(key)
    if (hidden) this.hidden.push(hidden)
    if (importedField) this.importedFields.push(importedField)
    this.isTooComplex ||= isTooComplex
  }

  /** Adds `sources` to the id and, given a `use`, walks them too. */
  private follow(
    subject: Path,
    sources: Node[],
    use: Use | undefined,
    { role, feedsSignal }: Place,
    changed?: Binding,
  ): void {
    const key = `${pathKey(subject)} ${changed ? sources.map(({ order }) => order).join() : use}`
    if (this.seen.has(key)) return
    this.seen.add(key)
    if (this.followed.length >= limits.localDefinitions) return this.tooDeep()
    this.followed.push({ subject, sources })
    if (!use) return
    for (const source of sources) {
      const unit = unwrapMemo(source)
      this.pending.push([
        unit,
        use,
        {
          unit,
          context: 'initialiser',
          returnsData: role !== 'other',
          isInArgument: false,
          feedsSignal,
          role,
          changed,
        },
      ])
    }
  }

  private followSources({ root }: Path, use: Use, place: Place): void {
    if (!root.binding?.isLocal || root.binding.kind === 'this') return
    this.follow({ root, steps: [] }, sourcesOf(root.binding), use, place)
    this.followChanges({ root, steps: [] }, changesOf, place)
  }

  private followChanges({ root }: Path, find: (binding: Binding) => Node[], place: Place): void {
    const { binding } = root
    const anchor = this.settings.query?.anchor
    if (!anchor || !binding?.isLocal || binding.kind !== 'variable') return
    const statements = statementsAround(find(binding), binding, anchor)
    if (statements.length > 0)
      this.follow({ root, steps: [] }, statements, 'value', { ...place, role: 'other' }, binding)
  }

  /** What a local value was made from, to stand in for it should it be opaque. */
  private inputsOf(path: Path, place: Place): Capture[] {
    const { binding } = path.root
    if (!binding?.isLocal || sourcesOf(binding).length === 0) return []
    if (this.settings.parent) {
      this.followSources(path, 'service', place)
      return []
    }
    let inputs = this.inputs.get(binding)
    if (!inputs) {
      const nested = new Collector(this.file, { query: this.settings.query, parent: this })
      nested.followSources(path, 'service', { ...place, role: 'other' })
      inputs = nested.drain().filter(({ path }) => !nested.assigned.has(pathKey(path)))
      this.isTooComplex ||= nested.isTooComplex
      this.inputs.set(binding, inputs)
    }
    return [...inputs]
  }
}

/** What a private module-level definition, and all that it reaches, adds to a query that uses it. */
export interface Summary {
  /** The reassigned module variables that it reads. */
  captures: Capture[]
  assigned: Set<string>
  hidden: HiddenInput | undefined
  importedField: Path | undefined
  isTooComplex: boolean
}
