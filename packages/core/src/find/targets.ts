import { moduleOfFile, moduleOfImport } from '../module-paths'
import type { CustomTarget } from '../options'
import { type Node, child, keyName } from '../outline/node'
import { type Path, calledName, calleeOf, importAt, isHookName, pathOf, resolveAlias } from '../outline/paths'
import { type TargetRule, targets } from '../rules'
import type { SourceFile } from '../source-file'

export interface Target {
  isInfinite: boolean
  isList: boolean
  /** It also takes `(key, fn, options)`. */
  isPositional: boolean
  /** It was named in the `targets` option, so its options may be any argument. */
  isCustom: boolean
  /** It hands its options back, and they may be spread into another query. */
  returnsOptions: boolean
  /** It is a method of the client, which fetches once and follows nothing. */
  isClientMethod: boolean
  /** Which argument holds its options. */
  optionsIndex: number
  /** The framework whose TanStack adapter this is. */
  adapter: string | undefined
}

/** What a file's name and imports say about all of its calls. */
export interface Libraries {
  usesTanStack: boolean
  framework: string | undefined
  /** A framework that compiles as React does. */
  reactLike: string | undefined
}

function packageOf(source: string): string {
  return source.split('/', source.startsWith('@') ? 2 : 1).join('/')
}

/** Only imports that are used count, because SWC strips the others from TypeScript before a plugin runs. */
export function findLibraries({ outline, path, options }: SourceFile): Libraries {
  const sources = new Set<string>()
  for (const { binding } of outline.references) if (binding?.imported) sources.add(binding.imported.source)
  const packages = [...sources].map(packageOf)
  const [filename = ''] = path.split('?')
  const byName = [...targets.frameworkFiles].find(([extension]) => filename.endsWith(extension))?.[1]
  const byImport = packages.map(
    (name) => targets.frameworkPackages.get(name) ?? targets.adapterPackages.get(name),
  )
  const isReact = packages.some((name) => targets.reactLikePackages.has(name))
  const byOption = isReact ? undefined : targets.frameworkOptions.get(options.framework)
  return {
    usesTanStack: packages.some((name) => name.startsWith('@tanstack/') || name === 'react-query'),
    framework: byName ?? byImport.find(Boolean) ?? byOption,
    reactLike: packages.map((name) => targets.reactLikePackages.get(name)).find(Boolean),
  }
}

export function targetOf(call: Node, libraries: Libraries, file: SourceFile): Target | undefined {
  const callee = calleeOf(call)
  const written = pathOf(callee)
  const path = written && resolveAlias(written)
  const custom = written && path && (customTargetOf(written, file) ?? customTargetOf(path, file))
  if (custom) {
    const returnsOptions = !isHookName(custom.name.slice(custom.name.lastIndexOf('.') + 1))
    const rule = { isInfinite: custom.infinite, isPositional: true }
    return { ...fromRule(rule, libraries.framework), isCustom: true, returnsOptions }
  }
  return (path && functionTargetOf(path, libraries)) ?? methodTargetOf(callee, libraries)
}

export function fromRule(rule: TargetRule, adapter: string | undefined): Target {
  const { isInfinite = false, isList = false, isPositional = false, optionsIndex = 0 } = rule
  return {
    isInfinite,
    isList,
    isPositional,
    isCustom: false,
    returnsOptions: false,
    isClientMethod: false,
    optionsIndex,
    adapter,
  }
}

export function customTargetOf(path: Path, file: SourceFile): CustomTarget | undefined {
  if (file.options.targets.length === 0) return undefined
  const { root, steps } = path
  const imported = root.binding?.imported
  const ownName = imported && imported.name !== 'default' && imported.name !== '*' ? imported.name : root.text
  const spellings = [[ownName, ...steps].join('.'), importAt(path)?.name]
  const module = imported ? moduleOfImport(imported.source, file.path) : moduleOfFile(file.path)
  return file.options.targets.find(({ name, from }) => {
    if (!spellings.includes(name)) return false
    return from === undefined || from === imported?.source || moduleOfImport(from, '') === module
  })
}

function functionTargetOf(path: Path, { framework }: Libraries): Target | undefined {
  const { root, steps } = path
  const imported = importAt(path)
  if (root.binding ? !imported : steps.length > 1) return undefined
  const name = imported && imported.name !== 'default' ? imported.name : (steps[0] ?? root.text)
  const rule = targets.functions.get(name)
  const source = imported && packageOf(imported.source)
  const isReact = source !== undefined && targets.positionalPackages.includes(source)
  const adapter = targets.reactLikePackages.has(source ?? '')
    ? undefined
    : (targets.adapterPackages.get(source ?? '') ?? framework)
  if (!rule || (rule.isAdapterOnly && !adapter)) return undefined
  const isPositional = rule.isPositional && (isReact || !imported || adapter !== undefined)
  return { ...fromRule({ ...rule, isPositional }, adapter), returnsOptions: name.endsWith('Options') }
}

function methodTargetOf(callee: Node, { usesTanStack, framework }: Libraries): Target | undefined {
  const rule = callee.kind === 'member' ? targets.methods.get(keyName(callee) ?? '') : undefined
  if (!rule) return undefined
  const receiver = child(callee, 0)
  const receiverName =
    receiver.kind === 'variable'
      ? receiver.text
      : receiver.kind === 'member'
        ? keyName(receiver)
        : calledName(receiver)
  // RTK Query has `build.query({ queryFn })`.
  const isClient = usesTanStack || (receiverName ?? '').toLowerCase().endsWith('client')
  if (rule.needsClient && !isClient) return undefined
  const isPositional = rule.isPositional && isClient
  return { ...fromRule({ ...rule, isPositional }, framework), isClientMethod: true }
}
