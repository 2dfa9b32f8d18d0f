import type { File } from '../file'
import { moduleName, moduleOfFile, moduleOfImport } from '../files'
import { names } from '../rules'
import { initialiserOf, isReassigned, selectorOf } from '../syntax/bindings'
import { type Binding, child, parentOf } from '../syntax/node'
import { type Path, calleeOf, pathOf, resolveAlias, unwrapMemo } from '../syntax/paths'
import { valueAt } from '../syntax/values'
import { globalNamesOf } from './traits'

/** Where a function comes from, and what a key calls it. No name ever holds a local variable's. */
export interface Origin {
  kind: 'shared' | 'private' | 'local' | 'builtin'
  name: string | undefined
  /** For what is imported or exported, its module, relative to `root` unless it is a package or an alias. */
  module: string | undefined
  /** Equal for two paths to the same function within a file. */
  identity: string
  path: Path
}

/** `path` has its aliases resolved. */
export function originOf(path: Path, file: File): Origin {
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
  if (binding.exportedAs) return exported(moduleOfFile(file.path), binding.exportedAs, path.steps)
  if (!binding.isLocal) return make('private', [binding.name, ...path.steps].join('.'))
  const properties = [...selectorOf(binding).steps.filter((step) => !/^\d+$/.test(step)), ...path.steps]
  return make('local', properties.length > 0 ? properties.join('.') : makerNameOf(binding, file))
}

/** After `const load = useLoader()`, `load` goes by `useLoader`. */
function makerNameOf(binding: Binding, file: File): string | undefined {
  const initialiser = initialiserOf(binding)
  const call = initialiser && unwrapMemo(initialiser)
  const maker = call?.kind === 'call' ? pathOf(calleeOf(call)) : undefined
  const resolved = maker && resolveAlias(maker)
  return resolved && !resolved.root.binding?.isLocal ? originOf(resolved, file).name : undefined
}

/** Whether the caller chooses this value: a parameter, a prop, or a field set from a constructor's parameter. */
export function isFromCaller({ root, steps }: Path): boolean {
  if (root.binding?.kind !== 'this') return root.binding?.kind === 'parameter'
  if (steps[0] === 'props' || root.binding.scope.kind !== 'class') return true
  const field = valueAt({ root, steps: steps.slice(0, 1) })
  return field?.kind === 'parameter-field' || (field && pathOf(field)?.root.binding?.kind) === 'parameter'
}

/** Whether `props.load` is a function that was passed in, not the method of a service. */
export function isProp({ root, steps }: Path): boolean {
  const { binding } = root
  if (steps.at(-1) === 'queryFn') return isFromCaller({ root, steps })
  if (binding?.kind === 'this')
    return steps[0] === 'props' ? steps.length === 2 : steps.length === 1 && isFromCaller({ root, steps })
  if (binding?.kind !== 'parameter' || steps.length !== 1 || binding.identifier.parent?.kind === 'property')
    return false
  const component = parentOf(parentOf(binding.declaration))
  return (
    names.propsNames.has(binding.name) ||
    (component.kind === 'declare' && /^[A-Z]/.test(child(component, 0).text))
  )
}

/** A variable that holds now one function, now another. */
export const isSwapped = ({ root, steps }: Path): boolean =>
  steps.length === 0 && root.binding !== undefined && isReassigned(root.binding)
