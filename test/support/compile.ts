import { createRequire } from 'node:module'
import { join } from 'node:path'
import { transformSync as babelTransform } from '@babel/core'
import { transformSync as swcTransform } from '@swc/core'

export const root = join(__dirname, '../..')
export const resolveBuilt = createRequire(join(root, 'package.json')).resolve

const isTsx = (filename) => !filename.endsWith('.ts')

export function babelOptions(filename, options = {}, envName = 'test') {
  return {
    filename,
    cwd: root,
    envName,
    configFile: false,
    babelrc: false,
    sourceType: 'unambiguous',
    parserOpts: { plugins: ['typescript', 'decorators-legacy', ...(isTsx(filename) ? ['jsx'] : [])] },
    plugins: [[resolveBuilt('query-autokey/babel'), options]],
  }
}

export function swcOptions(filename, experimental = {}, envName = 'test') {
  const parser = { syntax: 'typescript', tsx: isTsx(filename), decorators: true }
  const transform = { react: { runtime: 'automatic', throwIfNamespace: false } }
  return {
    filename,
    envName,
    swcrc: false,
    isModule: 'unknown',
    jsc: { parser, transform, target: 'esnext', experimental },
  }
}

export function swcPluginOptions(filename, options = {}, envName = 'test', runPluginFirst = false) {
  const plugins = [[resolveBuilt('query-autokey/swc'), options]]
  return swcOptions(
    filename,
    { plugins, runPluginFirst, cacheRoot: join(root, 'node_modules/.cache/swc') },
    envName,
  )
}

/** Each takes TypeScript and gives a module that may still hold types and JSX. */
export const compilers = {
  babel: (code, filename, options, envName) =>
    babelTransform(code, babelOptions(filename, options, envName)).code,
  swc: (code, filename, options, envName) =>
    swcTransform(code, swcPluginOptions(filename, options, envName)).code,
}

export function toCommonJs(code, filename) {
  return swcTransform(code, { ...swcOptions(filename), isModule: true, module: { type: 'commonjs' } }).code
}
