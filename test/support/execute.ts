import { join, posix } from 'node:path'
import { compilers, resolveBuilt, root, toCommonJs } from './compile'

/**
 * Compiles `main.tsx` and the files that it imports, runs them, and returns its exports. `files` maps a
 * name to source text, or an import specifier to the module that stands for it.
 */
export function execute(compiler, files, { options = {}, envName = 'test' } = {}) {
  const loaded = {}
  const load = (name) => {
    if (loaded[name]) return loaded[name]
    const filename = join(root, 'app', name)
    const code = toCommonJs(compilers[compiler](files[name], filename, options, envName), filename)
    const importFrom = (specifier) => {
      if (typeof files[specifier] === 'object') return files[specifier]
      if (!specifier.startsWith('.')) return jest.requireActual(resolveBuilt(specifier))
      const path = posix.join(posix.dirname(name), specifier)
      return load(
        [`${path}.ts`, `${path}.tsx`, `${path}/index.ts`].find((candidate) => files[candidate]) ?? path,
      )
    }
    new Function('require', 'exports', code)(importFrom, (loaded[name] = {}))
    return loaded[name]
  }
  return load('main.tsx')
}
