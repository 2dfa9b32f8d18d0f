// Follows an expression through variables, properties, imports and calls, without running it.
import {
  type Binding,
  type Node,
  argumentsOf,
  calledName,
  calleeOf,
  child,
  findProperty,
  isFunction,
  isGlobal,
  isHookName,
  isReassigned,
  keyName,
  makeNode,
  methodOf,
  parentOf,
  pathOf,
  returnsOf,
  runtimeCallName,
  sourcesOf,
} from '@query-autokey/core'
import type { Definitions } from '../project/definitions'
import { isPlanned } from '../project/scan'
import { changeOf, classMemberOf, iteratedBy, mutationContextOf } from './idioms'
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

const VALUES = new Set('string number bigint keyword array object function arrow class enum'.split(' '))
/** These hand back their first argument. */
const PASS_THROUGH = /^(freeze|useCallback|queryOptions|infiniteQueryOptions|unkeyed)$/

/**
 * One search. A `deep` one wants every value that a key can have, so it enters hooks, loops and assignments. A shallow
 * one is for a key's elements, where a variable that is not plainly constant is best known as itself.
 */
export class Follower {
  private depth = 0

  constructor(
    private readonly definitions: Definitions,
    private readonly isDeep: boolean,
    private readonly assumed: Assumed = new Map(),
    readonly trail = emptyTrail(),
    private readonly budget = { steps: MAX_STEPS },
  ) {}

  shallow(): Follower {
    const trail = { ...emptyTrail(), passed: this.trail.passed }
    return new Follower(this.definitions, false, this.assumed, trail, this.budget)
  }

  /** The `queryFn` property that options get, by themselves or by a spread. */
  functionOf(options: Found): Ref | undefined {
    const search = new Follower(this.definitions, true, this.assumed)
    search.field([options], 'queryFn')
    return search.trail.fn
  }

  follow(ref: Ref): Found[] {
    if (this.budget.steps-- <= 0 || this.depth > MAX_DEPTH) return [lost(ref)]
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
    const { node } = ref
    const method = node.kind === 'call' ? methodOf(node) : undefined
    if (method === 'filter' || method === 'slice') return this.items(beside(ref, child(calleeOf(node), 0)))
    return this.follow(ref).flatMap((list) => {
      if (list.cause?.node.kind === 'call' && list.steps.length === 0) return this.items(list.cause)
      if (methodOf(list.node) === 'map' && list.node.kind === 'call' && isFunction(child(list.node, 1)))
        return returnsOf(child(list.node, 1)).flatMap((result) => this.follow(beside(list, result)))
      if (!isA('array', list) || list.isExtended) return isMissing(list) ? [] : [{ ...list, isLost: true }]
      return list.node.children.flatMap((item) =>
        item.kind === 'spread' ? this.items(beside(list, child(item, 0))) : this.follow(beside(list, item)),
      )
    })
  }

