// What a query fetches, and what it takes from the answer, in a form that two copies of one query have alike.
import {
  type Node,
  findFetch,
  initialiserOf,
  isFunction,
  isSkipToken,
  parametersOf,
  parentOf,
  pathOf,
  resolveFunction,
  returnsOf,
  selectorOf,
} from '@query-autokey/core'
import {
  type Call,
  type Definitions,
  type Entry,
  type Module,
  type Project,
  type Ref,
  Evaluator,
  KeyReader,
  asBinary,
  asCall,
  asMember,
  asProperty,
  descendantsOf,
  isPlanned,
  isUndefined,
  operandOf,
  refTo,
  showNode,
  wordOf,
} from '@query-autokey/project'

export interface Fetcher {
  /** The function's definition, and its last name for where that cannot be followed. */
  identity: string | undefined
  name: string | undefined
  /** The names of the calls that it awaits, and the addresses in it. They serve where no one call gives its result. */
  requests: string[]
  /** What the query's own function is made of. */
  calls: string[]
  /** The fixed part of each argument, such as an address. It is empty for a variable. */
  literals: string[]
  /** What is read from the answer: `['rows']`. `undefined` where that cannot be told. */
  steps: string[] | undefined
  /** Its function, and then those that this only wraps. */
  wrapped: Node[]
  /** The names of the calls that the query may return the result of. */
  choices: string[]
  /** The texts and the project's names that its function is made of. Two copies have the same. */
  makings: string[]
  shown: string
}

const MAX_HOPS = 8

/** The fixed pieces of a template or a sum, such as the `/users` of `${base}/users`. */
function fixedTextOf(node: Node): string[] {
  if (node.kind === 'string') return [node.text]
  const isJoined = node.kind === 'template' || (node.kind === 'binary' && node.text === '+')
  return isJoined ? node.children.flatMap(fixedTextOf) : []
}

/** The way from `source`, a call or a parameter, to the value of `node`. */
function stepsTo(node: Node, source: Node, hops = MAX_HOPS): string[] | undefined {
  if (node === source) return []
  const from = (inner: Node | undefined, ...more: string[]): string[] | undefined =>
    inner && hops > 0 ? stepsTo(inner, source, hops - 1)?.concat(more) : undefined
  const [member, call, { binding }] = [asMember(node), asCall(node), node]
  if (node.kind === 'await') return from(operandOf(node))
  if (node.kind === 'logical') return node.text === '&&' ? undefined : from(asBinary(node)?.left)
  if (node.kind === 'object') {
    const names = node.children.map((it) => asProperty(it)?.name)
    return names.length > 0 && !names.includes(undefined) ? [`{ ${names.sort().join(', ')} }`] : undefined
  }
  if (node.kind === 'array')
    return node.children.length === 1 && node.children[0]?.kind !== 'spread'
      ? from(node.children[0], 'in a list')
      : undefined
  const isBuiltIn =
    call && /^(Object|Map|Set)$/.test(pathOf(call.callee)?.root.text ?? '') && call.name !== 'freeze'
  if (isBuiltIn) return from(call.args[0], `${call.name}()`)
  if (member) return member.name === undefined ? undefined : from(member.object, member.name)
  if (binding && binding.assignments.length === 0) {
    const { steps, pattern } = selectorOf(binding)
    return pattern === source ? steps : from(initialiserOf(binding), ...steps)
  }
  if (!call?.receiver) return undefined
  if (call.method === 'catch' || call.method === 'finally') return from(call.receiver)
  if (call.method !== 'then') return from(call.receiver, `${call.method}()`)
  const [callback] = call.args
  const [parameter] = callback && isFunction(callback) ? parametersOf(callback) : []
  const result = callback && parameter && returnsOf(callback).at(-1)
  const inner = result && stepsTo(result, parameter, hops - 1)
  return inner && from(call.receiver, ...inner)
}

/** The calls that a project's function returns the result of, and so on inwards. */
function wrappedBy(callee: Ref, definitions: Definitions, depth = 4): Node[] {
  const [fn] = new Evaluator(definitions, true).follow(callee)
  if (!fn || fn.isLost || !isFunction(fn.node) || depth === 0) return []
  const call = resultCallsOf(fn.node).at(-1)
  return [fn.node, ...(call ? wrappedBy(refTo(call.callee, fn.file), definitions, depth - 1) : [])]
}

const resultCallsOf = (fn: Node): Call[] =>
  returnsOf(fn).flatMap((it) => asCall(it.kind === 'await' ? operandOf(it) : it) ?? [])

function makingsOf(callee: Ref, definitions: Definitions): string[] {
  const [fn] = new Evaluator(definitions, true).follow(callee)
  if (!fn || fn.isLost || !isFunction(fn.node)) return []
  const all = descendantsOf(fn.node).flatMap((node) => {
    const { kind } = parentOf(node)
    if (node.kind === 'string') return kind === 'call' || node.text.includes('/') ? node.text : []
    const path = kind === 'member' ? undefined : pathOf(node)
    if (path?.root.binding?.isLocal !== false) return []
    const { identity, found } = definitions.of(fn.file, path)
    // Each copy may have constants of its own, such as a page's size.
    return found?.value?.kind === 'number'
      ? []
      : found?.value?.kind === 'string'
        ? found.value.text
        : identity
  })
  return [...new Set(all)].sort()
}

const isAddress = (text: string): boolean =>
  /^(https?:|\w*)\/[^ ]*$/.test(text) && /\w/.test(text) && !text.startsWith('application/')

