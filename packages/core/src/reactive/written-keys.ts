// Outside React the plugins leave a written key as it is. `check` and ESLint still say where it cannot follow its query.
import { type Diagnostic, diagnose } from '../diagnostics'
import type { Site } from '../find/sites'
import { constantValueOf } from '../outline/bindings'
import { type Node, child, contains, findDescendant, isFunction, ownerOf, parentOf } from '../outline/node'
import {
  type Path,
  calledName,
  isAccessorStep,
  lastNameOf,
  pathKey,
  pathOf,
  pathsIn,
  prefixKeys,
  resolveAlias,
  showPath,
} from '../outline/paths'
import { type FunctionFacts, readFunction } from '../read/function-facts'
import type { Reading } from '../read/site'
import { isCredential, isNamedLikeCode } from '../read/warnings/likely-names'
import { formOf, isDelegated } from '../read/written/form'
import { readWrittenKey } from '../read/written/missing'
import { limits } from '../rules'
import type { SourceFile } from '../source-file'
import { derivedFunctionOf } from './derived'
import type { Framework } from './framework'
import { isLive, isMadeBy, isReactive, makerOf } from './state'

const listed = (paths: Path[]): string =>
  [...new Set(paths.map((path) => `\`${showPath(path)}\``))].join(', ')

/** A credential's name stands in what it is made from, or is read from it. */
function holdsCredential(path: Path): boolean {
  const maker = makerOf(path)
  const isField = ({ kind, text, parent }: Node): boolean =>
    kind === 'string' && parent?.kind === 'property' && isCredential(text)
  if (maker && !isMadeBy(['defineProps', 'withDefaults', '$props'], maker) && findDescendant(maker, isField))
    return true
  return (path.root.binding?.references ?? []).some((reference) => {
    let read = reference
    while (parentOf(read).kind === 'member' && child(parentOf(read), 0) === read) read = parentOf(read)
    const { steps = [] } = pathOf(read) ?? {}
    return (
      path.steps.every((step, index) => steps[index] === step) &&
      steps.slice(path.steps.length).some(isCredential)
    )
  })
}

class WrittenKey {
  private readonly facts: FunctionFacts

  constructor(
    private readonly site: Site,
    private readonly key: Node,
    private readonly framework: Framework,
    private readonly file: SourceFile,
  ) {
    this.facts = readFunction(derivedFunctionOf(site.fn, framework), site.anchor, site.label, file)
  }

  /** `id`, `id.value` and `toValue(id)` are one input. */
  private unboxed(path: Path): Path {
    const { root, steps } = resolveAlias(path)
    return { root, steps: steps.filter((step) => !isAccessorStep(step) && step !== this.framework.field) }
  }

  /** Vue's route and Pinia's stores are reactive objects, which no file shows. */
  isLive(path: Path): boolean {
    const isShared =
      this.framework.keyFollows &&
      path.steps.length > 0 &&
      /^use(Route|\w+Store)$/.test(calledName(makerOf(path)))
    return isShared || isLive(path, this.framework, this.file)
  }

  /** What a variable is made from, as by `computed` or `toRefs`. */
  private sourcesOf(path: Path): Path[] {
    const maker = makerOf(path)
    return maker
      ? pathsIn(maker).filter(
          ({ root: { binding } }) => binding?.isLocal && !contains(maker, binding.identifier),
        )
      : []
  }

  /** The inputs that can change, and that the key does not hold. */
  lacking(): Path[] {
    const { key, facts, framework, file } = this
    const mentioned = pathsIn(key)
    const held = new Set<string>()
    for (const path of mentioned)
      if (held.size < held.add(pathKey(this.unboxed(path))).size) mentioned.push(...this.sourcesOf(path))
    const starts = new Set(mentioned.flatMap((path) => prefixKeys(this.unboxed(path))))
    const isHeld = (path: Path, hops: number): boolean => {
      const own = this.unboxed(path)
      // A key that holds a part of an object was written by someone who knew the rest.
      if (starts.has(pathKey(own)) || prefixKeys(own).some((it) => held.has(it))) return true
      const isDerived =
        isMadeBy(framework.derivers, makerOf(path)) && isFunction(child(makerOf(path) as Node, 1))
      const sources = isDerived && hops < 4 ? this.sourcesOf(path) : []
      return sources.length > 0 && sources.every((it) => isHeld(it, hops + 1) || !varies(it))
    }
    const varies = (path: Path): boolean => {
      const names = [path.root.text, ...this.unboxed(path).steps]
      if (
        isNamedLikeCode(lastNameOf(this.unboxed(path))) ||
        names.some(isCredential) ||
        holdsCredential(path)
      )
        return false
      return path.root.binding?.kind === 'parameter' || this.isLive(path) || isReactive(path, file)
    }
    const { missing } = readWrittenKey(key, facts, undefined, file)
    return missing
      .filter(({ use, isSecret }) => use !== 'service' && !isSecret)
      .map(({ path }) => path)
      .filter((path) => varies(path) && !isHeld(path, 0))
  }

