import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { transformSync } from '@babel/core'
import { project } from '../../packages/cli/test/support'
import { compilers, root } from '../support/compile'
import { fixtures } from '../support/fixtures'
import { normalise } from '../support/normalise'

/** Takes out the imports, the marks that nothing may read, and what eject writes differently only for the type checker. */
const withoutTypeAids = () => ({
  visitor: {
    ImportDeclaration: (path) => path.remove(),
    MemberExpression(path) {
      const { object, property } = path.node
      const key = object.callee?.name === 'queryOptions' && object.arguments[0].properties[0]
      if (key && property.name === 'queryKey') path.replaceWith(key.value)
    },
    CallExpression(path) {
      if (/^\$generated\d*$/.test(path.node.callee.name)) path.replaceWith(path.node.arguments[0])
    },
    OptionalMemberExpression({ node }) {
      if (node.property.type === 'PrivateName') node.type = 'MemberExpression'
    },
    SpreadElement(path) {
      const { callee, arguments: [list] = [] } = path.node.argument
      if (callee?.name === '$key') return void path.replaceWithMultiple(list.elements)
      const [first, second] = path.node.argument.properties ?? []
      if (first?.key?.name === 'queryKey' && !second) path.replaceWith(first)
    },
  },
})

function comparable(code, filename) {
  const options = {
    configFile: false,
    babelrc: false,
    sourceType: 'unambiguous',
    plugins: [withoutTypeAids],
  } as const
  const parserOpts = { plugins: ['decorators-legacy' as const] }
  const plain = transformSync(normalise(code, filename), { ...options, parserOpts }).code
  return normalise(plain, filename)
}

// The plugin's warnings are compared where the fixtures are tested.
beforeAll(() => jest.spyOn(console, 'warn').mockImplementation(() => {}))

const runs = new Map()

/** Ejects, twice, all the fixtures that have these options. Their paths are kept, and so their ids. */
function ejectAll(options) {
  const id = JSON.stringify(options)
  if (runs.has(id)) return runs.get(id)
  const alike = fixtures.filter((fixture) => JSON.stringify(fixture.options) === id)
  const files = Object.fromEntries(alike.map(({ filename, code }) => [relative(root, filename), code]))
  const { folder, json } = project({ ...files, 'package.json': { 'query-autokey': options } })
  json('eject', '--write')
  const changedAgain = json('eject').changes
  const run = {
    changedAgain,
    read: (filename) => readFileSync(join(folder, relative(root, filename)), 'utf8'),
  }
  return runs.set(id, run).get(id)
}

test.each(fixtures.filter(({ output }) => output))(
  'ejecting $title gives the production code of the plugin, and a second run changes nothing',
  ({ title, filename, code, options }) => {
    const { read, changedAgain } = ejectAll(options)
    const compiled = compilers.babel(code, filename, options, 'production')
    expect(comparable(read(filename), filename)).toBe(comparable(compiled, filename))
    expect(changedAgain.filter(({ file }) => file.includes(`/${title}/`))).toEqual([])
  },
)

test.each(fixtures.filter(({ output }) => !output))(
  'ejecting leaves $title alone',
  ({ filename, code, options }) => {
    expect(ejectAll(options).read(filename)).toBe(code)
  },
)
