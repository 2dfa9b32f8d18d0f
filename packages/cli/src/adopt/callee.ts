// Names a query's function, its client or its options at another place.
import { dirname } from 'node:path'
import {
  type Node,
  type Origin,
  type Path,
  clientOf,
  contains,
  isIdentifierName,
  lookUp,
  ownerOf,
  parentOf,
  pathOf,
  showPath,
} from '@query-autokey/core'
import { type Module, type Project, type Ref, isPlanned, packageAround } from '@query-autokey/project'
import { countNames } from '../eject/unused'
import type { WantedImport } from '../rewrite/imports'
import type { ImportGraph } from './import-graph'
import { isEsModule, specifierOf } from './specifiers'
import { markupOf } from './components'
import type { Trial } from './trial'

export interface Callee {
  code: string
  imports: WantedImport[]
}

export class Namer {
  private readonly words = new Map<Module, Set<string>>()

  constructor(
    private readonly project: Project,
    private readonly graph: ImportGraph,
  ) {}

  /** Code that gives the same key name at `at`, with the import that it needs. */
  calleeAt(origin: Origin, trial: Trial, at: Ref): Callee | undefined {
    if (origin.client) return this.clientAt(origin, trial, at)
    return origin.kind === 'shared' || origin.kind === 'private'
      ? this.valueAt(origin.path, trial.declared.file, at, false)
      : undefined
  }

  /** `isRun`: the code uses the value, where a `keyOf` only takes its name. */
  valueAt(path: Path, home: Module, at: Ref, isRun: boolean): Callee | undefined {
    const { definitions } = this.project
    const { root, steps } = path
    const { binding } = root
    const { file } = at
    if (!steps.every(isIdentifierName)) return undefined
    if (lookUp(root.text, at.node) === binding) {
      const isEarly =
        binding &&
        !binding.imported &&
        ownerOf(at.node) === ownerOf(binding.identifier) &&
        at.node.order <= binding.declaration.last
      return isRun && isEarly ? undefined : { code: showPath(path), imports: [] }
    }
    const name = binding?.imported?.name ?? binding?.exportedAs
    const source = binding?.imported?.source
    const isPackage = source !== undefined && definitions.isDependency(home, source)
    const target = source === undefined ? home.path : definitions.targetOf(home, source)
    if (!name || !(target ?? isPackage)) return undefined

    // A default or a namespace goes by the name of its module, so it must come from the very same one.
    const isNamed = name !== 'default' && name !== '*'
    const local = isNamed ? name : root.text
    const code = [local, ...steps].join('.')
    const leadsThere = (specifier: string): boolean =>
      isPackage ? specifier === source : definitions.targetOf(file, specifier) === target
    const there = lookUp(local, at.node)
    if (there) {
      const isSame = isNamed
        ? definitions.of(file, { root: there.identifier, steps }).identity ===
          definitions.of(home, path).identity
        : there.imported?.source === source && leadsThere(source ?? '')
      return isSame && (there.imported?.name ?? there.exportedAs) === name ? { code, imports: [] } : undefined
    }

    const isSamePackage = packageAround(dirname(file.path)) === packageAround(dirname(home.path))
    if (
      !isNamed ||
      this.wordsOf(file).has(local) ||
      !isSamePackage ||
      target === file.path ||
      !isEsModule(file)
    )
      return undefined
    const known = this.graph.valueSourcesOf(file).find(leadsThere)
    if (!known && target && !isPackage && !this.graph.mayImport(file, target, isRun)) return undefined
    const specifier =
      known ?? (isPackage || !target ? source : specifierOf(file, target, home, source, definitions))
    return specifier && leadsThere(specifier)
      ? { code, imports: [{ source: specifier, name, local }] }
      : undefined
  }

  private wordsOf(file: Module): Set<string> {
    const words =
      this.words.get(file) ??
      new Set([
        ...countNames(file.program).keys(),
        ...file.outline.variables.map(({ text }) => text),
        ...markupOf(file).split(/[^\w$]+/),
      ])
    this.words.set(file, words)
    return words
  }

  /** A hook cannot be called just anywhere, so a client of the same hook must be in scope. */
  private clientAt(
    { client: wanted, path: own }: Origin,
    { declared, options }: Trial,
    at: Ref,
  ): Callee | undefined {
    const { file } = at
    if (!wanted || !isPlanned(file) || !wanted.steps.every(isIdentifierName)) return undefined
    const { definitions } = this.project
    const identity = definitions.of(declared.file, wanted.source).identity
    const source = { ...file.plan.file, options }
    const candidates: Path[] = []
    for (let node: Node | undefined = at.node; node?.parent; node = node.parent)
      for (const binding of node.scope?.values() ?? []) {
        if (lookUp(binding.name, at.node) !== binding) continue
        if (binding.kind === 'this')
          candidates.push(...binding.references.flatMap((it) => pathOf(parentOf(it)) ?? []))
        else if (ownerOf(binding.identifier) !== ownerOf(at.node) || binding.declaration.last < at.node.order)
          candidates.push({ root: binding.identifier, steps: [] })
      }
    if (
      own.root.binding &&
      lookUp(own.root.text, at.node) === own.root.binding &&
      !contains(own.root.binding.declaration, at.node)
    )
      return { code: showPath(own), imports: [] }
    for (const path of candidates) {
      const found = clientOf(path, source)
      const isSame =
        found?.arguments.length === 0 &&
        wanted.arguments.length === 0 &&
        found.steps.every((step, index) => step === wanted.steps[index]) &&
        definitions.of(file, found.source).identity === identity
      if (isSame)
        return { code: [showPath(path), ...wanted.steps.slice(found.steps.length)].join('.'), imports: [] }
    }
    return undefined
  }
}
