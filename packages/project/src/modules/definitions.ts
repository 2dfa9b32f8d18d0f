import { dirname, resolve, sep } from 'node:path'
import {
  type Import,
  type Node,
  type Origin,
  type Path,
  RUNTIME_PACKAGE,
  calledName,
  child,
  initialiserOf,
  isReassigned,
  pathOf,
  selectorOf,
  showPath,
} from '@query-autokey/core'
import { membersOf } from '../nodes'
import { Barrels } from './barrels'
import { type Exports, exportsOf, requiredBy } from './exports'
import type { Module, Modules } from './modules'
import type { Resolver } from '../files/resolver'

/** What a name stands for, once every import and alias is followed. */
export interface Definition {
  /** Equal for two ways to one thing. */
  identity: string
  /** Absent where the trail was lost. Another identity then proves nothing. */
  found?: {
    file: Module
    node: Node
    value: Node | undefined
    /** The last expression that was reached, and the properties that are still to be read from it. */
    base: Node | undefined
    steps: string[]
  }
  /** Why it was lost. */
  doubt?: string
}

/** Names can stand for each other in a long chain, or double at each step. */
const MAX_HOPS = 400

/** The exports and variables that one search has been through, which ends cycles, and how far it may still go. */
interface Trail {
  seen: Set<string | Node>
  hops: { left: number }
}

const newTrail = (): Trail => ({ seen: new Set(), hops: { left: MAX_HOPS } })

function definedAt(file: Module, node: Node, value: Node | undefined, steps: string[]): Definition {
  return {
    identity: [file.path, node.order, ...steps].join(' '),
    found: { file, node, value: steps.length === 0 ? value : undefined, base: value, steps },
  }
}

const tooFar = (identity: string): Definition => ({
  identity,
  doubt: `it goes through more than ${MAX_HOPS} names`,
})

const isInstalled = (path: string): boolean => path.includes(`${sep}node_modules${sep}`)

/** Follows names across files. A module is parsed only when a search leads into it. */
export class Definitions {
  private readonly exports = new Map<Module, Exports>()
  private readonly barrels: Barrels
  private readonly targets = new Map<string, string | undefined>()

  constructor(
    private readonly resolver: Resolver,
    readonly modules: Modules,
  ) {
    this.barrels = new Barrels(
      (path) => modules.textAt(path),
      (path) => {
        const file = modules.moduleAt(path)
        return file ? this.exportsOf(file).stars.flatMap((source) => this.targetOf(file, source) ?? []) : []
      },
    )
  }

  of(file: Module, path: Path, trail = newTrail()): Definition {
    const { binding } = path.root
    if (!binding) return { identity: showPath(path), doubt: `\`${path.root.text}\` is not imported here` }
    if (binding.imported) return this.ofImport(file, binding.imported, path.steps, trail)
    const { identifier } = binding
    const selector = selectorOf(binding)
    const isConstant = !isReassigned(binding) && selector.isExact && !trail.seen.has(identifier)
    const value =
      binding.kind === 'enum' ? binding.declaration : isConstant ? initialiserOf(binding) : undefined
    if (!value) return definedAt(file, identifier, undefined, path.steps)
    trail.seen.add(identifier)
    return this.ofValue(file, identifier, value, [...selector.steps, ...path.steps], trail)
  }

  /** The function that names a key. A listed client's method counts as a part of its hook. */
  ofOrigin(file: Module, { path, client }: Origin): Definition {
    return this.of(
      file,
      client ? { ...client.source, steps: [...client.source.steps, ...client.steps] } : path,
    )
  }

  /** `entry` is one of the file's exports. */
  ofEntry(file: Module, entry: Node | Import, steps: string[] = [], trail = newTrail()): Definition {
    return 'kind' in entry
      ? this.ofValue(file, entry, entry, steps, trail)
      : this.ofImport(file, entry, steps, trail)
  }

