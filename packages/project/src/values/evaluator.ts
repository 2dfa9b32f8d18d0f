// Follows an expression through variables, properties, imports and calls, without running it.
import {
  type Binding,
  type Node,
  child,
  findProperty,
  isAccessorStep,
  isFunction,
  isGlobal,
  isHookName,
  isReassigned,
  keyName,
  makeNode,
  parentOf,
  pathOf,
  returnsOf,
  runtimeCallName,
  selectorOf,
  sourcesOf,
} from '@query-autokey/core'
import type { Definitions } from '../modules/definitions'
import { isPlanned } from '../modules/scan'
import { readingByAnchor } from '../modules/planned'
import { asBinary, asCall, membersOf, operandOf, valueOf } from '../nodes'
import { handedByCall, handedToCallback, isMutationCallback } from './handed'
import {
  changeOf,
  classMemberOf,
  enumValueOf,
  iteratedBy,
  metasIn,
  mutationContextOf,
  truthOf,
} from './idioms'
import { fieldInStore, storeMadeBy } from './key-store'
import {
  type Assumed,
  type Found,
  type Ref,
  beside,
  emptyTrail,
  isA,
  isMissing,
  lost,
  missing,
  reached,
  refTo,
} from './refs'

/** Constants can refer to each other in a ring, or double at each step. */
const MAX_STEPS = 3000
const MAX_DEPTH = 120
const STEPS_FOR_A_META = 60

const VALUES = new Set('string number bigint keyword array object function arrow class enum'.split(' '))
/** These hand back their first argument. */
export const PASS_THROUGH =
  /^(freeze|useCallback|memo|forwardRef|observer|queryOptions|infiniteQueryOptions|unkeyed|reactive|\$derived|unref|toValue)$/
/** These give what their function returns: as it is, or in a box. */
export const DERIVERS = /^(useMemo|computed|createMemo|by)$/
/** These give a list of some of their receiver's items. */
export const SELECTING = /^(filter|slice|toSorted|toReversed|sort|reverse)$/

/**
 * One search. A `deep` one wants every value that a key can have, so it enters hooks, loops and assignments. A shallow
 * one is for a key's elements, where a variable that is not plainly constant is best known as itself.
 */
export class Evaluator {
  private depth = 0

  constructor(
    private readonly definitions: Definitions,
    private readonly isDeep: boolean,
    private readonly assumed: Assumed = new Map(),
    readonly trail = emptyTrail(),
    private readonly budget = { steps: MAX_STEPS },
  ) {}

  shallow(): Evaluator {
    const trail = { ...emptyTrail(), passed: this.trail.passed }
    return new Evaluator(this.definitions, false, this.assumed, trail, this.budget)
  }

  /** The `queryFn` property that options get, by themselves or by a spread. */
  functionOf(options: Found): Ref | undefined {
    const search = new Evaluator(this.definitions, true, this.assumed)
    search.field([options], 'queryFn')
    return search.trail.fn
  }

  follow(ref: Ref): Found[] {
    if (this.budget.steps-- <= 0 || this.depth > MAX_DEPTH) {
      this.trail.isTooLong = true
      return [lost(ref)]
    }
    this.depth++
    const found = this.followNode(ref)
    this.depth--
    return this.isDeep || found.length === 1 ? found : [lost(ref)]
  }

  /** What reading the property `name` gives. */
  field(all: Found[], name: string): Found[] {
    return all.flatMap((found) => this.fieldOf(found, name))
  }

  /** What the items of a list may be. */
  items(ref: Ref): Found[] {
    const call = asCall(ref.node)
    if (call?.receiver && SELECTING.test(call.name)) return this.items(beside(ref, call.receiver))
    return this.follow(ref).flatMap((list) => this.itemsOf(list))
  }

  /** Options or a key outside React may be a function that gives them. */
  unwrapped(all: Found[]): Found[] {
    return all.flatMap((found) =>
      !found.isLost && !found.store && isFunction(found.node)
        ? returnsOf(found.node).flatMap((result) => this.follow(beside(found, result)))
        : found,
    )
  }

