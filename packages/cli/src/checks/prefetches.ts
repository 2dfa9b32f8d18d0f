// A prefetch that fills an entry which no hook reads.
import {
  type Node,
  findFetch,
  isFunction,
  isStatement,
  lastNameOf,
  parentOf,
  pathOf,
  resolveFunction,
  selectorOf,
} from '@query-autokey/core'
import {
  type Definitions,
  type Entry,
  type Shape,
  KeyReader,
  ancestorsOf,
  asCall,
  groupBy,
  isGenerated,
  isPlanned,
  isTestFile,
  mayMatch,
  refTo,
  rowNamed,
  showNode,
  variablesOf,
} from '@query-autokey/project'
import { type Finding, showPlace, warningAt } from '../findings'
import { type Judge, fills, isAnchored } from './judge'
import { KeyMender } from './mended-key'
import { nearestFinder } from './nearest'
import { isInfinite } from './shared-keys'

interface Request {
  entry: Entry
  callee: string
  name: string
  args: Shape[]
  /** An argument that is a loader's own `fetch`. */
  fetch: string | undefined
}

/** SvelteKit gives `load` a `fetch` of its own. */
function isGivenFetch(node: Node): boolean {
  const path = pathOf(node)
  const binding = path?.root.binding
  return (
    binding?.isLocal === true &&
    path !== undefined &&
    ([...selectorOf(binding).steps, ...path.steps].at(-1) ?? lastNameOf(path)) === 'fetch'
  )
}

function requestOf(entry: Entry, definitions: Definitions): Request[] {
  const { fn } = entry
  if (!fn || !isPlanned(fn.file)) return []
  const { file } = fn
  const fetch = findFetch(resolveFunction(fn.node), file.plan.file)
  if (!fetch?.origin?.name || fetch.origin.kind === 'local') return []
  const context = isFunction(fetch.unit) ? fetch.unit : undefined
  const reader = new KeyReader(definitions)
  // A `signal` is no part of the request.
  const isSignal = (argument: Shape): boolean =>
    variablesOf([argument]).some(
      ({ name, origin }) => name.endsWith('signal') && origin?.node.binding?.scope === context,
    )
  const args = fetch.arguments
    .map((argument) => reader.ofValue(refTo(argument, file)))
    .filter((it) => !isSignal(it))
  const given = fetch.arguments
    .flatMap((it) => (it.kind === 'object' ? it.children.flatMap(({ children }) => children.slice(1)) : it))
    .find(isGivenFetch)
  const callee = definitions.ofOrigin(file, fetch.origin).identity
  return [{ entry, callee, name: fetch.origin.name, args, fetch: given && showNode(given, file) }]
}

/** `ensureQueryData` also gives its data, and then needs no hook. */
function isOnlyForHooks({ takers, fn }: Entry): boolean {
  if (!takers.some((name) => rowNamed(name)?.role === 'ensure')) return true
  const call =
    fn && ancestorsOf(fn.node).find((outer) => rowNamed(asCall(outer)?.name ?? '')?.role === 'ensure')
  return (
    call !== undefined &&
    isStatement(['await', 'unary'].includes(parentOf(call).kind) ? parentOf(call) : call)
  )
}

const SHARE = "Export one queryOptions(...) with the hook's key and function, and pass it to both."

export function checkPrefetches(judge: Judge): Finding[] {
  const { entries, project, accesses } = judge.model
  const lookups = accesses.filter(({ readsData }) => readsData)
  const isUnread = (entry: Entry): boolean =>
    entry.keys.every(
      (key) =>
        isAnchored(key) &&
        judge.ofKey(key, true, (other) => other.kind !== 'write' && !fills(other)) === 'misses' &&
        !lookups.some(({ keys, isExact }) =>
          keys.some(
            (it) => isAnchored(it) && mayMatch(it, key, { isExact: isExact === true, isStrict: true }),
          ),
        ),
    )
  const unread = entries.filter(
    (entry) => entry.kind === 'query' && fills(entry) && !isTestFile(entry.place) && isUnread(entry),
  )
  if (unread.length === 0) return []
  const hooks = groupBy(
    entries.filter((entry) => !fills(entry)).flatMap((entry) => requestOf(entry, project.definitions)),
    ({ callee }) => callee,
  )
  const nearestTo = nearestFinder(judge.model)

  return unread.flatMap((entry) => {
    const [request] = requestOf(entry, project.definitions)
    const [key = []] = entry.keys
    const namesakes = (hooks.get(request?.callee ?? '') ?? []).filter(
      (hook) => isInfinite(hook.entry) === isInfinite(entry),
    )
    const twin = namesakes.find(
      ({ args }) => request && mayMatch(request.args, args, { isExact: true, isStrict: true }),
    )
    const nearest = isGenerated(key) ? undefined : nearestTo(key, entry.place).find((it) => !fills(it.entry))
    const hook = (twin ?? namesakes[0] ?? hooks.get(request?.callee ?? '')?.[0] ?? nearest)?.entry
    if (!hook || !(twin || isOnlyForHooks(entry))) return []
    const related = [entry, hook].map(({ place, shown }) => ({ ...place, note: `has the key ${shown}` }))
    const { declared } = entry
    const [wanted] = hook.keys
    const mended =
      declared && wanted && !isGenerated(wanted)
        ? new KeyMender(refTo(declared.key, declared.file), project.definitions).mend(key, wanted, true)
        : undefined
    const rewrite =
      mended?.isWhole && !entry.planned
        ? `If it is meant for the query at ${showPlace(hook.place)}, write [${mended.elements.join(', ')}]${twin ? '' : ', and fetch what that query does'}.`
        : SHARE
    if (twin) {
      const reason = `This prefetch and a hook both call \`${twin.name}\`, under different keys. The hook fetches again.`
      return warningAt('split-key', entry.place, { reason, fix: rewrite, related })
    }
    const paging =
      isInfinite(hook) === isInfinite(entry)
        ? undefined
        : `Prefetch it by ${isInfinite(hook) ? 'prefetchInfiniteQuery' : 'prefetchQuery'}, with the hook's options.`
    const fix =
      request?.fetch && entry.planned
        ? `Write unkeyed(${request.fetch}) in place of \`${request.fetch}\`, and import \`unkeyed\` from 'query-autokey'.`
        : rewrite
    return warningAt('unused-prefetch', entry.place, {
      reason: `This prefetch fills ${entry.shown}, which is the key of no hook.`,
      fix: paging ?? fix,
      related,
    })
  })
}
