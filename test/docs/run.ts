import { parseSync, traverse, types } from '@babel/core'
import generate from '@babel/generator'
import { resolveBuilt, toCommonJs } from '../support/compile'
import { normalise } from '../support/normalise'
import { standInFor, usesIn } from './stand-ins'

const UUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g

const parse = (code, filename) => parseSync(normalise(code, filename), { configFile: false, babelrc: false })

/** Frees the names that the app's own modules would give, and calls the functions that nothing else calls. */
function makeRunnable(file) {
  const calls = []
  traverse(file, {
    ImportDeclaration(path) {
      if (path.node.source.value !== 'query-autokey') path.remove()
    },
    Program({ scope }) {
      for (const [name, { path, referencePaths }] of Object.entries(scope.bindings)) {
        const fn = path.node.init ?? path.node
        if (!types.isFunction(fn) || referencePaths.some((reference) => reference.isIdentifier())) continue
        // A pattern such as `{ id }` also reads as the argument that fills it.
        calls.push(`${name}(${fn.params.map((parameter) => generate(parameter.left ?? parameter).code)})`)
      }
    },
  })
  return [generate(file).code, ...calls].join(';\n')
}

/** Functions compare by their text. What is not plain data stays as it is, so it differs from its encoding. */
function comparable(value) {
  if (typeof value === 'string') return value.replace(UUID, '<ID>')
  if (typeof value === 'function') return Function.prototype.toString.call(value).replace(/\s+/g, ' ')
  if (Array.isArray(value)) return value.map(comparable)
  if (value?.constructor !== Object) return value
  return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, comparable(field)]))
}

/** Runs each program on the built runtime with the same stand-ins for its free names, and gives its calls. */
export function callsOf(programs, filename) {
  const files = programs.map((code) => parse(code, filename))
  const uses = [...usesIn(files)].filter(([name]) => !(name in globalThis) && name !== 'require')
  return files.map((file) => {
    const calls = []
    const onCall = (name, args) => calls.push({ name, args: comparable(args) })
    const body = `return (require, exports) => { ${toCommonJs(makeRunnable(file), filename)} }`
    const withNames = new Function(...uses.map(([name]) => name), body)
    const run = withNames(...uses.map(([name, use]) => standInFor(name, use, onCall)))
    run((specifier) => jest.requireActual(resolveBuilt(specifier)), {})
    return calls
  })
}
