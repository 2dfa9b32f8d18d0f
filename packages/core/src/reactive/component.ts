import { findLibraries } from '../find/targets'
import { initialiserOf } from '../outline/bindings'
import { type Binding, type Node, child, findProperty, keyName, parentOf } from '../outline/node'
import type { SourceFile } from '../source-file'
import { dropDebugNames } from './debug-names'
import { frameworkNamed } from './framework'
import { isComponent, isMadeBy } from './state'

/** Says which framework a file is written for, and reads its names as that framework does. */
export function withFramework(plain: SourceFile): SourceFile {
  const { framework, reactLike } = findLibraries(plain)
  const file = { ...plain, framework: frameworkNamed(framework ?? reactLike) }
  if (isComponent(file)) localiseComponent(file)
  if (file.framework?.hasOptionsApi) shareThis(file)
  if (file.framework?.debugField) dropDebugNames(file, file.framework)
  return file
}

/** A component's script runs once for each instance, so its top-level names are locals, and its props parameters. */
function localiseComponent({ outline, framework }: SourceFile): void {
  for (const binding of outline.program.scope?.values() ?? []) {
    const isProp =
      isMadeBy(framework?.props ?? [], initialiserOf(binding)) ||
      (binding.exportedAs !== undefined && binding.declaration.isLet)
    if (isProp) Object.assign(binding, { kind: 'parameter', exportedAs: undefined })
    if (!binding.imported && !binding.exportedAs && binding.kind !== 'enum') binding.isLocal = true
  }
}

const isGroup = (property: Node): boolean =>
  ['methods', 'computed', 'watch'].includes(keyName(property) ?? '')

const functionsOf = (object: Node): Node[] =>
  object.children.flatMap((property) => {
    const value = child(property, 1)
    if (value.kind === 'function') return value
    return value.kind === 'object' && isGroup(property) ? functionsOf(value) : []
  })

/** The component's options that a function stands in. */
function optionsAround(fn: Node): Node | undefined {
  const object = parentOf(parentOf(fn))
  const holder = parentOf(object)
  const options = holder.kind === 'property' && isGroup(holder) ? parentOf(holder) : object
  const hasMembers = findProperty(options, 'methods') ?? findProperty(options, 'computed')
  return fn.kind === 'function' && options.kind === 'object' && hasMembers ? options : undefined
}

/** All functions of a component's options share one `this`, as a class's do, so a method can be followed. */
function shareThis({ outline }: SourceFile): void {
  for (const { binding, text } of outline.references) {
    const options = binding && text === 'this' ? optionsAround(binding.scope) : undefined
    if (!binding || !options) continue
    const shared: Binding = { ...binding, declaration: options, scope: options, references: [] }
    for (const fn of functionsOf(options)) {
      shared.references.push(...(fn.scope?.get('this')?.references ?? []))
      ;(fn.scope ??= new Map()).set('this', shared)
    }
    for (const reference of shared.references) reference.binding = shared
  }
}