  private followNode(ref: Ref): Found[] {
    const { node } = ref
    const part = (index: number): Found[] => this.follow(beside(ref, child(node, index)))
    if (node.kind === 'none' || isGlobal(node, 'undefined')) return [missing(ref)]
    if (VALUES.has(node.kind)) return [reached(ref)]
    if (node.kind === 'variable') return this.followVariable(ref)
    if (node.kind === 'call') return this.followCall(ref)
    if (node.kind === 'member') return this.followMember(ref)
    if (node.kind !== 'conditional' && node.kind !== 'logical') return [lost(ref)]

    const test = beside(ref, child(node, 0))
    const [value] = this.shallow().follow(test)
    const isTrue = value && truthOf(value, node.text === '??')
    if (isTrue === undefined) this.trail.tests.push(test)
    if (node.kind === 'conditional')
      return isTrue === undefined ? [...part(1), ...part(2)] : part(isTrue ? 1 : 2)
    if (isTrue !== undefined) return part(isTrue === (node.text === '&&') ? 1 : 0)
    if (!this.isDeep) return [lost(ref)]
    return [...(node.text === '&&' ? [missing(ref)] : part(0).filter((it) => !isMissing(it))), ...part(1)]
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
    return objects.flatMap((object) =>
      object.node.children.flatMap((member) =>
        member.kind === 'property' ? this.follow(beside(object, child(member, 1))) : lost(ref),
      ),
    )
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
      if (change && this.isDeep && !change.isScrambled) {
        if (isA('object', found)) return { ...found, changedFields: change.fields }
        if (isA('array', found) && change.fields.length === 0) return { ...found, isExtended: true }
      }
      if (change && (isA('array', found) || isA('object', found))) return lost(home)
      const isAlias = found.node.kind === 'variable' || (binding.kind === 'parameter' && found.node.parent)
      return !found.isLost || found.isGenerated || isAlias ? found : { ...lost(home), cause: found }
    })
  }

  /** `at` is a reference to `binding`, and `pattern` a part of the pattern that declares it. */
  private followPattern(pattern: Node, binding: Binding, at: Ref): Found[] {
    const parent = parentOf(pattern)
    const whole = (node: Node): Found[] => this.followPattern(node, binding, at)
    const read = (all: Found[], name: string): Found[] =>
      all.flatMap((found) => (found.node === at.node && found.isLost ? found : this.fieldOf(found, name)))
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
          return found.isLost && !isEmpty ? lost(at) : found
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
    if (!definition?.base || (change && !isFunction(definition.base))) return [found]
    const start = this.follow(refTo(definition.base, definition.file))
    return definition.steps
      .reduce((all, step) => this.field(all, step), start)
      .map((it) => (it.isLost && !it.isGenerated ? { ...found, cause: it } : it))
  }

  private fieldOf(found: Found, name: string): Found[] {
    const { node } = found
    const unread: Found = { ...found, steps: [...found.steps, name], isLost: true }
    if (found.isLost) return node.binding?.imported && !found.cause ? this.followImport(unread) : [unread]
    if (isMissing(found)) return [found]
    if (found.changedFields?.includes(name)) return [unread]
    if (node.kind === 'object') return this.propertyOf(found, name)
    const isIndexed = node.kind === 'array' && !node.children.some(({ kind }) => kind === 'spread')
    let value = isIndexed ? node.children[Number(name)] : undefined
    if (node.kind === 'class') value = classMemberOf(node, name)
    if (node.kind === 'enum') value = enumValueOf(node, name)
    return value ? this.follow(beside(found, value)) : [unread]
  }

  private propertyOf(object: Found, name: string): Found[] {
    const { node, file } = object
    const isKey = name === 'queryKey'
    const isGenerated =
      isKey &&
      isPlanned(file) &&
      file.plan.readings.some(({ site, outcome }) => site.anchor === node && outcome === 'generated')
    if (isGenerated) return [{ ...lost(object), isGenerated }]

    const own = findProperty(node, name)
    const results: Found[] = []
    for (const member of node.children.toReversed()) {
      if (member === own) {
        if (isKey) this.trail.passed.add(own)
        if (name === 'queryFn') this.trail.fn ??= beside(object, own)
        const value = beside(object, child(own, 1))
        return [...results, ...(own.text ? [lost(value)] : this.follow(value))]
      }
      if (member.kind !== 'spread') continue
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
    const name = calledName(node)
    if (runtimeCallName(node) === 'under') return [{ ...lost(ref), isGenerated: true }]
    if (PASS_THROUGH.test(name)) return this.follow(beside(ref, child(node, 1)))
    const isMemo = name === 'useMemo'
    const callee = isMemo ? child(node, 1) : calleeOf(node)
    if (!this.isDeep && (isHookName(name) || !pathOf(callee))) return [lost(ref)]

    const args = isMemo ? [] : argumentsOf(node).map((argument) => beside(ref, argument))
    const id = `${ref.frame?.id ?? ''}/${ref.file.path}:${node.order}`
    return this.follow(beside(ref, callee)).flatMap((fn) => {
      if (fn.isLost || !isFunction(fn.node) || fn.node.text) return lost(ref)
      const frame = { fn: fn.node, args, outer: fn.frame, id }
      const results = returnsOf(fn.node)
      if (results.length > 1) this.trail.tests.push(...args)
      const values = results.flatMap((result) => this.follow({ node: result, file: fn.file, frame }))
      if (values.length === 0 || (!this.isDeep && values.some(({ isLost }) => isLost))) return lost(ref)
      return values
    })
  }
}

function truthOf({ node, isLost }: Found, onlyNullishIsFalse: boolean): boolean | undefined {
  if (isLost) return undefined
  if (node.kind === 'keyword' && (node.text === 'undefined' || node.text === 'null')) return false
  if (onlyNullishIsFalse) return true
  if (node.kind === 'string') return node.text !== ''
  return !(['keyword', 'number', 'bigint'].includes(node.kind) && ['false', '0'].includes(node.text))
}

function enumValueOf(declaration: Node, name: string): Node | undefined {
  const members = declaration.children.slice(1)
  const index = members.findIndex((member) => keyName(member) === name)
  const value = members[index] && child(members[index], 1)
  if (value?.kind !== 'none') return value
  return members.every((member) => child(member, 1).kind === 'none')
    ? makeNode('number', `${index}`)
    : undefined
}
