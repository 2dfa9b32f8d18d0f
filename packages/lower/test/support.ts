import { endOf, planProgram, positionOf, relativePath, resolveOptions, startOf } from '@query-autokey/core'
import { root } from '../../../test/support/compile'
import { deleteKeys } from '../../../test/support/keyless'
import { raCoreFiles } from '../../../test/support/ra-core'
import { Printer } from '../../text/src'

export const keylessRaCore = raCoreFiles
  .filter(({ code }) => code.includes('queryFn'))
  .map((file) => ({ ...file, code: deleteKeys(file.code, file.filename) }))

/** All that a host takes from the plan of a lowered program: each edit and each diagnostic, with its place. */
export function describePlan(program, { code, filename, options = {}, envName }) {
  const { edits, diagnostics, isCommonJs } = planProgram(program, {
    path: relativePath(filename, '.', root),
    options: resolveOptions(options),
    isDevelopment: envName === 'development',
  })
  return {
    filename,
    isCommonJs,
    helpers: [...edits.helpers],
    edits: edits.list.map(({ action, node, terms }) => [
      action,
      node.kind === 'program' ? '' : [startOf(node.slot), endOf(node.slot)],
      new Printer().list(terms),
    ]),
    diagnostics: diagnostics.map(({ node, ...rest }) => ({ ...rest, ...positionOf({ node }, code) })),
  }
}
