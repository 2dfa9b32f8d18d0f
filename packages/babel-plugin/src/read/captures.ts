import type { File } from '../file'
import { limits, names } from '../rules'
import { isVariable, sourcesOf } from '../syntax/bindings'
import { type Binding, type Node, contains, isStatement, ownerOf } from '../syntax/node'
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
} from '../syntax/paths'
import { lookUp } from '../syntax/scope'
import { holdsFunction, isCode, picksFunction, valueAt } from '../syntax/values'
import { type Capture, makeCapture } from '../term'
import { changesOf, functionsAddedTo, statementsAround } from './changes'
import { isCredential } from './hazards'
import { isFromCaller, isProp, isSwapped } from './origins'
import { type Followed, definitionOf } from './structure'
import { summaryOf } from './summaries'
import { isBrowserState, isDataCall, isPlatformGlobal, isPlumbing, isRef, isUnkeyed } from './traits'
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

interface Settings {
  /** Where the key is evaluated. Absent for a module-level definition, which any query may reach. */
  anchor: Node | undefined
  mainCall?: Node
  skipped?: ReadonlySet<Node>
  /** The collector for which this one gathers the inputs of a receiver. */
  parent?: Collector
}

/** Collects what a query function captures, through its helpers and the initialisers of its services. */
export class Collector implements Listener {
  readonly skipped: ReadonlySet<Node>
  readonly mainCall: Node | undefined
  readonly assigned = new Set<string>()
  readonly hidden: HiddenInput[] = []
  readonly unknownCode: UnknownCode[] = []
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
    private readonly file: File,
    private readonly settings: Settings,
  ) {
    this.skipped = settings.skipped ?? new Set()
    this.mainCall = settings.mainCall
    this.followed = settings.parent?.followed ?? []
  }

  /** What `node` captures, in source order and with repeats. A helper is only ever walked once. */
  collect(node: Node, unit: Node, use: Use, role: Place['role'] = 'other', isInArgument = false): Capture[] {
    this.pending.push([
      node,
      use,
      { unit, context: 'options', returnsData: true, isInArgument, feedsSignal: false, role },
    ])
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
    const onlyMutates = path.steps.length > 0 && isStatement(call) && names.mutatingMethods.has(name)
    if (!onlyMutates) this.invoke(path, call, use, place)
  }

  /** Without a `call`, `use` says whether the path itself will be called, or a method on it. */
  private invoke(written: Path, call: Node | undefined, use: Use, place: Place): void {
    if (isUnkeyed(written, this.file)) return
    const path = resolveAlias(written)
    for (const root of path.aliases) {
      if (root.binding?.isLocal) this.follow({ root, steps: [] }, sourcesOf(root.binding), undefined, place)
    }
    const hasMethod = path.steps.length > 0 && (call !== undefined || use === 'callee')
    if (!path.root.binding && !hasMethod) return void this.enter(path, false, true, place)
    // A service brings in its initialiser's arguments, never that callee's body.
    const makesService = call !== undefined && isCalled(use) && place.context === 'initialiser'
    if (!this.enter(path, false, !makesService, place) || path.root.binding?.exportedAs) return

    const value = valueAt(path)
    if (value && isCode(value)) return this.follow(path, [value], 'value', place)
    const isFunctionItself =
      (call !== undefined || use === 'callee') && (written.steps.length === 0 || isProp(path))
    const isOwnSpelling =
      written.steps.length > 0 && written.root.binding && this.isOuter(written.root.binding, place)
    const receiver = hasMethod ? receiverOf(isOwnSpelling ? written : path) : path
    const method = hasMethod ? (path.steps.at(-1) ?? '') : ''
    const isData = isDataCall(call)
    const isService = !path.root.binding
      ? false
      : isFunctionItself || !hasMethod || (!isData && (place.role !== 'other' || !call))

    if (isService) {
      const isUnknown =
        isFromCaller(path) ||
        (isFunctionItself && isSwapped(path)) ||
        (receiver.root.text === 'this' && receiver.steps.length === 0)
      const isListener = call !== undefined && isStatement(call) && /^(on|set)[A-Z]/.test(calledName(call))
      if (isUnknown && !isListener)
        this.unknownCode.push({
          path: isFunctionItself ? path : receiver,
          isFunction: isFunctionItself,
          role: place.role,
        })
      if (!isFunctionItself && (receiver.root.text !== 'this' || receiver.steps.length > 0))
        this.services.add(pathKey(receiver))
      if (hasMethod && !isProp(path)) this.add(makeCapture(receiver, 'service', method), place)
      if (!hasMethod || isFunctionItself) this.add(makeCapture(path, 'service'), place)
      this.followSources(path, isFunctionItself && !hasMethod ? 'callee' : 'service', place)
    } else if (isData && place.role === 'other') {
      this.read(receiver, 'value', place)
    } else {
      this.add({ ...makeCapture(receiver, 'receiver', method), inputs: this.inputsOf(path, place) }, place)
    }
  }

  /** Notes what reading a path involves, and says whether it is a variable for the key to hold. */
  private enter(path: Path, isData: boolean, entersDefinition: boolean, place: Place): boolean {
    const { root } = path
    const { binding } = root
    if (isUnkeyed(path, this.file)) return false
    if (!binding) {
      if (isBrowserState(path, isData)) this.noteHidden(path)
      return place.isInArgument && !isPlatformGlobal(root) && !this.runsAtLoad(path)
    }
    if (!this.isOuter(binding, place) || isPlumbing(binding)) return false
    if (isRef(binding)) {
      if (path.steps[0] === 'current') this.noteHidden({ root, steps: ['current'] })
      return false
    }
    const definition = entersDefinition ? definitionOf(root) : undefined
    if (definition) this.addDefinition(definition)
    return isVariable(binding) && !this.runsAtLoad(path)
  }

  private isOuter(binding: Binding, { unit, changed }: Place): boolean {
    const { scope, isLocal } = binding
    const { anchor } = this.settings
    if (binding === changed) return false
    return !isLocal || (anchor !== undefined && contains(scope, anchor) && !contains(unit, scope))
  }

  /** In a module-level definition, code outside any function has run before the first query. */
  private runsAtLoad({ root }: Path): boolean {
    return !this.settings.anchor && ownerOf(root).kind === 'program'
  }

  private noteHidden(path: Path, suffix = ''): void {
    if (!this.runsAtLoad(path)) this.hidden.push({ node: path.root, text: showPath(path) + suffix })
  }

  private add(capture: Capture, { feedsSignal }: Place): void {
    this.captures.push({ ...capture, feedsSignal })
  }

  private addDefinition(definition: Node): void {
    if (this.definitions.has(definition)) return
    this.definitions.add(definition)
    if (!this.settings.anchor) return
    const { captures, assigned, hidden, isTooComplex } = summaryOf(definition, this.file)
    for (const capture of captures) this.captures.push({ ...capture, inputs: [] })
    for (const key of assigned) this.assigned.add(key)
    if (hidden) this.hidden.push(hidden)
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
    const { anchor } = this.settings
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
      const nested = new Collector(this.file, { anchor: this.settings.anchor, parent: this })
      nested.followSources(path, 'service', { ...place, role: 'other' })
      // Nothing here tells whether they will reach the key, so a credential could get there with no warning.
      inputs = nested
        .drain()
        .filter(({ path }) => !nested.assigned.has(pathKey(path)) && !isCredential(lastNameOf(path)))
      this.isTooComplex ||= nested.isTooComplex
      this.inputs.set(binding, inputs)
    }
    return [...inputs]
  }
}
