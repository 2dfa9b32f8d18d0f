import { initialiserOf, isReassigned, selectorOf } from './bindings'
import { type Binding, type Node, child, isGlobal, keyName, parentOf, targetsOf } from './node'
import type { Outline } from './scope'

/** Notes on each binding what it is imported from or exported as, in ES modules and CommonJS alike. */
export function resolveModules({ program, calls }: Outline): void {
  for (const statement of program.children) {
    if (statement.kind === 'export') noteExport(statement.text, child(statement, 0))
    if (statement.kind === 'assign') noteCommonJsExport(child(statement, 0), child(statement, 1))
  }
  for (const call of calls) {
    const callee = child(call, 0)
    if (child(call, 1).kind !== 'string') continue
    if (isGlobal(callee, 'require')) noteRequire(call, child(call, 1).text)
    const isDynamicImport =
      callee.kind === 'meta' && callee.text === 'import' && parentOf(call).kind === 'await'
    if (isDynamicImport) noteRequire(parentOf(call), child(call, 1).text)
  }
}

/** Of several exported names, its own wins, and `default` comes last. */
function noteExport(name: string, { binding }: Node): void {
  if (!binding || binding.imported) return
  if (name === binding.name || (binding.exportedAs ?? 'default') === 'default') binding.exportedAs = name
}

function isModuleExports(node: Node): boolean {
  return node.kind === 'member' && isGlobal(child(node, 0), 'module') && keyName(node) === 'exports'
}

function noteCommonJsExport(target: Node, value: Node): void {
  if (target.kind !== 'member') return
  const object = child(target, 0)
  if (isGlobal(object, 'exports') || isModuleExports(object)) noteExport(keyName(target) ?? 'default', value)
  if (!isModuleExports(target)) return
  noteExport('default', value)
  for (const property of value.kind === 'object' ? value.children : []) {
    const name = keyName(property)
    if (name !== undefined) noteExport(name, child(property, 1))
  }
}

function noteRequire(module: Node, source: string): void {
  const picked = parentOf(module).kind === 'member' ? keyName(parentOf(module)) : undefined
  const value = picked === undefined ? module : parentOf(module)
  if (parentOf(value).kind !== 'declare') return
  for (const { binding } of targetsOf(child(parentOf(value), 0))) {
    if (binding && initialiserOf(binding) === value) noteImport(binding, source, picked)
  }
}

function noteImport(binding: Binding, source: string, picked: string | undefined): void {
  const { steps, isExact } = selectorOf(binding)
  const [name = '*', ...deeper] = picked === undefined ? steps : [picked, ...steps]
  if (isExact && deeper.length === 0 && !isReassigned(binding) && !binding.exportedAs) {
    binding.imported = { source, name }
  }
}