  itemsOf(list: Found): Found[] {
    if (list.handed) return this.fieldOf(list, '0')
    if (list.cause?.node.kind === 'call' && list.steps.length === 0) return this.items(list.cause)
    const call = list.steps.length === 0 ? asCall(list.node) : undefined
    const [first] = call?.args ?? []
    if (first && call?.method === 'map' && isFunction(first))
      return returnsOf(first).flatMap((result) => this.follow(beside(list, result)))
    if (first && call?.method === 'values' && call.receiver && isGlobal(call.receiver, 'Object'))
      return this.follow(beside(list, first)).flatMap((object) => this.valuesOf(object))
    if (isMissing(list)) return []
    if (!isA('array', list) || list.pieces) return [{ ...list, isLost: true }]
    const pushed = (list.pushes ?? []).flatMap((push) =>
      (asCall(push.node)?.args ?? []).map((it) => beside(push, it)),
    )
    return [...list.node.children.map((it) => beside(list, it)), ...pushed].flatMap((item) =>
      item.node.kind === 'spread'
        ? this.items(beside(item, operandOf(item.node)))
        : this.follow(item).map((found) => ({ item, ...found })),
    )
  }

  private valuesOf(object: Found): Found[] {
    if (!isA('object', object) || object.store) return [lost(object)]
    return object.node.children.flatMap((member) =>
      member.kind === 'property'
        ? this.follow(beside(object, child(member, 1)))
        : lost(beside(object, member)),
    )
  }

  private followNode(ref: Ref): Found[] {
    const { node } = ref
    const part = (index: number): Found[] => this.follow(beside(ref, child(node, index)))
    if (node.kind === 'none' || isGlobal(node, 'undefined')) return [missing(ref)]
    if (VALUES.has(node.kind)) return [reached(ref)]
    if (node.kind === 'variable') return this.followVariable(ref)
    if (node.kind === 'call') return this.followCall(ref)
    if (node.kind === 'member') return this.followMember(ref)
    // An instance is read as its class is: by the members that nothing assigns.
    if (node.kind === 'new' && this.isDeep)
      return part(0).map((made) => (isA('class', made) ? made : lost(ref)))
    if (node.kind === 'await' && this.isDeep) return part(0)
    if (node.kind !== 'conditional' && node.kind !== 'logical') return [lost(ref)]

    const test = beside(ref, child(node, 0))
    const isTrue = this.truthAt(test, node.text === '??')
    if (isTrue === undefined) this.trail.tests.push(test)
    if (node.kind === 'conditional')
      return isTrue === undefined ? [...part(1), ...part(2)] : part(isTrue ? 1 : 2)
    if (isTrue !== undefined) return part(isTrue === (node.text === '&&') ? 1 : 0)
    if (!this.isDeep) return [lost(ref)]
    return [...(node.text === '&&' ? [missing(ref)] : part(0).filter((it) => !isMissing(it))), ...part(1)]
  }

  /** `id === undefined` is known where a factory is called without it. */
  truthAt(test: Ref, onlyNullishIsFalse = false): boolean | undefined {
    const valueAt = (node: Node): Found => this.shallow().follow(beside(test, node))[0] ?? lost(test)
    if (test.node.kind === 'unary' && test.node.text === '!' && !onlyNullishIsFalse) {
      const isTrue = this.truthAt(beside(test, operandOf(test.node)))
      return isTrue === undefined ? undefined : !isTrue
    }
    const binary = asBinary(test.node)
    if (!binary || !/^[=!]==?$/.test(binary.operator)) return truthOf(valueAt(test.node), onlyNullishIsFalse)
    const [a, b] = [valueAt(binary.left), valueAt(binary.right)]
    const areNullish = [a, b].map((it) => truthOf(it, true) === false)
    const areWords = isA('string', a) && isA('string', b)
    if (onlyNullishIsFalse || a.isLost || b.isLost || !(areWords || areNullish.includes(true)))
      return undefined
    const isLoose = binary.operator.length === 2 && !areWords
    const isEqual = isLoose
      ? !areNullish.includes(false)
      : a.node.kind === b.node.kind && a.node.text === b.node.text
    return isEqual === binary.operator.startsWith('=')
  }

  private followMember(ref: Ref): Found[] {
    const objects = this.follow(beside(ref, child(ref.node, 0)))
    const name = keyName(ref.node)
    if (name !== undefined) return this.field(objects, name)
    const [index] = this.shallow().follow(beside(ref, child(ref.node, 1)))
    if (index && (isA('string', index) || isA('number', index))) return this.field(objects, index.node.text)
    if (!this.isDeep || !objects.every((object) => isA('object', object))) return [lost(ref)]
    // `keys[kind]` may be any of its fields.
    this.trail.tests.push(beside(ref, child(ref.node, 1)))
    return objects.flatMap((object) => this.valuesOf(object))
  }

