// The inputs that a key could hold, but that the framework would not tell it of when they change.
import { type Diagnostic, diagnose } from '../diagnostics'
import type { Site } from '../find/sites'
import {
  type Node,
  child,
  contains,
  findDescendant,
  findProperty,
  keyName,
  ownerOf,
  parentOf,
} from '../outline/node'
import { type Path, calledName, pathOf, showPath } from '../outline/paths'
import { runnersOf } from '../outline/reach'
import type { SourceFile } from '../source-file'
import type { Capture } from '../term'
import type { Framework } from './framework'
import { regionOf } from './pins'
import { isLegacyState, isLive, isMadeBy, isReadBefore, makerOf, readsBox, variableMadeFrom } from './state'

export function findUntracked(
  { path, use }: Capture,
  site: Site,
  framework: Framework,
  file: SourceFile,
): Diagnostic | undefined {
  const { anchor } = site
  const untracked = (cause: string, fix: string): Diagnostic =>
    diagnose('untracked-input', path.root, showPath(path), cause, fix)
  const live = isLive(path, framework, file)
  if (framework.isEager && isDeclaredAfterQuery(path.root, anchor))
    return diagnose('declared-later', path.root, path.root.text)
  if (isReadBefore(path.root, anchor) && variableMadeFrom(path.root)) return undefined
  if (live && isReadOnce(path.root, site, framework)) return untracked('is read once, here', framework.track)
  // A client's method fetches once, with the values of that moment.
  if (site.target.isClientMethod) return undefined
  if (live && !framework.keyFollows && isBuiltOnce(path.root, anchor))
    return untracked('can change, but these options are built once', framework.track)
  const isPlain = !live && use !== 'service' && !framework.followsPlainState
  if (isPlain && (isPlainVariable(path, anchor, framework, file) || isPlainField(path, framework)))
    return untracked(`can change without ${framework.name} knowing`, `Keep it in ${framework.keep}`)
  return undefined
}

const isQueryCall = (node: Node): boolean => /Quer(y|ies)(Controller)?$/.test(calledName(node))

/** `useQuery(() => ({ queryFn: () => get(id) })); const id = 1` builds its key before `id` exists. */
function isDeclaredAfterQuery({ binding }: Node, anchor: Node): boolean {
  const call = parentOf(ownerOf(anchor))
  if (binding?.kind !== 'variable' || !isQueryCall(call)) return false
  return ownerOf(binding.identifier) === ownerOf(call) && binding.declaration.last > call.order
}

/** The key would read it again, and what it shaped would stay as it was. */
function isReadOnce(reference: Node, site: Site, { keyFollows }: Framework): boolean {
  const region = regionOf(site)
  const owner = ownerOf(reference)
  if (!contains(owner, site.anchor) || (region && contains(region, reference))) return false
  if (owner !== ownerOf(site.anchor)) return true
  const isInOptionsFunction = parentOf(site.anchor).kind === 'return'
  return keyFollows && !isInOptionsFunction && !site.target.isClientMethod
}

function isBuiltOnce({ binding }: Node, anchor: Node): boolean {
  for (let node: Node | undefined = anchor; node; node = node.parent) {
    if ((node.kind === 'label' && node.text === '$') || isMadeBy(['$derived'], node)) return false
  }
  const runners = runnersOf(anchor)
  const outermost = runners.at(-1) ?? anchor
  // A store's callback runs again for its own stores alone.
  if (calledName(parentOf(outermost)) === 'derived')
    return !binding || !contains(outermost, binding.identifier)
  const holder = calledName(parentOf(anchor)).endsWith('Options') ? parentOf(anchor) : anchor
  const receiver = parentOf(holder)
  if (isQueryCall(receiver)) return true
  if (binding?.kind === 'this')
    return outermost.kind === 'field' || parentOf(outermost).text === 'constructor'
  // What a function returns is built again wherever that is called.
  const isReturned = findDescendant(
    outermost,
    (node) => node.kind === 'return' && ownerOf(node) === outermost && contains(node, anchor),
  )
  const home = binding?.isLocal ? ownerOf(binding.identifier) : undefined
  return !isReturned && (outermost === home || outermost.kind === 'program')
}

/** A `let` that an event handler or a callback assigns. */
function isPlainVariable(path: Path, anchor: Node, { state }: Framework, file: SourceFile): boolean {
  const { binding } = path.root
  if (!binding || isLegacyState(path.root, file) || isMadeBy(state, makerOf(path))) return false
  const runners = [ownerOf(binding.identifier), ...runnersOf(anchor)]
  return binding.assignments.some((write) => !runnersOf(write).some((owner) => runners.includes(owner)))
}

/** A field of an Angular class that a method assigns, or that is an `@Input()`. */
function isPlainField(path: Path, framework: Framework): boolean {
  const { binding } = path.root
  const [name] = path.steps
  if (!framework.brandsAccessors || binding?.kind !== 'this' || readsBox(path, framework)) return false
  const owner = binding.scope
  const isGetter = owner.children.some((member) => member.text === 'get' && keyName(member) === name)
  if (name === undefined || isGetter || makerOf(path)?.kind === 'call') return false
  const isAssigned = binding.references.some((reference) => {
    const write = parentOf(parentOf(reference))
    const isWrite =
      (write.kind === 'assign' || write.kind === 'update') && child(write, 0) === reference.parent
    return (
      isWrite && pathOf(child(write, 0))?.steps[0] === name && parentOf(ownerOf(write)).text !== 'constructor'
    )
  })
  // The outline ties no decorator to its field. Once Angular has compiled the class, `inputs` names them.
  const isInput = (node: Node): boolean =>
    node.kind === 'decorator'
      ? calledName(child(node, 0)) === 'Input' && !makerOf(path)
      : node.kind === 'property' &&
        keyName(node) === 'inputs' &&
        findProperty(child(node, 1), name) !== undefined
  return isAssigned || findDescendant(owner, isInput) !== undefined
}
