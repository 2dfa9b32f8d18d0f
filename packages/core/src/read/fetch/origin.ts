import { moduleName, moduleOfFile, moduleOfImport, withoutQuery } from '../../module-paths'
import { initialiserOf, selectorOf } from '../../outline/bindings'
import type { Binding } from '../../outline/node'
import { type Path, calleeOf, pathOf, resolveAlias, unwrapMemo } from '../../outline/paths'
import { namedSteps } from '../../reactive/state'
import { names } from '../../rules'
import type { SourceFile } from '../../source-file'
import { globalNamesOf } from '../globals'
import { type Client, clientOf } from './clients'

/** Where a function comes from, and what a key calls it. No name ever holds a local variable's. */
export interface Origin {
  kind: 'shared' | 'private' | 'local' | 'builtin'
  name: string | undefined
  /** For what is imported or exported, its module, relative to `root` unless it is a package or an alias. */
  module: string | undefined
  /** Equal for two paths to the same function within a file. */
  identity: string
  path: Path
  /** Set for a part of a listed client, which counts as shared. */
  client?: Client
}

/** `path` has its aliases resolved. */
export function originOf(path: Path, file: SourceFile): Origin {
  const { binding } = path.root
  const make = (kind: Origin['kind'], name: string | undefined): Origin => ({
    kind,
    name,
    module: undefined,
    identity: `${kind} ${name}`,
    path,
  })
  const exported = (module: string, name: string, steps: string[]): Origin => ({
    ...make('shared', [name === 'default' || name === '*' ? moduleName(module) : name, ...steps].join('.')),
    module,
    identity: [module, name, ...steps].join(' '),
  })

  if (!binding) {
    const [first = '', ...rest] = globalNamesOf(path)
    const isBuiltin = names.languageGlobals.has(first) || first === 'this'
    return isBuiltin ? make('builtin', undefined) : make('shared', [first, ...rest].join('.'))
  }
  if (binding.imported) {
    const { source, name } = binding.imported
    const module = moduleOfImport(source, file.path)
    if (name === '*' && path.steps[0] === 'default') return exported(module, 'default', path.steps.slice(1))
    return exported(module, name, path.steps)
  }
  if (binding.exportedAs)
    return exported(moduleOfFile(withoutQuery(file.path)), binding.exportedAs, path.steps)
  if (!binding.isLocal) return make('private', [binding.name, ...path.steps].join('.'))
  const client = clientOf(path, file)
  if (client) {
    const source = originOf(client.source, file)
    const steps = namedSteps({ ...path, steps: client.steps }, file)
    return {
      ...make('shared', [source.name, ...steps].join('.')),
      identity: [source.identity, ...steps].join(' '),
      client,
    }
  }
  const properties = [
    ...selectorOf(binding).steps.filter((step) => !/^\d+$/.test(step)),
    ...namedSteps(path, file),
  ]
  return make('local', properties.length > 0 ? properties.join('.') : makerNameOf(binding, file))
}

/** After `const load = useLoader()`, `load` goes by `useLoader`. */
function makerNameOf(binding: Binding, file: SourceFile): string | undefined {
  const initialiser = initialiserOf(binding)
  const call = initialiser && unwrapMemo(initialiser)
  const maker = call?.kind === 'call' ? pathOf(calleeOf(call)) : undefined
  const resolved = maker && resolveAlias(maker)
  return resolved && !resolved.root.binding?.isLocal ? originOf(resolved, file).name : undefined
}
