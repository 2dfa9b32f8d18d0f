// Package managers run this before they pack a tarball, and when they install from a git URL.
import { buildTypeScript } from './build-typescript.mjs'
import { buildWasm } from './build-wasm.mjs'
import { main, reasonOf, say } from './commands.mjs'
import { install } from './install.mjs'
import { writeMissingWasmNotice } from './missing-wasm.mjs'

const makesTarball = ['pack', 'publish'].includes(process.env.npm_command ?? '')

main(() => {
  // The Wasm file comes first, so that a tarball without it is refused at once.
  try {
    buildWasm()
  } catch (error) {
    if (makesTarball)
      throw new Error(`no tarball is made without the Wasm file: ${reasonOf(error)}`, { cause: error })
    const notice =
      `query-autokey/swc is missing from this install: ${reasonOf(error)} ` +
      'The Babel plugin, the adapters and the command work without it.'
    say(notice)
    writeMissingWasmNotice(notice)
  }
  install('packages')
  buildTypeScript()
})
