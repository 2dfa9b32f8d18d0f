// Installs and builds whatever is missing or out of date. Every npm script starts here.
import { buildTypeScript } from './build-typescript.mjs'
import { buildWasm } from './build-wasm.mjs'
import { main } from './commands.mjs'
import { install } from './install.mjs'

main(() => {
  install(process.argv.includes('--packages') ? 'packages' : 'all')
  buildTypeScript()
  buildWasm()
})
