import { dirname, resolve, sep } from 'node:path'
import {
  type Import,
  type Node,
  type Path,
  RUNTIME_PACKAGE,
  calledName,
  child,
  findProperty,
  initialiserOf,
  isReassigned,
  pathOf,
  selectorOf,
  showPath,
} from '@query-autokey/core'
import { type Exports, exportsOf, requiredBy } from './exports'
import type { Module, Modules } from './modules'
import type { Resolver } from './resolver'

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

/** The exports and variables that one search has been through, which ends cycles. */
type Trail = Set<string | Node>

function definedAt(file: Module, node: Node, value: Node | undefined, steps: string[]): Definition {
  return {
    identity: [file.path, node.order, ...steps].join(' '),
    found: { file, node, value: steps.length === 0 ? value : undefined, base: value, steps },
  }
}

const isInstalled = (path: string): boolean => path.includes(`${sep}node_modules${sep}`)

/** Follows names across files. A module is parsed only when a search leads into it. */
export class Definitions {
  private readonly exports = new Map<Module, Exports>()
  private readonly targets = new Map<string, string | undefined>()

  constructor(
    private readonly resolver: Resolver,
    private readonly modules: Modules,
  ) {}

  of(file: Module, path: Path, trail: Trail = new Set()): Definition {
    const { binding } = path.root
    if (!binding) return { identity: showPath(path), doubt: `\`${path.root.text}\` is not imported here` }
    if (binding.imported) return this.ofImport(file, binding.imported, path.steps, trail)
    const { identifier } = binding
    const selector = selectorOf(binding)
    const isConstant = !isReassigned(binding) && selector.isExact && !trail.has(identifier)
    const value =
      binding.kind === 'enum' ? binding.declaration : isConstant ? initialiserOf(binding) : undefined
    if (!value) return definedAt(file, identifier, undefined, path.steps)
    return this.ofValue(file, identifier, value, [...selector.steps, ...path.steps], trail.add(identifier))
  }

  /** `entry` is one of the file's exports. */
  ofEntry(file: Module, entry: Node | Import, steps: string[] = [], trail: Trail = new Set()): Definition {
    return 'kind' in entry
      ? this.ofValue(file, entry, entry, steps, trail)
      : this.ofImport(file, entry, steps, trail)
  }

  /** `name` is where `value` gets its name. */
  private ofValue(file: Module, name: Node, value: Node, steps: string[], trail: Trail): Definition {
    const path = pathOf(value)
    if (path) return this.of(file, { root: path.root, steps: [...path.steps, ...steps] }, trail)
    const source = requiredBy(value)
    if (source) return this.ofImport(file, { source, name: '*' }, steps, trail)
    if (calledName(value) === 'freeze') return this.ofValue(file, name, child(value, 1), steps, trail)

    const [step, ...rest] = steps
    const hasFields = step !== undefined && (value.kind === 'object' || value.kind === 'enum')
    const property = hasFields ? findProperty(value, step) : undefined
    const spreads = hasFields
      ? value.children.filter(({ kind, order }) => kind === 'spread' && order > (property?.order ?? 0))
      : []
    for (const spread of spreads.reverse()) {
      const inherited = this.ofValue(file, spread, child(spread, 0), steps, new Set(trail))
      if (inherited.found?.value) return inherited
    }
    return property && !property.text
      ? this.ofValue(file, property, child(property, 1), rest, trail)
      : definedAt(file, name, value, steps)
  }

  private ofImport(importer: Module, { source, name }: Import, steps: string[], trail: Trail): Definition {
    const names = name === '*' ? steps : [name, ...steps]
    const target = this.targetOf(importer, source)
    const definition = target && this.ofExport(target, names, trail)
    if (definition) return definition
    const module = target ?? (source.startsWith('.') ? resolve(dirname(importer.path), source) : source)
    return {
      identity: [module, ...names].join(' '),
      doubt: target ? `its definition was not found in '${source}'` : `'${source}' does not resolve`,
    }
  }

  private ofExport(path: string, names: string[], trail: Trail): Definition | undefined {
    const [name = 'default', ...steps] = names
    const visit = `${path} ${name}`
    const file = trail.has(visit) ? undefined : this.moduleNaming(name, path)
    if (!file) return undefined
    trail.add(visit)

    const exports = this.exportsOf(file)
    const entry = exports.named.get(name)
    if (entry) return this.ofEntry(file, entry, steps, trail)
    const { whole, stars } = exports
    if (whole) {
      const definition = this.ofValue(file, whole, whole, name === 'default' ? steps : names, trail)
      // Compiled CommonJS builds its exports with helpers, which may hide a re-export.
      return definition.found?.value || name === 'default' ? definition : undefined
    }
    for (const source of name === 'default' ? [] : stars) {
      const target = this.targetOf(file, source)
      const definition = target && this.ofExport(target, names, trail)
      if (definition) return definition
    }
    return undefined
  }

  targetOf({ path }: Module, specifier: string): string | undefined {
    const request = `${dirname(path)}\0${specifier}`
    if (!this.targets.has(request)) this.targets.set(request, this.resolver.resolve(path, specifier))
    return this.targets.get(request)
  }

  /** Most modules behind a barrel never mention the name that is looked for, and so need no parsing. */
  private moduleNaming(name: string, path: string): Module | undefined {
    const text = this.modules.textAt(path)
    if (!text || 'outline' in text) return text
    const mayExport = text.code.includes(name) || /export\s*[*=]|module\.exports/.test(text.code)
    return mayExport ? this.modules.moduleAt(path) : undefined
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
