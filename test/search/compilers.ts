import { openSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { loadOptions, transformSync as babelTransform } from '@babel/core'
import { transformSync as swcTransform } from '@swc/core'
import { babelOptions, resolveBuilt, root, swcOptions, swcPluginOptions } from '../support/compile'
import { headingsOf } from '../support/diagnostics'

const FILENAME = 'src/generated.ts'
const WITHOUT_PLUGIN = swcOptions(FILENAME)

/** SWC does this for all three, because Babel's preset would take longer than the rest of a program's checks. */
export const stripTypes = (code) => swcTransform(code, WITHOUT_PLUGIN).code

function babel(options, envName) {
  const config = loadOptions(babelOptions(FILENAME, options, envName))
  return (source) => stripTypes(babelTransform(source, config).code)
}

function swc(options, envName) {
  const config = swcPluginOptions(FILENAME, options, envName)
  return (source) => swcTransform(source, config).code
}

/** All adapters share one parser and one way to splice text. Rollup's needs the least of its host. */
function adapter(options, envName) {
  const plugin = createRequire(__filename)(resolveBuilt('query-autokey/rollup'))({ root, ...options })
  const { NODE_ENV = '' } = process.env
  process.env.NODE_ENV = envName
  plugin.options({})
  process.env.NODE_ENV = NODE_ENV
  const host = {
    warn: ({ message }) => console.warn(message),
    error({ message }) {
      throw new Error(message)
    },
  }
  const transform = plugin.transform.handler ?? plugin.transform
  return async (source) =>
    stripTypes((await transform.call(host, source, join(root, FILENAME)))?.code ?? source)
}

/**
 * Gives a maker of compilers. A compiler gives JavaScript as `output`, unless there is an error, and the first lines
 * of its `diagnostics`. Warnings are read back from `standardError`, the file that this process writes them to.
 */
export function compilersLoggingTo(standardError) {
  const log = openSync(standardError, 'r')
  return (name, options, envName) => {
    const compile = { babel, swc, adapter }[name](options, envName)
    return async (source) => {
      try {
        return { name, output: await compile(source), diagnostics: headingsOf(readFileSync(log, 'utf8')) }
      } catch (error) {
        if (!error.message.includes('[query-autokey/')) throw error
        return { name, diagnostics: headingsOf(readFileSync(log, 'utf8') + error.message) }
      }
    }
  }
}
