// Finds the `clients` and `lookThrough` that an application needs.
import {
  type Node,
  type Path,
  type ResolvedOptions,
  calledName,
  calleeOf,
  child,
  clientOf,
  constantValueOf,
  findFetch,
  isFunction,
  isHookName,
  isNamedLikeCode,
  keyName,
  lastNameOf,
  parametersOf,
  parentOf,
  pathOf,
  resolveFunction,
} from '@query-autokey/core'
import {
  type Declared,
  type Definitions,
  type Planned,
  type Project,
  descendantsOf,
} from '@query-autokey/project'

export type Additions = Pick<ResolvedOptions, 'clients' | 'lookThrough'>

export const withAdditions = ({ plan }: Planned, { clients, lookThrough }: Additions): ResolvedOptions => ({
  ...plan.file.options,
  clients: [...plan.file.options.clients, ...clients],
  lookThrough: [...plan.file.options.lookThrough, ...lookThrough],
})

/** `unwrap(promise)` waits for its first parameter, where `get(url)` does not. */
function awaitsItsArgument(helper: Node): boolean {
  const [first] = parametersOf(helper)
  return (first?.binding?.references ?? []).some((reference) => {
    const user = parentOf(reference)
    return user.kind === 'await' || (user.kind === 'member' && keyName(user) === 'then')
  })
}

function helpersOf({ fn, file }: Declared, definitions: Definitions): string[] {
  const fetch = findFetch(resolveFunction(fn), file.plan.file)
  if (calledName(fn) === 'streamedQuery' || calledName(fn) === 'experimental_streamedQuery')
    return [calledName(fn)]
  if (!fetch) return []
  if (calledName(constantValueOf(fetch.callee.binding)) === 'useServerFn') return ['useServerFn']
  const { call, origin } = fetch
  const [argument] = fetch.arguments
  const inner = argument?.kind === 'await' ? child(argument, 0) : argument
  if (!call || origin?.path.steps.length !== 0 || inner?.kind !== 'call' || !pathOf(calleeOf(inner)))
    return []
  const helper = definitions.of(file, origin.path).found?.value
  return helper && isFunction(helper) && awaitsItsArgument(helper) ? [calledName(call)] : []
}

/** The longest paths of local variables in `root`. */
const pathsIn = (root: Node): [Node, Path][] =>
  descendantsOf(root).flatMap((node): [Node, Path][] => {
    const path = pathOf(node)
    const isInner = parentOf(node).kind === 'member' && pathOf(parentOf(node))
    return path?.root.binding?.isLocal && !isInner ? [[node, path]] : []
  })

/** Gives the name under which `clients` would have to list the hook or the token that a path comes from. */
function hookFinder(file: Planned): (path: Path) => string | undefined {
  const hooks = file.outline.calls
    .map(calledName)
    .filter((name) => isHookName(name) || /^inject|^get\w*Context$/.test(name))
  const source = { ...file.plan.file, options: { ...file.plan.file.options, clients: [...new Set(hooks)] } }
  return (path) => {
    const from = clientOf(path, source)?.source
    const imported = from?.steps.length === 0 ? from.root.binding?.imported : undefined
    // What React's own hooks hand out is different at each call.
    if (!from || /^(react|preact\/hooks|vue|svelte|solid-js|@angular\/core)$/.test(imported?.source ?? ''))
      return undefined
    return imported && imported.name !== 'default' ? imported.name : lastNameOf(from)
  }
}

/**
 * A hook is a source of clients if a query fetches with what it hands out, and no key holds any of that. If some query
 * takes data from it, listing it could hide that data, so it is not listed.
 */
function clientsOf(queries: Declared[], lookThrough: string[]): string[] {
  const [fetching, refused] = [new Set<string | undefined>(), new Set<string | undefined>([undefined])]
  const finders = new Map<Planned, ReturnType<typeof hookFinder>>()
  for (const { file, key, fn } of queries) {
    const hookOf = finders.get(file) ?? hookFinder(file)
    finders.set(file, hookOf)
    const code = resolveFunction(fn)
    const fetch = findFetch(code, {
      ...file.plan.file,
      options: withAdditions(file, { clients: [], lookThrough }),
    })
    for (const [, path] of pathsIn(key)) if (isWholeResult(path)) refused.add(hookOf(path))
    for (const [node, path] of pathsIn(code)) {
      const isGiven = fetch?.arguments.includes(node) === true
      if (node === fetch?.callee || (isGiven && isNamedLikeCode(lastNameOf(path)))) fetching.add(hookOf(path))
      else if (isGiven && isWholeResult(path)) refused.add(hookOf(path))
    }
    for (const [, path] of pathsIn(key))
      if (path.root.binding === fetch?.origin?.path.root.binding) refused.add(hookOf(path))
  }
  return [...fetching].filter((name): name is string => !refused.has(name))
}

/** The plugin would put such a value in a key by its name. Another field of a hook's result stays data. */
const isWholeResult = (path: Path): boolean =>
  isNamedLikeCode(lastNameOf(path)) ||
  (path.steps.length === 0 && constantValueOf(path.root.binding) !== undefined)

/** Options that spread others and have no key of their own may well get a written one that way. */
export const needsPlugin = ({ plan }: Planned): boolean =>
  plan.keyOfs.length > 0 ||
  plan.readings.some(
    ({ outcome, site }) => outcome === 'generated' && (site.spreads.length === 0 || site.key !== undefined),
  )

/** A name that a file with generated keys mentions is not added, since that would move those keys. */
export function additionsFor(project: Project, queries: Declared[]): Additions {
  const compiled = project.planned.filter(needsPlugin)
  const isFree = (name: string): boolean => !compiled.some(({ code }) => code.includes(name))
  const lookThrough = [...new Set(queries.flatMap((query) => helpersOf(query, project.definitions)))].filter(
    isFree,
  )
  return { lookThrough, clients: clientsOf(queries, lookThrough).filter(isFree) }
}
