import { dirname, resolve } from 'node:path'
import {
  type Import,
  type Node,
  type Path,
  calledName,
  child,
  findProperty,
  initialiserOf,
  isReassigned,
  outlineOf,
  pathOf,
  selectorOf,
  showPath,
} from '@query-autokey/core'
import { lowerProgram } from '@query-autokey/text'
import { parseText } from '../input/parse'
import { type Text, readText } from '../input/text'
import { type Exports, exportsOf, requiredBy } from './exports'
import type { Resolver } from './resolver'

/** What a name stands for, once every import and alias is followed. */
export interface Definition {
  /** Equal for two ways to one thing. */
  identity: string
  /** Absent where the trail was lost. Another identity then proves nothing. */
  found?: { file: Text; node: Node; value: Node | undefined }
  /** Why it was lost. */
  doubt?: string
}

interface Module {
  file: Text
  /** Read when first needed. */
  exports?: Exports
  isBroken?: boolean
}

/** The exports and variables that one search has been through, which ends cycles. */
type Trail = Set<string | Node>

function definedAt(file: Text, node: Node, value: Node | undefined, steps: string[]): Definition {
  return {
    identity: [file.path, node.order, ...steps].join(' '),
    found: { file, node, value: steps.length === 0 ? value : undefined },
  }
}

/** Follows names across files. A module is parsed only when a search leads into it. */
export class Definitions {
  private readonly modules = new Map<string, Module | undefined>()
  private readonly targets = new Map<string, string | undefined>()

  constructor(
    private readonly resolver: Resolver,
    /** Told of each module that a search led into and that does not parse. */
    private readonly onBroken: (file: Text, error: unknown) => void,
  ) {}

  of(file: Text, path: Path, trail: Trail = new Set()): Definition {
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

  /** `name` is where `value` gets its name. */
  private ofValue(file: Text, name: Node, value: Node, steps: string[], trail: Trail): Definition {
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

  private ofImport(importer: Text, { source, name }: Import, steps: string[], trail: Trail): Definition {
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
    const module = trail.has(visit) ? undefined : this.moduleAt(path)
    const exports = module && this.exportsNaming(name, module)
    if (!module || !exports) return undefined
    trail.add(visit)

    const { file } = module
    const entry = exports.named.get(name)
    if (entry)
      return 'kind' in entry
        ? this.ofValue(file, entry, entry, steps, trail)
        : this.ofImport(file, entry, steps, trail)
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

  private targetOf({ path }: Text, specifier: string): string | undefined {
    const request = `${dirname(path)}\0${specifier}`
    if (!this.targets.has(request)) this.targets.set(request, this.resolver.resolve(path, specifier))
    return this.targets.get(request)
  }

  private moduleAt(path: string): Module | undefined {
    if (!this.modules.has(path)) {
      try {
        this.modules.set(path, { file: readText(path) })
      } catch {
        this.modules.set(path, undefined)
      }
    }
    return this.modules.get(path)
  }

  /** Most modules behind a barrel never mention the name that is looked for, and so need no parsing. */
  private exportsNaming(name: string, module: Module): Exports | undefined {
    const { file } = module
    if (module.exports || module.isBroken) return module.exports
    if (!file.code.includes(name) && !/export\s*[*=]|module\.exports/.test(file.code)) return undefined
    try {
      const program = parseText(file)
      module.exports = exportsOf(program, outlineOf(lowerProgram(program)))
    } catch (error) {
      module.isBroken = true
      this.onBroken(file, error)
    }
    return module.exports
  }
}
