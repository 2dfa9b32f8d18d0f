// Finds the calls of a function across the project, for a key that arrives as a parameter or a prop.
import { basename, dirname } from 'node:path'
import { type Node, argumentsOf, calledName, child, keyName, parentOf, pathOf } from '@query-autokey/core'
import type { Module } from '../project/modules'
import type { Project } from '../project/project'
import { type Ref, refTo } from './refs'

/** These give a function that takes what theirs does. */
const WRAPPERS = /^(useCallback|memo|forwardRef|observer)$/

export interface Caller {
  call: Ref
  args: Ref[]
}

function unwrapped(node: Node): Node {
  const parent = parentOf(node)
  return WRAPPERS.test(calledName(parent)) && child(parent, 1) === node ? unwrapped(parent) : node
}

export class Callers {
  private readonly known = new Map<Node, Caller[] | undefined>()

  constructor(private readonly project: Project) {}

  /** `undefined` when the function may be called from somewhere that cannot be seen. */
  of({ node, file }: Ref): Caller[] | undefined {
    if (!this.known.has(node)) {
      const callers = this.callersOfValue(node, file, new Set())
      // A component that nothing renders is dead. Any other function may be there for code outside the project.
      const isComponent = /^[A-Z]/.test(child(parentOf(unwrapped(node)), 0).text)
      this.known.set(node, callers?.length === 0 && !isComponent ? undefined : callers)
    }
    return this.known.get(node)
  }

  private callersOfValue(value: Node, file: Module, seen: Set<Node>): Caller[] | undefined {
    const node = unwrapped(value)
    const parent = parentOf(node)
    if (seen.has(node)) return []
    seen.add(node)
    if ((parent.kind === 'call' || parent.kind === 'jsx') && child(parent, 0) === node) {
      const args = parent.kind === 'jsx' ? [child(parent, 1)] : argumentsOf(parent)
      return [{ call: refTo(parent, file), args: args.map((argument) => refTo(argument, file)) }]
    }
    // A hook's list of dependencies, and `Button.displayName`.
    if (parent.kind === 'array' && /^use[A-Z]/.test(calledName(parentOf(parent)))) return []
    if (parent.kind === 'member' && !/^(call|apply|bind)$/.test(keyName(parent) ?? 'call')) return []

    const uses = this.usesOf(node, file)
    const callers = uses?.map((use) => this.callersOfValue(use.node, use.file, seen))
    return callers?.every((it) => it !== undefined) ? callers.flat() : undefined
  }

  /** The expressions that stand for a value, by the name that it is given here. */
  private usesOf(node: Node, file: Module): Ref[] | undefined {
    const parent = parentOf(node)
    if (parent.kind === 'export') return this.importsOf(parent.text, file)
    const binding = parent.kind === 'declare' ? child(parent, 0).binding : undefined
    if (!binding) return undefined
    const exported = binding.isLocal
      ? []
      : file.outline.program.children.filter((it) => it.kind === 'export' && child(it, 0).binding === binding)
    const references = [...binding.references, ...exported.map((it) => child(it, 0))]
    return references.map((reference) => refTo(reference, file))
  }

  /** The references in other files to what `file` exports as `name`. */
  importsOf(name: string, file: Module, seen = new Set<string>()): Ref[] | undefined {
    const { definitions, modules } = this.project
    if (seen.has(`${file.path} ${name}`)) return []
    seen.add(`${file.path} ${name}`)
    const stem = basename(file.path).replace(/\.[^.]+$/, '')
    const word = name !== 'default' ? name : stem === 'index' ? basename(dirname(file.path)) : stem
    const entry = definitions.exportsOf(file).named.get(name)
    const wanted = entry && definitions.ofEntry(file, entry).identity
    const found: Ref[] = []
    for (const { path } of this.project.mentioning(word)) {
      const other = modules.moduleAt(path)
      if (!other) return undefined
      if (other === file) continue
      const isLoadedLater = (call: Node): boolean =>
        child(call, 0).kind === 'meta' && definitions.targetOf(other, child(call, 1).text) === file.path
      if (other.outline.calls.some(isLoadedLater)) return undefined
      for (const [alias, exported] of definitions.exportsOf(other).named) {
        const isRenamed =
          alias !== name && ('kind' in exported ? exported.binding?.imported : exported)?.name === name
        if (!isRenamed || definitions.ofEntry(other, exported).identity !== wanted) continue
        const more = this.importsOf(alias, other, seen)
        if (!more) return undefined
        found.push(...more)
      }
      for (const root of other.outline.references) {
        const imported = root.binding?.imported
        const isMember = imported && parentOf(root).kind === 'member' && keyName(parentOf(root)) === name
        if (!imported || !(isMember || imported.name === name)) continue
        const node = isMember ? parentOf(root) : root
        const read = definitions.isDependency(other, imported.source) ? undefined : pathOf(node)
        if (read && definitions.of(other, read).identity === wanted) found.push(refTo(node, other))
      }
    }
    return found
  }
}
