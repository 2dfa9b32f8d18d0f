import { readFileSync } from 'node:fs'
import { transformSync } from '@swc/core'
import { resolveBuilt } from '../support/compile'

const jsc = { target: 'es5', loose: true, assumptions: { iterableIsArray: true } }

export const loosely = (code) => transformSync(code, { swcrc: false, isModule: 'unknown', jsc }).code

/** The built runtime, after `edit`, as an app with loose settings would ship it. */
export function loadLooseRuntime(edit) {
  const exports = {}
  new Function('exports', loosely(edit(readFileSync(resolveBuilt('query-autokey'), 'utf8'))))(exports)
  return exports
}