  /** The inputs that the function reads anew, and the key only as it is built. */
  readOnce(): Path[] {
    const { site, key, facts, framework } = this
    let call = site.anchor
    while (call.parent && (call.kind !== 'call' || calledName(call).endsWith('Options'))) call = call.parent
    const setup = ownerOf(call)
    const isRerun = (node: Node | undefined): boolean =>
      node !== undefined &&
      node !== setup &&
      ((node.kind === 'label' && node.text === '$') || isMadeBy(['$derived'], node) || isRerun(node.parent))
    const isHook = /Quer(y|ies)(Controller)?$/.test(calledName(call)) && !site.target.isClientMethod
    if (!isHook || isRerun(call) || (framework.followsPlainState && ownerOf(key) !== setup)) return []

    const read = pathsIn(key)
    for (const path of read) {
      const value = path.root.binding?.isLocal ? constantValueOf(path.root.binding) : undefined
      const isCopy = value && value.kind !== 'call' && !isFunction(value)
      if (isCopy && read.length < limits.hops) read.push(...pathsIn(value))
    }
    const isFollowed = new Set(
      read
        .filter((path) => this.isLive(path) && (ownerOf(path.root) !== setup || isRerun(path.root)))
        .map((path) => pathKey(this.unboxed(path))),
    )
    const fresh = new Set(
      facts.variables
        .filter(({ path }) => ownerOf(path.root) !== setup && this.isLive(path))
        .flatMap(({ path }) => prefixKeys(this.unboxed(path))),
    )
    return read.filter((path) => {
      const own = pathKey(this.unboxed(path))
      // Vue follows a reactive object that stands whole in a key.
      const isWhole = framework.keyFollows && this.unboxed(path).steps.length === 0 && path.steps.length === 0
      return !isWhole && this.isLive(path) && !isFollowed.has(own) && fresh.has(own)
    })
  }

  /** How to have the key built again. */
  get advice(): string {
    return this.framework.keyFollows ? "Wrap the key in computed(() => …), from 'vue'" : this.framework.track
  }
}

export function findStaleWrittenKeys(readings: Reading[], file: SourceFile): Diagnostic[] {
  const { framework, options } = file
  const setting = options.diagnostics['missing-dependency']
  if (!framework || setting === 'off') return []
  return readings.flatMap(({ site, outcome }) => {
    const { key, prefix, target } = site
    if (
      outcome !== 'untouched' ||
      !target.adapter ||
      !key ||
      prefix ||
      ['empty', 'compiled'].includes(formOf(key)) ||
      isDelegated(key)
    )
      return []
    const written = new WrittenKey(site, key, framework, file)
    const [lacking, once] = [written.lacking(), written.readOnce()]
    const base = {
      ...diagnose('missing-dependency', key, listed(lacking)),
      ...(setting === 'error' && { level: 'error' as const }),
    }
    const isFixed =
      framework.keyFollows &&
      key.kind === 'array' &&
      parentOf(site.anchor).kind !== 'return' &&
      lacking.some((path) => written.isLive(path))
    return [
      ...(lacking.length > 0
        ? [
            {
              ...base,
              fix: isFixed
                ? `${written.advice}, and add ${listed(lacking)} to it.`
                : `Add ${listed(lacking)} to the key.`,
            },
          ]
        : []),
      ...(once.length > 0
        ? [
            {
              ...base,
              reason: `This key reads ${listed(once)} only once, so the query does not follow a change.`,
              fix: `${written.advice}.`,
            },
          ]
        : []),
    ]
  })
}
