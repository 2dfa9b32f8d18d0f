// Which paths are reactive, as far as one file shows.
import { initialiserOf } from '../outline/bindings'
import { type Node, child, contains, ownerOf } from '../outline/node'
import { type Path, calledName, calleeOf, isAccessorStep, pathOf } from '../outline/paths'
import { valueAt } from '../outline/values'
import type { SourceFile } from '../source-file'
import type { Framework } from './framework'

export const isComponent = ({ path }: SourceFile): boolean => /\.(vue|svelte|astro)(\?|$)/.test(path)
const isSvelteComponent = ({ path }: SourceFile): boolean => /\.svelte(\?|$)/.test(path)

/** Whether this is a call of one of `makers`, or of a form of it such as `input.required()`. */
export function isMadeBy(makers: string[], value: Node | undefined): boolean {
  if (value?.kind !== 'call') return false
  const root = pathOf(calleeOf(value))?.root
  const isLibrary = root && (!root.binding || root.binding.imported)
  const rootName = isLibrary ? (root.binding?.imported?.name ?? root.text) : ''
  return makers.includes(calledName(value)) || makers.includes(rootName)
}

/** What a path's variable, or its field of `this`, starts out as. */
export function makerOf({ root, steps }: Path): Node | undefined {
  if (root.binding?.kind === 'this') return valueAt({ root, steps: steps.slice(0, 1) })
  return root.binding && initialiserOf(root.binding)
}

/** It can change though its variable is a constant, an import or a global: `org.value`, `org()`, `$org`. */
export function isReactive(path: Path, file: SourceFile): boolean {
  const { framework } = file
  if (!framework || framework.guardedField) return false
  if (!path.root.binding && isSvelteComponent(file)) return true
  return readsBox(path, framework) || isMadeBy(framework.state, makerOf(path))
}

export const readsBox = ({ steps }: Pick<Path, 'steps'>, { field }: Framework): boolean =>
  steps.some((step) => isAccessorStep(step) || (field !== '' && step === field))

/** The steps that name a function: `api.value.list` and `api().list` go by `list`, as `api.list` does. */
export const namedSteps = ({ steps }: Path, { framework }: SourceFile): string[] =>
  steps.filter((step) => !framework || !readsBox({ steps: [step] }, framework))

/** In a Svelte component without runes, each top-level `let` is state. */
export function isLegacyState({ binding }: Node, file: SourceFile): boolean {
  const isTopLevelLet =
    binding?.scope === file.outline.program &&
    (binding.declaration.isLet || binding.declaration.text === 'var')
  const runes = ['$state', '$derived', '$props', '$effect']
  return isTopLevelLet && isSvelteComponent(file) && !file.outline.calls.some((call) => isMadeBy(runes, call))
}

export const isProps = (path: Path, { props }: Framework): boolean =>
  path.root.binding?.name === 'props' ? path.steps.length > 0 : isMadeBy(props, makerOf(path))

/** The source shows that reading this again can give another value. */
export function isLive(path: Path, framework: Framework, file: SourceFile): boolean {
  const { root, steps } = path
  const { binding } = root
  if (binding?.kind === 'this') return framework.followsPlainState || readsBox(path, framework)
  // A whole ref is the same ref each time.
  const isWholeBox = framework.keyFollows && steps.length === 0
  return isProps(path, framework) || isLegacyState(root, file) || (isReactive(path, file) && !isWholeBox)
}

/** Whether it is read once, before the options: `tenant.value` in `const api = connect(tenant.value)`. */
export function isReadBefore(reference: Node, anchor: Node): boolean {
  return contains(ownerOf(reference), anchor) && reference.order < anchor.order
}

/** The variable whose initialiser holds this reference. */
export function variableMadeFrom(reference: Node): Node | undefined {
  let node: Node | undefined = reference
  while (node && node.kind !== 'declare' && node.kind !== 'block') node = node.parent
  let target = node?.kind === 'declare' ? child(node, 0) : undefined
  while (target && target.kind !== 'variable') target = target.children.at(target.kind === 'default' ? 0 : -1)
  return target
}