  private followVariable(ref: Ref): Found[] {
    const { binding } = ref.node
    if (!binding) return [lost(ref)]
    if (binding.imported) return this.followImport(lost(ref))
    if (binding.kind === 'this') {
      const owner = binding.scope.kind === 'class' ? binding.scope : parentOf(parentOf(binding.scope))
      const isKnown = binding.name === 'this' && (owner.kind === 'class' || owner.kind === 'object')
      return [isKnown && (this.isDeep || owner.kind === 'object') ? reached(beside(ref, owner)) : lost(ref)]
    }
    const home = binding.isLocal ? ref : refTo(ref.node, ref.file)
    if (binding.kind === 'enum') return [reached(beside(home, binding.declaration))]
    if (isReassigned(binding)) {
      const isPlain = binding.kind === 'variable' && binding.identifier.parent === binding.declaration
      if (!this.isDeep || !isPlain) return [lost(home)]
      this.trail.tests.push(home)
      return sourcesOf(binding).flatMap((source) => this.follow(beside(home, source)))
    }

    const change = changeOf(binding)
    return this.followPattern(binding.identifier, binding, home).map((found) => {
      if (change && !change.isScrambled) {
        if (isA('object', found))
          return {
            ...found,
            changedFields: change.fields,
            addedFields: new Map([...change.added].map(([name, value]) => [name, beside(home, value)])),
          }
        if (this.isDeep && isA('array', found) && change.fields.length === 0)
          return {
            ...found,
            pushes: [...(found.pushes ?? []), ...change.pushes.map((push) => beside(home, push))],
          }
      }
      if (change && (isA('array', found) || isA('object', found))) return lost(home)
      const isAlias = found.node.kind === 'variable' || (binding.kind === 'parameter' && found.node.parent)
      return !found.isLost || found.isGenerated || found.handed || isAlias
        ? found
        : { ...lost(home), cause: found }
    })
  }

  /** `at` is a reference to `binding`, and `pattern` a part of the pattern that declares it. */
  private followPattern(pattern: Node, binding: Binding, at: Ref): Found[] {
    const parent = parentOf(pattern)
    const whole = (node: Node): Found[] => this.followPattern(node, binding, at)
    const read = (all: Found[], name: string): Found[] =>
      all.flatMap((found) =>
        found.node === at.node && found.isLost && !found.handed ? found : this.fieldOf(found, name),
      )
    switch (parent.kind) {
      case 'declare':
        if (parentOf(parent).kind === 'for-each')
          return this.isDeep ? this.items(beside(at, child(parentOf(parent), 1))) : [lost(at)]
        return child(parent, 1).kind === 'none' ? [lost(at)] : this.follow(beside(at, child(parent, 1)))
      case 'parameters':
        return this.followParameter(pattern, at)
      case 'default':
        return whole(parent).flatMap((found) => {
          const fallback = child(parent, 1)
          if (isMissing(found)) return this.follow(beside(at, fallback))
          const isEmpty = ['object', 'array'].includes(fallback.kind) && fallback.children.length === 0
          return found.isLost && !isEmpty && !found.handed ? lost(at) : found
        })
      case 'property': {
        const name = keyName(parent)
        return name === undefined ? [lost(at)] : read(whole(parentOf(parent)), name)
      }
      case 'array-pattern':
        if (pattern.kind === 'spread') return [lost(at)]
        return read(whole(parent), String(parent.children.indexOf(pattern)))
      case 'spread':
        return whole(parent)
      case 'object-pattern': {
        // The rest of an object has the same fields, less those that are named before it.
        const isKeyTaken = findProperty(parent, 'queryKey') !== undefined
        return this.isDeep && !isKeyTaken ? whole(parent) : [lost(at)]
      }
      default:
        return [isFunction(parent) || parent.kind === 'class' ? reached(beside(at, parent)) : lost(at)]
    }
  }

  private followParameter(parameter: Node, at: Ref): Found[] {
    const fn = parentOf(parentOf(parameter))
    const index = parentOf(parameter).children.indexOf(parameter)
    let { frame } = at
    while (frame && frame.fn !== fn) frame = frame.outer
    const args = frame?.args ?? this.assumed.get(fn)
    if (!args) {
      if (!this.isDeep) return [lost(at)]
      const list = index === 0 ? iteratedBy(fn) : undefined
      if (list) return this.items(beside(at, list))
      const handed = handedToCallback(beside(at, fn), index)
      if (handed) return [{ ...lost(at), handed }]
      const context = mutationContextOf(fn, index)
      if (context) return context.flatMap((result) => this.follow(beside(at, result)))
      this.trail.open ??= refTo(fn, at.file)
      return [lost(at)]
    }
    const [argument, ...others] = args.slice(index)
    if (args.slice(0, index).some(({ node }) => node.kind === 'spread')) return [lost(at)]
    if (parameter.kind === 'spread') {
      const rest = (argument ? [argument, ...others] : []).map(({ node }) => node)
      return [reached(beside(argument ?? at, makeNode('array', '', rest)))]
    }
    if (!argument) return [missing(at)]
    this.trail.passed.add(argument.node)
    return argument.node.kind === 'spread' ? [lost(at)] : this.follow(argument)
  }

