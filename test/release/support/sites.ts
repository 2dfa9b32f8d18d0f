// Finds the keys in compiled code by where they stand, since how they are written may change.
import { parseSync, traverse, type NodePath } from '@babel/core'
import { normalise } from '../../support/normalise'

const KEY_OF = 'pinnedKeyOf'

function parse(code, plugins = []) {
  const parserOpts = { plugins: ['decorators-legacy', ...plugins] }
  return parseSync(code, { configFile: false, babelrc: false, sourceType: 'unambiguous', parserOpts })
}

const parseSource = (code, filename) =>
  parse(code, ['typescript', ...(filename.endsWith('x') ? ['jsx'] : [])])
const isNamed = (property, name) => (property.node.key?.name ?? property.node.key?.value) === name

/** A compiled `keyOf` is an array like any other, so `keyOf(f)` becomes `pinnedKeyOf(keyOf(f))` beforehand. */
export function markKeyOfs(code: string, filename: string): string {
  const insertions = []
  traverse(parseSource(code, filename), {
    CallExpression(call) {
      const isKeyOf = call.get('callee').referencesImport('query-autokey', 'keyOf')
      if (!isKeyOf || isNamed(call.parentPath, 'queryKey')) return
      insertions.push([call.node.start, `${KEY_OF}(`], [call.node.end, ')'])
    },
  })
  return insertions
    .sort(([a], [b]) => b - a)
    .reduce((text, [at, inserted]) => text.slice(0, at) + inserted + text.slice(at), code)
}

/** The names that the user wrote. Any other name in the output is the plugin's. */
export function namesIn(code: string, filename: string): Set<string> {
  const names = new Set<string>()
  traverse(parseSource(code, filename), { Identifier: ({ node }) => void names.add(node.name) })
  return names
}

/** The export of the runtime that a variable holds, by `import` or by `require`. */
export function runtimeExportOf({ path, identifier }): string | undefined {
  if (path.parent.source?.value === 'query-autokey') return path.node.imported.name
  if (path.node.init?.arguments?.[0]?.value !== 'query-autokey') return undefined
  return path.node.id.properties.find(({ value }) => value.name === identifier.name).key.name
}

/** The outermost named declaration around a node. */
function ownerOf(path: NodePath): string {
  const names = path.getAncestry().map(({ node }) => node.id?.name ?? node.left?.property?.name)
  return names.findLast(Boolean) ?? 'module'
}

export interface Site {
  /** `useUser#2` is the second query or `keyOf` in `useUser`. */
  name: string
  expression: NodePath
  /** The expression gives options whose key comes by a spread, and not the key itself. */
  givesOptions: boolean
}

export function sitesIn(output: string, filename: string): Site[] {
  const sites = []
  const counts = {}
  // A query with no key takes a number too, so that giving it one later renames no other.
  const add = (expression, at, givesOptions = false) => {
    const owner = ownerOf(at)
    counts[owner] = (counts[owner] ?? 0) + 1
    if (expression) sites.push({ name: `${owner}#${counts[owner]}`, expression, givesOptions })
  }
  traverse(parse(normalise(output, filename)), {
    ObjectExpression(object) {
      const field = (name) => object.get('properties').findLast((property) => isNamed(property, name))
      const key = field('queryKey')
      if (key || field('queryFn')) return add(key?.get('value'), object)
      const callee = object.scope.getBinding(object.parent.callee?.name)
      if (field('initialPageParam') && callee && runtimeExportOf(callee)) add(object.parentPath, object, true)
    },
    CallExpression(call) {
      const { callee } = call.node
      const name = callee.name ?? callee.property?.name ?? ''
      const [first, second] = call.get('arguments')
      const isPositional = name.endsWith('Query') && second && !first.isObjectExpression()
      if (name === KEY_OF || isPositional) add(first, call)
    },
  })
  return sites
}
