// The frameworks are installed as peers of their TanStack adapters, and some are ESM only.
import { realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { root } from '../../support/compile'
import { normalise } from '../../support/normalise'

const loaded = new Map()

const requireBeside = (adapter: string) =>
  createRequire(join(realpathSync(join(root, 'node_modules', adapter)), 'package.json'))

/** Loads `name` as `adapter` would. */
export function beside(adapter: string, name: string) {
  // Vue's adapter must share its copy of Vue with the sample.
  if (name === 'vue') return requireBeside(adapter)(name)
  if (!loaded.has(name)) {
    const resolveDir = realpathSync(join(root, 'node_modules', adapter))
    const stdin = { contents: `export * from '${name}'`, resolveDir }
    const [{ text }] = buildSync({
      stdin,
      bundle: true,
      external: ['vue'],
      format: 'cjs',
      write: false,
      logLevel: 'error',
    }).outputFiles
    const module = { exports: {} }
    new Function('module', 'require', text)(module, requireBeside(adapter))
    loaded.set(name, module.exports)
  }
  return loaded.get(name)
}

export function compileRunes(code: string, filename: string): string {
  const { compileModule } = requireBeside('@tanstack/svelte-query')('svelte/compiler')
  return compileModule(normalise(code, filename), { filename }).js.code
}
