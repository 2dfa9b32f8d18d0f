import { findLibraries } from '../find/targets'
import { initialiserOf } from '../outline/bindings'
import type { SourceFile } from '../source-file'
import { frameworkNamed } from './framework'
import { isComponent, isMadeBy } from './state'

/** Says which framework a file is written for, and reads its names as that framework does. */
export function withFramework(plain: SourceFile): SourceFile {
  const { framework, reactLike } = findLibraries(plain)
  const file = { ...plain, framework: frameworkNamed(framework ?? reactLike) }
  if (isComponent(file)) localiseComponent(file)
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
