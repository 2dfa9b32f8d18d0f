// The clients that the `clients` option names.
import { initialiserOf, isReassigned, isVariable, selectorOf } from '../../outline/bindings'
import { type Binding, type Node, argumentsOf, child, contains, keyName, ownerOf } from '../../outline/node'
import { type Path, calledName, calleeOf, pathOf, pathsIn, showPath, unwrapMemo } from '../../outline/paths'
import { runnersOf } from '../../outline/reach'
import { valueAt } from '../../outline/values'
import { limits, names } from '../../rules'
import type { SourceFile } from '../../source-file'
import { mutationsOf } from '../captures/changes'
import { isNamedLikeCode } from '../warnings/likely-names'

/** Where a path lies in what a listed hook or injector handed out. */
export interface Client {
  call: Node
  /** The hook, or the token that it was given. A key starts with its name. */
  source: Path
  /** The call's arguments, less that token. */
  arguments: Node[]
  /** From the call's result to the end of the path. */
  steps: string[]
}

/** After `const { items } = useApi(tenant)`, `items.list` has the source `useApi` and the steps `items` and `list`. */
export function clientOf(start: Path, file: SourceFile): Client | undefined {
  if (file.options.clients.length === 0) return undefined
  let { root: node, steps } = start
  for (let hops = 0; hops < limits.hops; hops++) {
    const { binding } = node
    const name = node.kind === 'member' ? keyName(node) : undefined
    if (node.kind === 'call') return handedOutBy(node, steps, file)
    if (node.kind === 'await' || name !== undefined) {
      steps = name === undefined ? steps : [name, ...steps]
      node = child(node, 0)
      continue
    }
    if (!binding?.isLocal || isReassigned(binding)) break
    const isField = binding.kind === 'this'
    const field = steps.slice(0, Number(isField))
    const value = isField ? valueAt({ root: node, steps: field }) : initialiserOf(binding)
    const selector = selectorOf(binding)
    if (!value || !selector.isExact || isChanged(binding, field, value)) break
    steps = [...selector.steps, ...steps.slice(field.length)]
    node = unwrapMemo(value)
  }
  return undefined
}

/** A hook may hand out data beside its client, as in `const { api, user } = useSession()`. */
export const isWholeClient = ({ steps }: Client): boolean =>
  steps.length === 0 || isNamedLikeCode(steps.at(-1) ?? '')

/** For a whole client, the variables that its hook was given. A written key can lack those, but never the client. */
export function variablesOfClient(path: Path, anchor: Node, file: SourceFile): Path[] | undefined {
  const client = clientOf(path, file)
  if (!client || !isWholeClient(client)) return undefined
  const isAround = ({ root: { binding } }: Path): boolean =>
    !!binding && isVariable(binding) && contains(binding.scope, anchor)
  return client.arguments.flatMap((argument) => pathsIn(argument)).filter(isAround)
}

/** `api.setTenant(tenant)` where the client is made, or any assignment to it. */
function isChanged(binding: Binding, [field]: string[], value: Node): boolean {
  return mutationsOf(binding).some((change) => {
    const isOwn = field === undefined || pathOf(child(change, 0))?.steps[0] === field
    const isSetUp = change.kind === 'assign' || runnersOf(change).includes(ownerOf(value))
    return isOwn && isSetUp && !contains(change, value)
  })
}

function handedOutBy(call: Node, steps: string[], { options: { clients } }: SourceFile): Client | undefined {
  const callee = pathOf(calleeOf(call))
  const [first, ...others] = argumentsOf(call)
  const given = first && pathOf(first)
  const token = given && isModuleLevel(given) ? given : undefined
  const isListed = (path: Path): boolean =>
    clients.includes(showPath(path)) ||
    clients.includes(path.steps.at(-1) ?? path.root.binding?.imported?.name ?? '')
  const isHook = callee && isModuleLevel(callee) && isListed(callee)
  // A listed hook's other constants, such as `BASE_URL`, are arguments like any other.
  const isToken =
    token?.steps.length === 0 &&
    (names.injectors.has(calledName(call)) || /^[A-Z][a-z]/.test(exportedNameOf(token.root)))
  if (token && (isListed(token) || (isHook && isToken)))
    return { call, source: token, arguments: others, steps }
  return isHook ? { call, source: callee, arguments: argumentsOf(call), steps } : undefined
}

const isModuleLevel = ({ root: { binding } }: Path): boolean =>
  !binding?.isLocal || binding.imported !== undefined

function exportedNameOf({ binding, text }: Node): string {
  const name = binding?.imported?.name ?? 'default'
  return name === 'default' ? text : name
}
