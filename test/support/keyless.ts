import { parse } from '@babel/parser'

function* nodesOf(value) {
  if (typeof value !== 'object' || !value) return
  if (value.type) yield value
  for (const [field, inner] of Object.entries(value)) if (field !== 'loc') yield* nodesOf(inner)
}

const propertyOf = (object, name) => object.properties.find(({ key }) => key?.name === name)

/** Blanks the `queryKey` of each object that has a `queryFn`, and empties positional keys. Positions stay. */
export function deleteKeys(code, filename) {
  const plugins = filename.endsWith('.ts') ? ['typescript'] : ['typescript', 'jsx']
  const units = code.split('')
  const blank = (start, end) => {
    for (let index = start; index < end; index++) if (units[index] !== '\n') units[index] = ' '
  }
  for (const node of nodesOf(parse(code, { sourceType: 'module', plugins }).program)) {
    const key =
      node.type === 'ObjectExpression' && propertyOf(node, 'queryFn') && propertyOf(node, 'queryKey')
    if (key) blank(key.start, key.end + (/^\s*,/.exec(code.slice(key.end))?.[0].length ?? 0))

    const isHook = node.type === 'CallExpression' && /^use(Infinite)?Query$/.test(node.callee.name)
    const [first, second] = isHook ? node.arguments : []
    if (!second || first.type === 'ObjectExpression' || first.end - first.start < 2) continue
    blank(first.start, first.end)
    units.splice(first.start, 2, '[', ']')
  }
  return units.join('')
}