/** Two functions of one name are copies unless their addresses differ. */
function areCopies(a: Fetcher, b: Fetcher): boolean {
  if (a.name !== b.name) return a.makings.length > 0 && a.makings.join() === b.makings.join()
  const [one = '', other = ''] = [a, b].map(({ makings }) => makings.filter(isAddress).join())
  return !one || !other || one === other
}

function requestsIn(fn: Node): string[] {
  const awaited = descendantsOf(fn)
    .filter(({ kind }) => kind === 'await')
    .flatMap(descendantsOf)
  return awaited.flatMap((node) => {
    if (node.kind === 'string') return isAddress(node.text) ? node.text : []
    const call = asCall(node)
    const root = call && pathOf(call.callee)?.root
    return call && (!root || root.binding || call.name === 'fetch') ? call.name : []
  })
}

function areUnrelated(a: Fetcher, b: Fetcher): boolean {
  const addresses = [a, b].map(({ requests }) => requests.filter(isAddress))
  const [one = [], other = []] = addresses.every(({ length }) => length > 0)
    ? addresses
    : [a.requests, b.requests]
  // A helper may only loop over what the other query awaits.
  const [named, own] = a.name ? [a, b] : [b, a]
  return (
    !one.some((request) => other.includes(request)) && !own.calls.some((it) => named.makings.includes(it))
  )
}

const compact = (node: Node, file: Module): string => showNode(node, file).replace(/\s/g, '')

/** The call that a function's result is made from, where the plugin does not see through the making. */
function onlyAwaitedIn(fn: Node): Node | undefined {
  const [first, second] = descendantsOf(fn)
    .filter(({ kind }) => kind === 'await')
    .map(operandOf)
  return first?.kind === 'call' && !second ? first : undefined
}

export function fetcherOf({ fn: given }: Entry, { definitions, optionsFor }: Project): Fetcher | undefined {
  if (!given) return undefined
  const { file } = given
  const source = isPlanned(file)
    ? file.plan.file
    : { path: file.path, outline: file.outline, options: optionsFor(file.path), isDevelopment: false }
  const fn = resolveFunction(given.node)
  if (isSkipToken(fn)) return undefined
  const awaited = onlyAwaitedIn(fn)
  const fetch = findFetch(fn, source) ?? (awaited && findFetch(awaited, source))
  const requests = requestsIn(fn)
  if (!fetch) {
    // With no request, as in `() => []`, a function only stands in for the query that has one.
    const unread = {
      identity: undefined,
      name: undefined,
      literals: [],
      steps: undefined,
      wrapped: [],
      choices: [],
      makings: [],
    }
    return requests.length > 0
      ? {
          ...unread,
          requests,
          calls: makingsOf(refTo(fn, file), definitions),
          shown: 'a function of its own',
        }
      : undefined
  }
  const { origin, callee, call } = fetch
  if (origin?.kind === 'local' && callee.kind === 'variable' && !origin.name) return undefined
  const literals = fetch.arguments.map((node) => {
    const value = new KeyReader(definitions).ofValue(refTo(node, file))
    return value.kind === 'literal'
      ? isUndefined(value)
        ? ''
        : (wordOf(value) ?? value.text)
      : fixedTextOf(node).join('')
  })
  const definition = origin && origin.kind !== 'local' ? definitions.ofOrigin(file, origin) : undefined
  const results =
    isFunction(fn) && (fetch.unit === fn || fetch.unit === awaited) && call
      ? returnsOf(fn).map((it) => stepsTo(it, call))
      : isFunction(fn)
        ? []
        : [[]]
  // A literal beside the answer is a fallback.
  const steps =
    results.findLast((it) => it && !it[0]?.startsWith('{')) ?? results.findLast((it) => it !== undefined)
  const text = literals.filter(Boolean).join()
  return {
    identity: definition?.found && definition.identity,
    name: fetch.name?.split('.').at(-1) ?? compact(callee, file),
    literals,
    choices: isFunction(fn) ? resultCallsOf(fn).map(({ name }) => name) : [],
    calls: [],
    requests: [...requests, asCall(call ?? callee)?.name ?? fetch.name?.split('.').at(-1) ?? ''],
    steps,
    wrapped: wrappedBy(refTo(callee, file), definitions),
    makings: makingsOf(refTo(callee, file), definitions),
    shown: `\`${showNode(text && call ? call : callee, file).slice(0, 80)}\``,
  }
}

/** How the data of two queries is seen to differ. */
export function differenceOf(a: Fetcher, b: Fetcher): 'function' | 'shape' | undefined {
  if (!a.name || !b.name) return areUnrelated(a, b) ? 'function' : undefined
  const mayGive = (one: Fetcher, { wrapped: [fn], name }: Fetcher): boolean =>
    (fn !== undefined && one.wrapped.indexOf(fn) > 0) ||
    (one.name !== name && one.choices.includes(name ?? ''))
  if (mayGive(a, b) || mayGive(b, a)) return undefined
  const isSame = (a.identity !== undefined && a.identity === b.identity) || areCopies(a, b)
  // A variable may have the value that the other one spells out.
  const differsAt = (one: string[], other: string[]): boolean =>
    one.some((text, index) => text !== '' && other[index] !== '' && other[index] !== text)
  if (!isSame || differsAt(a.literals, b.literals) || differsAt(b.literals, a.literals)) return 'function'
  if (a.identity && b.identity && a.identity !== b.identity) return undefined
  return a.steps && b.steps && a.steps.join() !== b.steps.join() ? 'shape' : undefined
}