  /** A namespace says nothing until a name is read from it. */
  private followImport(found: Found): Found[] {
    const { node: root, file, steps } = found
    const imported = root.binding?.imported
    if (!imported || (imported.name === '*' && steps.length === 0)) return [found]
    if (this.definitions.isDependency(file, imported.source)) return [found]
    const definition = this.definitions.of(file, { root, steps }).found
    const change = definition?.node.binding && changeOf(definition.node.binding)
    // A component that is given a `displayName` is still that function.
    if (!definition?.base) return [found]
    const isChanged = change && !isFunction(definition.base)
    if (isChanged && parentOf(definition.node).kind !== 'declare') return [found]
    const start = this.follow(refTo(isChanged ? definition.node : definition.base, definition.file))
    return definition.steps
      .reduce((all, step) => this.field(all, step), start)
      .map((it) => (it.isLost && !it.isGenerated ? { ...found, cause: it } : it))
  }

  private fieldOf(found: Found, name: string): Found[] {
    const { node } = found
    const unread: Found = { ...found, steps: [...found.steps, name], isLost: true }
    if (found.isBoxed && (name === 'value' || name === 'current' || isAccessorStep(name))) return [found]
    if (/^\((toValue|unref)\)$/.test(name) && !found.isLost) return this.unwrapped([found])
    if (found.store) return fieldInStore(found, found.store, name, this)
    if (found.isLost && this.isDeep && isMeta(found))
      return this.inEveryMeta(name, { ...unread, handed: undefined })
    if (found.handed) {
      const [step, ...path] = found.handed.path
      const isOnTheWay = step === name || (step === '*' && /^\d+$/.test(name))
      if (step === 'queryKey' && name === 'options') return [found]
      return [{ ...unread, handed: isOnTheWay ? { ...found.handed, path } : undefined }]
    }
    if (found.isLost) return node.binding?.imported && !found.cause ? this.followImport(unread) : [unread]
    if (isMissing(found)) return [found]
    if (found.changedFields?.includes(name)) {
      // A field that had a value before may have been read in between.
      const added = membersOf(node).named.has(name) ? undefined : found.addedFields?.get(name)
      return added ? this.follow(added) : [unread]
    }
    if (node.kind === 'object') return this.propertyOf(found, name)
    const isIndexed =
      node.kind === 'array' && !found.pieces && !node.children.some(({ kind }) => kind === 'spread')
    let value = isIndexed ? node.children[Number(name)] : undefined
    if (node.kind === 'class') value = classMemberOf(node, name)
    if (node.kind === 'enum') value = enumValueOf(node, name)
    return value ? this.follow(beside(found, value)) : [unread]
  }

  /** A callback that all mutations share reads the `meta` of each. */
  private inEveryMeta(name: string, unread: Found): Found[] {
    const { modules } = this.definitions
    const files = modules
      .mentioning(name)
      .filter(({ code }) => code.includes('meta'))
      .map(({ path }) => modules.moduleAt(path))
    const values = files.flatMap((file) =>
      !file
        ? unread
        : metasIn(file).flatMap((meta) => {
            this.budget.steps += STEPS_FOR_A_META
            const objects = this.follow(refTo(meta, file)).filter((it) => isA('object', it))
            return objects.flatMap((object) => {
              const own = valueOf(object.node, name)
              return this.fieldOf(object, name).map((found) =>
                own ? { item: beside(object, own), ...found } : found,
              )
            })
          }),
    )
    const given = values.filter((it) => !isMissing(it))
    return given.length > 0 ? given : [unread]
  }

