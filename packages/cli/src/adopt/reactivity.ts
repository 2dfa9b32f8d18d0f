// Outside React, a key is only as live as the place where it is read. A generated key follows all of its inputs.
import {
  type Capture,
  type Node,
  type Path,
  type SourceFile,
  argumentsOf,
  calledName,
  child,
  constantValueOf,
  initialiserOf,
  isAccessorStep,
  isFunction,
  isReassigned,
  keyName,
  ownerOf,
  parentOf,
  pathOf,
  returnsOf,
  showPath,
} from '@query-autokey/core'
import {
  type Declared,
  type Definitions,
  type Key,
  KeyReader,
  type Module,
  type Ref,
  type Shape,
  beside,
  descendantsOf,
  idOf,
  isPlanned,
} from '@query-autokey/project'
import { type Bound, substituted } from './binding'

export const frameworkOf = (file: Module): SourceFile['framework'] =>
  isPlanned(file) ? file.plan.file.framework : undefined

const opensBox = (step: string | undefined): boolean => step === 'value' || isAccessorStep(step ?? '')

/** Every use of the variable opens it or hands it on whole, and one opens it: it is a ref, and no `{ label, value }`. */
export function isRef({ binding }: Node, file: Module): boolean {
  const framework = frameworkOf(file)
  if (!binding || !framework?.keyFollows) return false
  const maker = calledName(constantValueOf(binding))
  if (framework.props.includes(calledName(initialiserOf(binding)))) return false
  if (framework.state.includes(maker)) return !/reactive/i.test(maker)
  const steps = binding.references.flatMap((it) =>
    parentOf(it).kind === 'member' && child(parentOf(it), 0) === it ? [keyName(parentOf(it))] : [],
  )
  return steps.length > 0 && steps.every(opensBox)
}

/** vue-query opens the refs and getters in a key, so `['note', id]` holds the `id.value` that the function reads. */
export function openedForms({ forms, file }: Declared, captures: Capture[], definitions: Definitions): Key[] {
  if (!frameworkOf(file)?.keyFollows) return forms
  const reader = new KeyReader(definitions)
  const boxes: Bound = new Map()
  for (const { root, steps } of captures.map(({ path }) => path)) {
    const at = steps.findIndex(opensBox)
    if (at < 0 || (steps[at] === 'value' && (at > 0 || !isRef(root, file)))) continue
    const valueAfter = (count: number) => reader.ofPath({ root, steps: steps.slice(0, count) }, file)
    boxes.set(idOf(valueAfter(at)), valueAfter(at + 1))
  }
  const open = (shape: Shape): Shape => {
    const [result, other] = shape.ref && isFunction(shape.ref.node) ? returnsOf(shape.ref.node) : []
    return shape.ref && result && !other
      ? reader.ofValue(beside(shape.ref, result))
      : substituted(shape, boxes)
  }
  return forms.map((form) => form.map(open))
}

interface Read {
  path: Path
  /** The framework reads it again when it changes. */
  isTracked: boolean
}

function readsIn(node: Node, isTracked: boolean, query: Declared, seen: Set<Node>): Read[] {
  const path = pathOf(node)
  if (!path) {
    const derivers = frameworkOf(query.file)?.derivers ?? []
    const tracks = isFunction(node)
      ? parentOf(node).kind !== 'call' || derivers.includes(calledName(parentOf(node)))
      : calledName(node) === '$derived'
    const receiver =
      node.kind === 'call' && child(node, 0).kind === 'member' ? [child(child(node, 0), 0)] : []
    const parts =
      node.kind === 'call'
        ? [...receiver.filter((it) => pathOf(it)?.root.binding?.isLocal !== false), ...argumentsOf(node)]
        : node.children
    return parts.flatMap((part) => readsIn(part, isTracked || tracks, query, seen))
  }
  const value = constantValueOf(path.root.binding)
  // What an element was made from is the same for the key and for the function.
  const isHolder =
    node === query.key ||
    (['spread', 'declare'].includes(parentOf(node).kind) && parentOf(parentOf(node)).kind !== 'object')
  if (!value || !isHolder || seen.has(value) || !path.root.binding?.isLocal) return [{ path, isTracked }]
  const isBeside = ownerOf(value) === ownerOf(node)
  return [{ path, isTracked }, ...readsIn(value, isTracked && isBeside, query, seen.add(value))]
}

/** The first input that the generated key would follow, and that the written one reads only once. */
export function findReadOnce(query: Declared, captures: Capture[]): Path | undefined {
  const { file, key, anchor, site } = query
  const framework = frameworkOf(file)
  if (!framework || framework.guardedField || site?.target.isClientMethod) return undefined
  // Elsewhere the plugin itself refuses options that are built once.
  const owner = ownerOf(anchor)
  const isRebuilt =
    !framework.keyFollows ||
    (isFunction(owner) &&
      parentOf(owner).kind === 'call' &&
      descendantsOf(owner).some(
        (it) =>
          it.kind === 'return' && ownerOf(it) === owner && it.order < anchor.order && anchor.order <= it.last,
      ))
  const reads = readsIn(key, isRebuilt, query, new Set())
  const mayChange = ({ root, steps }: Path): boolean => {
    const { binding } = root
    if (!binding?.isLocal || binding.imported) return steps.some(opensBox)
    const maker = calledName(initialiserOf(binding))
    return (
      steps.length > 0 || isReassigned(binding) || [...framework.props, '$state', '$derived'].includes(maker)
    )
  }
  const follows = ({ path, isTracked }: Read, wanted: Path): boolean =>
    path.root.binding === wanted.root.binding &&
    path.steps.every(
      (step, index) => step === wanted.steps[index] || (opensBox(step) && opensBox(wanted.steps[index])),
    ) &&
    (isTracked || (framework.keyFollows && !mayChange(path)))
  const inputs = captures.filter(({ use, client }) => use !== 'service' && !client).map(({ path }) => path)
  const isMentioned = ({ root }: Path): boolean =>
    reads.some(({ path }) => path.root.binding === root.binding)
  return (
    inputs.find((wanted) => mayChange(wanted) && !reads.some((read) => follows(read, wanted))) ??
    // The prefix of `under` is followed too.
    reads.find(
      ({ path, isTracked }) =>
        !isTracked && mayChange(path) && !inputs.some((it) => isMentioned(it) && !mayChange(it)),
    )?.path
  )
}

/** A key that is kept in a variable holds the values of that moment, which its parts may not have later. */
export function findSnapshot({ node, file }: Ref): string | undefined {
  const framework = frameworkOf(file)
  const holders =
    node.kind === 'array'
      ? node.children.filter(({ kind }) => kind === 'spread').map((it) => child(it, 0))
      : [node]
  for (const { binding } of holders) {
    const value = binding?.isLocal ? initialiserOf(binding) : undefined
    if (!value || isFunction(value) || framework?.derivers.includes(calledName(value))) continue
    const paths = descendantsOf(value).flatMap((part) =>
      parentOf(part).kind === 'call' && child(parentOf(part), 0) === part ? [] : (pathOf(part) ?? []),
    )
    const moving = paths.find(
      ({ root: { binding }, steps }) =>
        binding &&
        (isReassigned(binding) ||
          binding.kind === 'this' ||
          steps.includes('current') ||
          (framework && binding.isLocal && steps.length > 0)),
    )
    if (moving) return showPath(moving)
  }
  return undefined
}