  /** `name` is where `value` gets its name. */
  private ofValue(file: Module, name: Node, value: Node, steps: string[], trail: Trail): Definition {
    if (trail.hops.left-- <= 0) return tooFar([file.path, name.order, ...steps].join(' '))
    const path = pathOf(value)
    if (path) return this.of(file, { root: path.root, steps: [...path.steps, ...steps] }, trail)
    const source = requiredBy(value)
    if (source) return this.ofImport(file, { source, name: '*' }, steps, trail)
    if (calledName(value) === 'freeze') return this.ofValue(file, name, child(value, 1), steps, trail)

    const [step, ...rest] = steps
    const hasFields = step !== undefined && (value.kind === 'object' || value.kind === 'enum')
    const property = hasFields ? membersOf(value).named.get(step) : undefined
    const spreads = hasFields
      ? membersOf(value).spreads.filter(({ order }) => order > (property?.order ?? 0))
      : []
    for (const spread of spreads.reverse()) {
      const inherited = this.ofValue(file, spread, child(spread, 0), steps, {
        ...trail,
        seen: new Set(trail.seen),
      })
      if (inherited.found?.value || trail.hops.left <= 0) return inherited
    }
    return property && !property.text
      ? this.ofValue(file, property, child(property, 1), rest, trail)
      : definedAt(file, name, value, steps)
  }

  private ofImport(importer: Module, { source, name }: Import, steps: string[], trail: Trail): Definition {
    const names = name === '*' ? steps : [name, ...steps]
    const target = this.targetOf(importer, source)
    if (trail.hops.left-- <= 0) return tooFar([target ?? source, ...names].join(' '))
    const definition = target && this.ofExport(target, names, trail)
    if (definition) return definition
    const module = target ?? (source.startsWith('.') ? resolve(dirname(importer.path), source) : source)
    return {
      identity: [module, ...names].join(' '),
      doubt: target ? `its definition was not found in '${source}'` : `'${source}' does not resolve`,
    }
  }

  private ofExport(path: string, names: string[], trail: Trail, isInBarrel = false): Definition | undefined {
    const [name = 'default', ...steps] = names
    const visit = `${path} ${name}`
    const file = trail.seen.has(visit) ? undefined : this.modules.moduleAt(path)
    if (!file) return undefined
    trail.seen.add(visit)

    const exports = this.exportsOf(file)
    const entry = exports.named.get(name)
    if (entry) return this.ofEntry(file, entry, steps, trail)
    const { whole, stars } = exports
    if (whole) {
      const definition = this.ofValue(file, whole, whole, name === 'default' ? steps : names, trail)
      // Compiled CommonJS builds its exports with helpers, which may hide a re-export.
      return definition.found?.value || name === 'default' ? definition : undefined
    }
    if (name === 'default' || isInBarrel || stars.length === 0) return undefined
    // The module that defines a name is found without parsing those that only use it.
    const holders = this.barrels.naming(file, name)
    const declares = new RegExp(
      `export\\s+(?:async\\s+)?\\w+\\*?\\s+${name.replace(/[^\w]/g, '.')}(?![\\w$])`,
    )
    const likely = holders.length > 1 ? holders.find(({ code }) => declares.test(code)) : undefined
    for (const holder of likely ? [likely, ...holders] : holders) {
      const definition = this.ofExport(holder.path, names, trail, true)
      if (definition) return definition
    }
    return undefined
  }

  targetOf({ path }: { path: string }, specifier: string): string | undefined {
    const request = `${dirname(path)}\0${specifier}`
    if (!this.targets.has(request)) this.targets.set(request, this.resolver.resolve(path, specifier))
    return this.targets.get(request)
  }

  exportsOf(file: Module): Exports {
    const exports = this.exports.get(file) ?? exportsOf(file.program, file.outline)
    this.exports.set(file, exports)
    return exports
  }

  /** Whether an import names an installed package, or one that is missing. The runtime is one even when it is linked. */
  isDependency(importer: Module, specifier: string): boolean {
    if (specifier === RUNTIME_PACKAGE) return true
    const target = this.targetOf(importer, specifier)
    return target ? isInstalled(target) : /^@?[\w-]/.test(specifier)
  }
}
