// Which paths are reactive, as far as one file shows.
import { initialiserOf } from '../outline/bindings'
import { type Node, child, contains, findProperty, keyName, ownerOf, parentOf } from '../outline/node'
import { type Path, calledName, calleeOf, isAccessorStep, pathOf } from '../outline/paths'
import { valueAt } from '../outline/values'
import type { SourceFile } from '../source-file'
import type { Framework } from './framework'
import { mayMarkupWrite } from './markup'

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

/** The node that reads a whole path, where the path is as the source writes it. */
export const endOf = ({ root, steps }: Path): Node => steps.reduce(parentOf, root)

export const isCallee = (node: Node): boolean =>
  parentOf(node).kind === 'call' && child(parentOf(node), 0) === node

/** `$state.raw` in `$state.raw([])`. Any other `$state.x` reads a store of that name. */
export const isRune = (path: Path, { framework }: SourceFile): boolean =>
  Boolean(framework?.runes.includes([path.root.text, ...path.steps].join('.'))) && isCallee(endOf(path))

/**
 * The code that computes a field or a module's constant anew from its inputs: the argument of `computed`, or a getter.
 * A local needs none of this, as its initialiser is followed whatever it is.
 */
export function derivationOf(path: Path, { framework }: SourceFile): Node | undefined {
  const { binding } = path.root
  const [name = ''] = path.steps
  if (!framework || !binding || (binding.isLocal && binding.kind !== 'this')) return undefined
  const maker = makerOf(path)
  if (maker) return isMadeBy(framework.derivers, maker) ? child(maker, 1) : undefined
  if (binding.kind !== 'this' || framework.guardedField) return undefined
  const computed = binding.scope.kind === 'object' ? findProperty(binding.scope, 'computed') : undefined
  const getter = computed
    ? findProperty(child(computed, 1), name)
    : binding.scope.children.find((member) => member.text === 'get' && keyName(member) === name)
  return getter && child(getter, 1)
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

/** In a Svelte component without runes, a top-level `let` is state if anything changes it. */
export function isLegacyState({ binding }: Node, file: SourceFile): boolean {
  const isTopLevelLet =
    binding?.scope === file.outline.program &&
    (binding.declaration.isLet || binding.declaration.text === 'var')
  const runes = ['$state', '$derived', '$props', '$effect']
  if (!isTopLevelLet || !isSvelteComponent(file) || file.outline.calls.some((call) => isMadeBy(runes, call)))
    return false
  const isWritten = binding.kind === 'parameter' || binding.assignments.length > 0
  if (isWritten || binding.references.some(isFieldWritten)) return true
  return file.code === undefined || mayMarkupWrite(file.code, binding.name)
}

function isFieldWritten(node: Node): boolean {
  const parent = parentOf(node)
  if (child(parent, 0) !== node)
    return parent.kind === 'array-pattern' || parentOf(parent).kind === 'object-pattern'
  return parent.kind === 'member'
    ? isFieldWritten(parent)
    : /^(assign|update|default|.*-pattern)$/.test(parent.kind)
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
