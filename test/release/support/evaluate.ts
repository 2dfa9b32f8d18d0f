// Gives the values of the keys in compiled code: the real runtime, with stand-ins for the user's variables.
import { types as t } from '@babel/core'
import generate from '@babel/generator'
import { hashKey } from '@tanstack/query-core'
import type { Keys } from './moves'
import { type Site, namesIn, runtimeExportOf, sitesIn } from './sites'
import { KINDS, standIn } from './stand-ins'

/** For each site, the properties that the released key read and the functions that it called. */
export type Reads = Record<string, string[]>

const BUILT_INS = new Set(['undefined', 'NaN', 'Infinity', 'String', 'Number', 'JSON', 'Object', 'process'])

/** `city'` is a `city` that hides another. */
function labelOf(name, binding) {
  const hidden = binding?.scope.parent?.getBinding(name)
  return hidden ? `${labelOf(name, hidden)}'` : name
}

/** `user?.load()` gives `user.load()`. */
function readAt(path, label) {
  const { parent, parentPath, key } = path
  if (key === 'callee') return `${label}()`
  if (key !== 'object') return label
  const { property, computed } = parent
  const step = computed ? property.value : (property.name ?? `#${property.id.name}`)
  return step === undefined ? label : readAt(parentPath, `${label}.${step}`)
}

/** Writes a site as code that needs only `runtime` and `standIn`, and notes what it reads of the stand-ins. */
function detach({ expression, givesOptions }: Site, sourceNames: Set<string>) {
  const reads = new Set<string>()
  const call = (callee, ...args) => t.callExpression(t.identifier(callee), args)
  const standInFor = (path, label) => {
    const read = readAt(path, label)
    if (read !== label) reads.add(read)
    return call('__standIn', t.stringLiteral(label))
  }

  function variable(path, root) {
    const { name } = path.node
    const binding = path.scope.getBinding(name)
    if (binding ? binding.scope.path.find((it) => it === root) : BUILT_INS.has(name)) return path.node
    const exported = binding && runtimeExportOf(binding)
    if (exported) return t.memberExpression(t.identifier('__runtime'), t.identifier(exported))
    // The plugin may move part of a key to a constant of its own, and may or may not inline `const SIZE = 5`.
    const value = binding?.constant && t.isIdentifier(binding.path.node.id) && binding.path.get('init')
    const isLiteral = value && (value.isStringLiteral() || value.isNumericLiteral())
    if (value && (isLiteral || !sourceNames.has(name))) return copy(value, value)
    return standInFor(path, labelOf(name, binding))
  }

  function copy(path, root) {
    const { node } = path
    if (path.isReferencedIdentifier()) return variable(path, root)
    if (path.isThisExpression()) return standInFor(path, 'this')
    if (givesOptions && path.isSpreadElement() && path.parentPath.parentPath === expression)
      return t.spreadElement(call('__generatedOptions'))
    // A private name is a syntax error outside its class.
    if (t.isPrivateName(node.property)) {
      const property = t.stringLiteral(`#${node.property.id.name}`)
      return { ...node, object: copy(path.get('object'), root), property, computed: true }
    }
    const children = t.VISITOR_KEYS[node.type].map((field) => {
      const copyChild = (child) => child.node && copy(child, root)
      return [field, Array.isArray(node[field]) ? path.get(field).map(copyChild) : copyChild(path.get(field))]
    })
    return { ...node, ...Object.fromEntries(children), shorthand: false }
  }

  const { code } = generate(copy(expression, expression))
  return { code: givesOptions ? `(${code}).queryKey` : code, reads: [...reads] }
}

function valueOf(code, runtime, kind, reads) {
  const run = new Function('__runtime', '__standIn', '__generatedOptions', `return (${code})`)
  const generatedOptions = () => ({ queryKey: runtime.$generated(['spread']) })
  try {
    return JSON.parse(hashKey(run(runtime, (name) => standIn(name, kind, reads), generatedOptions)) ?? 'null')
  } catch (error) {
    // A written key, or one built without the runtime, can throw on a stand-in.
    return `throws ${error.name}`
  }
}

/**
 * The key of each site in a file's `output`, for each kind of stand-in. A test passes the `released` reads, so that
 * the stand-ins are the same however the key is written now.
 */
export function keysIn({ name, filename, code }, output: string, runtime, released?: Reads) {
  const sourceNames = namesIn(code, filename)
  const keys: Keys = {}
  const reads: Reads = {}
  for (const site of sitesIn(output, filename)) {
    const place = `${name} ${site.name}`
    const detached = detach(site, sourceNames)
    if (detached.reads.length > 0) reads[place] = detached.reads
    const shape = (released ?? reads)[place] ?? []
    for (const kind of KINDS) keys[`${place} ${kind}`] = valueOf(detached.code, runtime, kind, shape)
  }
  return { keys, reads }
}