  private propertyOf(object: Found, name: string): Found[] {
    const { node, file } = object
    const isKey = name === 'queryKey'
    const isGenerated = isKey && isPlanned(file) && readingByAnchor(file).get(node)?.outcome === 'generated'
    if (isGenerated) return [{ ...lost(object), isGenerated }]

    const { named, spreads } = membersOf(node)
    const own = named.get(name)
    const results: Found[] = []
    const later = spreads.filter(({ order }) => order > (own?.order ?? -1)).reverse()
    for (const member of own ? [...later, own] : later) {
      if (member === own) {
        if (isKey) this.trail.passed.add(own)
        if (name === 'queryFn') this.trail.fn ??= beside(object, own)
        const value = beside(object, child(own, 1))
        const values = own.text ? [lost(value)] : this.follow(value)
        return [
          ...results,
          ...(isKey || own.text === 'get'
            ? this.unwrapped(own.text === 'get' ? [reached(value)] : values)
            : values),
        ]
      }
      // What cannot be seen is taken not to override what the object spells out.
      const search = own ? this.shallow() : this
      const inherited = search.field(search.follow(beside(object, child(member, 0))), name)
      results.push(...inherited.filter((it) => !isMissing(it) && (!own || !it.isLost)))
      if (inherited.length > 0 && inherited.every((it) => !isMissing(it) && !it.isLost)) return results
    }
    return results.length > 0 ? results : [missing(object)]
  }

  private followCall(ref: Ref): Found[] {
    const { node } = ref
    const call = asCall(node)
    if (!call) return [lost(ref)]
    if (runtimeCallName(node) === 'under') return [{ ...lost(ref), isGenerated: true }]
    const [first] = call.args
    if (first && PASS_THROUGH.test(call.name)) {
      const given = this.follow(beside(ref, first))
      return call.name === 'toValue' ? this.unwrapped(given) : given
    }
    const handed = this.isDeep ? handedByCall(ref) : undefined
    if (handed) return [{ ...lost(ref), handed }]
    const store = storeMadeBy(ref, this)
    if (store) return store

    const derived =
      DERIVERS.test(call.name) && (call.name !== 'by' || call.receiver?.text === '$derived') && first
    const callee = derived || call.callee
    const isBoxed = Boolean(derived) && call.name !== 'useMemo'
    if (!this.isDeep && !isBoxed && (isHookName(call.name) || !pathOf(callee))) return [lost(ref)]

    const args = derived ? [] : call.args.map((argument) => beside(ref, argument))
    const id = `${ref.frame?.id ?? ''}/${ref.file.path}:${node.order}`
    return this.follow(beside(ref, callee)).flatMap((fn) => {
      if (fn.isBoxed && args.length === 0 && !isFunction(fn.node)) return fn
      if (fn.isLost || !isFunction(fn.node) || (fn.node.text && (!this.isDeep || fn.node.text !== 'async')))
        return lost(ref)
      const frame = { fn: fn.node, args, outer: fn.frame, id }
      const results = this.resultsOf({ node: fn.node, file: fn.file, frame })
      if (results.length > 1) this.trail.tests.push(...args)
      const values = results.flatMap((result) => this.follow({ node: result, file: fn.file, frame }))
      if (values.length === 0 || (!this.isDeep && values.some(({ isLost }) => isLost))) return lost(ref)
      return values.map((it) =>
        it.isLost ? it : { ...it, ...(isBoxed && { isBoxed }), ...(fn.store && { store: fn.store }) },
      )
    })
  }

  /** Whether the tests around a statement let it run in this call: surely, never, or that is not known. */
  runsAt(ref: Ref, scope: Node): boolean | undefined {
    let runs: boolean | undefined = true
    for (
      let inner = ref.node;
      inner.parent && inner.parent !== scope && inner !== scope;
      inner = inner.parent
    ) {
      const { parent } = inner
      if (parent.kind === 'block' || parent.kind === 'return') continue
      const isTrue = parent.kind === 'if' ? this.truthAt(beside(ref, child(parent, 0))) : undefined
      if (isTrue === undefined) runs = undefined
      else if (isTrue !== (inner === child(parent, 1))) return false
    }
    return runs
  }

  /** What a function may return, less what the arguments of this call rule out. */
  private resultsOf(fn: Ref): Node[] {
    const all = returnsOf(fn.node)
    if (all.length < 2) return all
    const runs = all.map((result) => this.runsAt(beside(fn, result), fn.node))
    const last = runs.indexOf(true)
    return all.filter((_, index) => runs[index] !== false && (last < 0 || index <= last))
  }
}

/** `mutation.meta` or `mutation.options.meta`, also by way of a variable or a pattern. */
function isMeta(found: Found): boolean {
  const { node, steps, cause } = found
  if (cause && steps.length === 0) return isMeta(cause)
  const last = steps.at(-1) ?? (node.binding && selectorOf(node.binding).steps.at(-1))
  return last === 'meta' && isMutationCallback(node)
}
